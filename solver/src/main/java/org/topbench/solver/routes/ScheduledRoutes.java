package org.topbench.solver.routes;

import java.util.Arrays;
import org.topbench.solver.model.Rule;

/**
 * Linked routes under time windows, loads and unlike vehicles. Each node holds the segments before
 * and after it, so an insertion, a removal or an exchange of tails is judged in constant time. They
 * are brought up to date when a route that has changed is next asked about.
 *
 * <p>A vehicle that is late travels back in time to the window's close, as in Nagata, Bräysy and
 * Dullaert (2010). That <i>time warp</i>, plus any overload as a time, is a route's <i>excess</i>.
 */
final class ScheduledRoutes extends LinkedRoutes {
  /**
   * Under time windows a route's order is changed only within so many stops, which bounds the cost.
   */
  private static final int LONGEST_REORDERING = 30;

  /** Of customers whose removal relieves nothing by itself, those with long detours leave first. */
  private static final double RELIEF_OF_SAVING = 0.3;

  /** Stands for no closing time, since arithmetic without branches cannot take infinity. */
  private static final double NEVER = 1e18;

  private final boolean timed;
  private final double[] early;
  private final double[] late;
  private final double[] demand;
  private final double[] capacity;
  private final double timePerLoad;
  // Up to and with a node: the time there, the warp and the load.
  private final double[] earliest;
  private final double[] warpTo;
  private final double[] loadTo;
  // From a node on: the latest time there that adds no warp, and the warp that remains even so.
  private final double[] latest;
  private final double[] warpFrom;
  private final double[] lengthTo;
  private final int[] position;
  private final IndexSet stale;
  private final boolean loaded;
  private final double[] excess;
  private final double[] committedExcess;
  private final int[] type;

  private ScheduledRoutes(Network network) {
    super(network);
    RouteRules rules = network.rules();
    timed = network.timed();
    int nodes = network.customers() + 2 * count();
    early = new double[nodes];
    late = new double[nodes];
    demand = new double[nodes];
    capacity = new double[count()];
    type = new int[count()];
    for (int customer = 0; customer < network.customers(); customer++) {
      early[customer] = rules.early(customer);
      late[customer] = Math.min(rules.late(customer), NEVER);
      demand[customer] = rules.demand(customer);
    }
    double greatest = 0;
    for (int r = 0; r < count(); r++) {
      early[start(r)] = rules.early(network.start(r));

      late[end(r)] = rules.late(network.end(r));
      early[end(r)] = Math.min(0, late[end(r)]);
      capacity[r] = rules.capacity(r);
      type[r] = network.type(r);
      greatest = Double.isFinite(capacity[r]) ? Math.max(greatest, capacity[r]) : greatest;
    }
    // A full load counts as much as a full day.
    timePerLoad = rules.limit() / (greatest > 0 ? greatest : 1);
    earliest = new double[nodes];
    warpTo = new double[nodes];
    loadTo = new double[nodes];
    latest = new double[nodes];
    warpFrom = new double[nodes];
    lengthTo = new double[nodes];
    position = new int[nodes];
    stale = new IndexSet(count());
    loaded = network.instance().has(Rule.LOADS);
    excess = new double[count()];
    committedExcess = new double[count()];
  }

  /** Keeps this class unloaded for the plain problem, whose calls then need no dispatch. */
  static LinkedRoutes create(Network network) {
    return new ScheduledRoutes(network);
  }

  private static double greater(double one, double other) {
    return other + above(one - other);
  }

  private static double above(double value) {
    return RoutePrices.positivePart(value);
  }

  @Override
  public void freshen() {
    while (stale.size() > 0) {
      int r = stale.removeLast();
      earliest[start(r)] = early[start(r)];
      latest[end(r)] = late[end(r)];
      sweep(r, start(r), end(r));
    }
  }

  /** Renews the segments that end after one node, and those that begin before another. */
  private void sweep(int r, int forwardFrom, int backFrom) {
    int end = end(r);
    double time = earliest[forwardFrom];
    double warp = warpTo[forwardFrom];
    for (int node = forwardFrom; node != end; node = next(node)) {
      int ahead = next(node);
      time = Math.max(time + leg(node), early[ahead]);
      warp += above(time - late[ahead]);
      time = Math.min(time, late[ahead]);
      earliest[ahead] = time;
      warpTo[ahead] = warp;
      loadTo[ahead] = loadTo[node] + demand[ahead];
      lengthTo[ahead] = lengthTo[node] + leg(node);
      position[ahead] = position[node] + 1;
    }
    excess[r] = isEmpty(r) ? 0 : warp + overload(r, loadTo[end]);
    time = latest[backFrom];
    warp = warpFrom[backFrom];
    for (int node = previous(backFrom); isCustomer(node); node = previous(node)) {
      time = Math.min(time - leg(node), late[node]);
      warp += above(early[node] - time);
      time = Math.max(time, early[node]);
      latest[node] = time;
      warpFrom[node] = warp;
    }
  }

  private double overload(int r, double load) {
    return load > capacity[r] ? timePerLoad * (load - capacity[r]) : 0;
  }

  double excess(int r) {
    freshen();
    return excess[r];
  }

  /** Returns a changed route's excess at the last commit. */
  double oldExcess(int r) {
    return committedExcess[r];
  }

  /** Returns how much a fresh route's excess grows with a customer between two of its nodes. */
  double addedExcess(int customer, int from, int to, int r, double inward, double outward) {
    return excessWith(customer, from, to, r, inward, outward) - excess[r];
  }

  /**
   * Returns the excess of route r with a customer between two of its nodes, by legs of these times.
   */
  private double excessWith(int customer, int from, int to, int r, double inward, double outward) {
    double start = greater(earliest[from] + inward, early[customer]);
    double warp = above(start - late[customer]);
    return warpTo[from]
        + warp
        + above(start - warp + outward - latest[to])
        + warpFrom[to]
        + (loaded ? overload(r, loadTo[end(r)] + demand[customer]) : 0);
  }

  double excessWith(int customer, int after) {
    freshen();
    int before = next(after);
    return excessWith(
        customer, after, before, routeOf(after), time(after, customer), time(customer, before));
  }

  /**
   * Returns the excess of a route that goes on from {@code head} with {@code tail}, which may be of
   * another of its type.
   */
  double excessOfJoined(int head, int tail) {
    if (!isCustomer(head) && !isCustomer(tail)) {
      return 0;
    }
    int r = routeOf(head);
    int s = routeOf(tail);
    freshen();
    return warpTo[head]
        + above(earliest[head] + time(head, tail) - latest[tail])
        + warpFrom[tail]
        + overload(r, loadTo[head] + (loadTo[end(s)] - loadTo[previous(tail)]));
  }

  boolean areAlike(int r, int s) {
    return type[r] == type[s];
  }

  /**
   * Returns by how much the excess of all routes grows if a string moves behind another node.
   *
   * @param first the string's end that is to come first
   * @param last its other end
   * @param forward whether it keeps its direction
   */
  double excessOfMove(int first, int last, boolean forward, int after) {
    int r = routeOf(first);
    int s = routeOf(after);
    freshen();
    int before = previous(forward ? first : last);
    int beyond = next(forward ? last : first);
    if (r != s) {
      Walk walk = walkFrom(after).along(first, last, forward);
      double load = loadTo[end(s)] + (loadTo[previous(beyond)] - loadTo[before]);
      return excessOfJoined(before, beyond)
          - excess[r]
          + walk.warpWith(next(after))
          + overload(s, load)
          - excess[s];
    }
    if (Math.abs(position[after] - position[first]) > LONGEST_REORDERING) {
      // Without windows, a move that shortens its route adds nothing.
      return timed ? Double.POSITIVE_INFINITY : 0;
    }
    double warp =
        position[after] < position[first]
            ? walkFrom(after)
                .along(first, last, forward)
                .along(next(after), before, true)
                .warpWith(beyond)
            : walkFrom(before)
                .along(beyond, after, true)
                .along(first, last, forward)
                .warpWith(next(after));
    return warp - warpTo[end(r)];
  }

  private final Walk cursor = new Walk();

  private Walk walkFrom(int node) {
    cursor.at = node;
    cursor.clock = earliest[node];
    cursor.warp = warpTo[node];
    return cursor;
  }

  /** A route that is being tried: a segment from a start, and further stops. */
  private final class Walk {
    int at;
    double clock;
    double warp;

    Walk along(int first, int last, boolean forward) {
      for (int node = first; at != last; node = forward ? next(node) : previous(node)) {
        double start = greater(clock + time(at, node), early[node]);
        double lateness = above(start - late[node]);
        warp += lateness;
        clock = start - lateness;
        at = node;
      }
      return this;
    }

    double warpWith(int tail) {
      return warp + above(clock + time(at, tail) - latest[tail]) + warpFrom[tail];
    }
  }

  @Override
  public boolean reversalShortens(int one, int other, double leastGain) {
    if (!super.reversalShortens(one, other, leastGain)) {
      return false;
    }
    if (!timed) {
      return true;
    }
    int head = precedes(one, other) ? one : other;
    int last = one + other - head;
    return position[last] - position[head] <= LONGEST_REORDERING
        && walkFrom(head).along(last, next(head), false).warpWith(next(last))
            <= warpTo[end(routeOf(one))];
  }

  @Override
  public boolean overlong(int r) {
    return excess(r) > 0;
  }

  @Override
  public boolean wasOverlong(int r) {
    return committedExcess[r] > 0;
  }

  @Override
  public boolean allowsInsertion(int customer, int after) {
    return excessWith(customer, after) == 0;
  }

  @Override
  public boolean surelyFit() {
    for (int r = 0; r < count(); r++) {
      if (overlong(r)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int timing(int customer, int visit) {
    if (earliest[previous(visit)] > late[customer]) {
      return 1;
    }
    return latest[next(visit)] < early[customer] ? -1 : 0;
  }

  @Override
  public double relief(int customer) {
    double without = excessOfJoined(previous(customer), next(customer));
    return excess[routeOf(customer)] - without + RELIEF_OF_SAVING * saving(customer);
  }

  @Override
  public double lengthTo(int node) {
    freshen();
    return lengthTo[node];
  }

  @Override
  public boolean precedes(int one, int other) {
    freshen();
    return position[one] < position[other];
  }

  @Override
  public void load(Plan plan) {
    for (int r = 0; r < count(); r++) {
      stale.add(r);
    }
    Arrays.fill(committedExcess, 0);
    super.load(plan);
  }

  @Override
  public void insert(int customer, int after) {
    super.insert(customer, after);
    int r = routeOf(after);
    if (!stale.contains(r)) {
      sweep(r, after, next(customer));
    }
  }

  @Override
  public void remove(int customer) {
    stale.add(routeOf(customer));
    super.remove(customer);
  }

  @Override
  public void reverse(int first, int last) {
    stale.add(routeOf(first));
    super.reverse(first, last);
  }

  @Override
  public void swapTails(int one, int other) {
    stale.add(routeOf(one));
    stale.add(routeOf(other));
    super.swapTails(one, other);
  }

  @Override
  public void commit() {
    for (int k = 0; k < changedRoutes().size(); k++) {
      int r = changedRoutes().get(k);
      committedExcess[r] = excess(r);
    }
    super.commit();
  }

  @Override
  public void undo() {
    for (int k = 0; k < changedRoutes().size(); k++) {
      stale.add(changedRoutes().get(k));
    }
    super.undo();
  }
}
