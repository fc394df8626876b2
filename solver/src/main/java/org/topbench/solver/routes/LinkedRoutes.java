package org.topbench.solver.routes;

import java.util.Arrays;

/**
 * A plan as doubly linked lists that are edited in place. Each route has its own two depot nodes,
 * numbered after the customers. Edits are journalled, so undoing them costs no more than they did.
 * A route may break the rules on the way. This class knows tmax alone, and {@link ScheduledRoutes}
 * the other rules.
 */
public sealed class LinkedRoutes permits ScheduledRoutes {
  static final int UNVISITED = -1;

  private final Network network;
  private final int customers;
  private final double limit;
  private final boolean symmetric;
  private final double[] emptyLength;
  private final double longestLeg;
  private final int[] place;
  private final int[] next;
  private final int[] previous;
  private final int[] route;
  private final double[] leg;
  private final double[] length;

  private final IndexSet changedNodes;
  private final IndexSet changedRoutes;
  private final int[] oldNext;
  private final int[] oldPrevious;
  private final int[] oldRoute;
  private final double[] oldLeg;
  private final double[] oldLength;

  LinkedRoutes(Network network) {
    this.network = network;
    customers = network.customers();
    limit = network.rules().limit();
    symmetric = network.symmetric();
    emptyLength = new double[network.vehicles()];
    // A matrix may mark "no road" by a huge time, which would swamp the other legs in a sum.
    longestLeg = 4 * limit;
    int nodes = customers + 2 * network.vehicles();
    place = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      place[node] =
          node < customers ? node : network.start((node - customers) / 2) + (node - customers) % 2;
    }
    for (int r = 0; r < emptyLength.length; r++) {
      // An unused vehicle is feasible even where the direct trip between the depots is too long.
      emptyLength[r] =
          Math.min(
              network.time(network.start(r), network.end(r)),
              network.rules().planned(network.instance().vehicle(r).tmax()));
    }
    next = new int[nodes];
    previous = new int[nodes];
    route = new int[nodes];
    leg = new double[nodes];
    length = new double[network.vehicles()];
    changedNodes = new IndexSet(nodes);
    changedRoutes = new IndexSet(length.length);
    oldNext = new int[nodes];
    oldPrevious = new int[nodes];
    oldRoute = new int[nodes];
    oldLeg = new double[nodes];
    oldLength = new double[length.length];
  }

  /** Returns routes that know all of a network's rules. Route r is driven by vehicle r. */
  public static LinkedRoutes of(Network network) {
    return network.plain() ? new LinkedRoutes(network) : ScheduledRoutes.create(network);
  }

  public void load(Plan plan) {
    Arrays.fill(route, UNVISITED);
    for (int r = 0; r < count(); r++) {
      route[start(r)] = r;
      route[end(r)] = r;
      next[end(r)] = end(r);
      length[r] = link(start(r), end(r));
    }
    for (int index = 0; index < plan.routes(); index++) {
      int r = plan.vehicle(index);
      for (int k = 0; k < plan.size(index); k++) {
        insert(plan.stop(index, k), previous[end(r)]);
      }
      remeasure(r);
    }
    commit();
  }

  public void writeTo(Plan plan) {
    plan.clear();
    for (int r = 0; r < count(); r++) {
      for (int node = next[start(r)]; isCustomer(node); node = next[node]) {
        plan.add(node);
      }
      plan.endRoute(r);
    }
  }

  public int count() {
    return length.length;
  }

  public int start(int r) {
    return customers + 2 * r;
  }

  public int end(int r) {
    return customers + 2 * r + 1;
  }

  public boolean isCustomer(int node) {
    return node < customers;
  }

  public boolean isEmpty(int r) {
    return next[start(r)] == end(r);
  }

  public boolean visits(int customer) {
    return route[customer] != UNVISITED;
  }

  /** Returns 1 for a visited customer and 0 for another, without a branch. */
  public int visitCount(int customer) {
    return ~route[customer] >>> 31;
  }

  public int routeOf(int node) {
    return route[node];
  }

  public int next(int node) {
    return next[node];
  }

  public int previous(int node) {
    return previous[node];
  }

  /** Returns the time from a node to the next. */
  public double leg(int node) {
    return leg[node];
  }

  public double length(int r) {
    return length[r];
  }

  /** Returns whether a route breaks a rule. */
  public boolean overlong(int r) {
    return length[r] > limit;
  }

  /**
   * Returns whether the route of {@code after} would be allowed with a customer after that node.
   */
  public boolean allowsInsertion(int customer, int after) {
    return length[route[after]] + detour(customer, after) <= limit;
  }

  /** Returns by how much a route lengthens with a customer after this node. */
  public double detour(int customer, int after) {
    return detour(customer, after, next[after]);
  }

  double detour(int customer, int from, int to) {
    return inward(from, customer) + network.time(customer, place[to]) - leg[from];
  }

  /**
   * Returns the time to a customer, where it can from the customer's own row, which is in the
   * cache.
   */
  double inward(int from, int customer) {
    return symmetric ? network.time(customer, place[from]) : time(from, customer);
  }

  /**
   * Returns whether reversing the customers after {@code one} up to {@code other}, which comes
   * later unless times are symmetric, saves more than rounding errors could and breaks no rule.
   */
  public boolean reversalShortens(int one, int other, double leastGain) {
    double gain = leg[one] + leg[other] - time(one, other) - time(next[one], next[other]);
    if (gain > leastGain && !symmetric) {
      for (int node = next[one]; node != other; node = next[node]) {
        gain -= time(next[node], node) - leg[node];
      }
    }
    return gain > leastGain;
  }

  /** Returns whether all routes fit, adding afresh those that rounding errors could decide. */
  public boolean surelyFit() {
    double doubtful = limit * (1 - 1e-9);
    for (int r = 0; r < count(); r++) {
      if (length[r] > doubtful && lengthTo(end(r)) > limit) {
        return false;
      }
    }
    return true;
  }

  public double time(int from, int to) {
    return network.time(place[from], place[to]);
  }

  /** Returns the time from the route's start to a node, by walking there. */
  public double lengthTo(int node) {
    double sum = 0;
    for (int at = start(route[node]); at != node; at = next[at]) {
      sum += leg[at];
    }
    return sum;
  }

  /** Returns whether one node comes before another of its route, walking on from both at once. */
  public boolean precedes(int one, int other) {
    int afterOne = next[one];
    int afterOther = next[other];
    while (afterOne != other
        && afterOther != one
        && afterOne < customers
        && afterOther < customers) {
      afterOne = next[afterOne];
      afterOther = next[afterOther];
    }
    return afterOne == other || (afterOther != one && afterOther >= customers);
  }

  public boolean adjacent(int customer, int node) {
    return next[customer] == node || previous[customer] == node;
  }

  /** Returns by how much a route shortens without this customer. */
  public double saving(int customer) {
    int before = previous[customer];
    return leg[before] + leg[customer] - direct(before, next[customer]);
  }

  /**
   * Brings the segments up to date. Call it before {@link #timing} and {@link RoutePrices#ofPlace}.
   */
  public void freshen() {}

  /**
   * Returns -1 if a visit is too early for a customer to stand beside it, 1 if too late, or else 0.
   */
  public int timing(int customer, int visit) {
    return 0;
  }

  /** Returns how much nearer an overlong route comes to fitting without this customer. */
  public double relief(int customer) {
    return saving(customer);
  }

  /** Adds a route's legs up afresh, which sheds the rounding errors of its edits. */
  public void remeasure(int r) {
    length[r] = lengthTo(end(r));
  }

  public void insert(int customer, int after) {
    int r = route[after];
    int before = next[after];
    note(r, after, customer, before);
    route[customer] = r;
    double replaced = leg[after];
    length[r] += link(after, customer) + link(customer, before) - replaced;
  }

  public void remove(int customer) {
    int r = route[customer];
    int before = previous[customer];
    int after = next[customer];
    note(r, before, customer, after);
    route[customer] = UNVISITED;
    double replaced = leg[before] + leg[customer];
    length[r] += link(before, after) - replaced;
  }

  /** Reverses the customers from {@code first} to {@code last}, which comes later in its route. */
  public void reverse(int first, int last) {
    int r = route[first];
    int before = previous[first];
    int after = next[last];
    note(r, before, first, after);
    double change = -leg[before];
    int behind = after;
    for (int node = first; node != after; ) {
      noteNode(node);
      int ahead = next[node];
      change -= leg[node];
      change += link(node, behind);
      behind = node;
      node = ahead;
    }
    length[r] += change + link(before, last);
  }

  public void reverse(int r) {
    if (!isEmpty(r)) {
      reverse(next[start(r)], previous[end(r)]);
    }
  }

  /** Makes two nodes of one route adjacent, and their successors too: a 2-opt move. */
  public void uncross(int one, int other) {
    if (precedes(one, other)) {
      reverse(next[one], other);
    } else {
      reverse(next[other], one);
    }
  }

  public void clear(int r) {
    while (!isEmpty(r)) {
      remove(next[start(r)]);
    }
  }

  /** Exchanges all that follows two nodes of different routes. */
  public void swapTails(int one, int other) {
    int oneRoute = route[one];
    int otherRoute = route[other];
    int oneTail = next[one];
    int otherTail = next[other];
    attach(one, otherTail, oneRoute);
    attach(other, oneTail, otherRoute);
    remeasure(oneRoute);
    remeasure(otherRoute);
  }

  private void attach(int head, int tail, int r) {
    note(r, head, tail, end(r));
    int last = head;
    for (int node = tail; isCustomer(node); node = next[node]) {
      noteNode(node);
      route[node] = r;
      last = node;
    }
    if (last != head) {
      link(head, tail);
    }
    link(last, end(r));
  }

  private double link(int from, int to) {
    next[from] = to;
    previous[to] = from;
    leg[from] = direct(from, to);
    return leg[from];
  }

  double direct(int from, int to) {
    double time =
        from < customers || to < customers ? time(from, to) : emptyLength[(from - customers) / 2];
    return time < longestLeg ? time : longestLeg;
  }

  private void note(int r, int first, int second, int third) {
    if (changedRoutes.add(r)) {
      oldLength[r] = length[r];
    }
    noteNode(first);
    noteNode(second);
    noteNode(third);
  }

  private void noteNode(int node) {
    if (changedNodes.add(node)) {
      oldNext[node] = next[node];
      oldPrevious[node] = previous[node];
      oldRoute[node] = route[node];
      oldLeg[node] = leg[node];
    }
  }

  /** Returns the nodes that were edited since the last commit. */
  public IndexSet changedNodes() {
    return changedNodes;
  }

  public IndexSet changedRoutes() {
    return changedRoutes;
  }

  /** Returns whether a changed route broke a rule at the last commit. */
  public boolean wasOverlong(int r) {
    return oldLength[r] > limit;
  }

  /** Returns a changed route's length at the last commit. */
  double oldLength(int r) {
    return oldLength[r];
  }

  /** Returns 1 if a changed customer came in since the last commit, -1 if it left, or else 0. */
  public int visitChange(int customer) {
    return (oldRoute[customer] >>> 31) - (route[customer] >>> 31);
  }

  /** Returns whether an unvisited customer was visited at the last commit. */
  public boolean justLeft(int customer) {
    return changedNodes.contains(customer) && oldRoute[customer] != UNVISITED;
  }

  /** Returns whether a changed customer is visited, between other nodes than at the last commit. */
  public boolean hasNewLeg(int customer) {
    int ahead = next[customer];
    int behind = previous[customer];
    boolean same = ahead == oldNext[customer] && behind == oldPrevious[customer];
    boolean mirrored = ahead == oldPrevious[customer] && behind == oldNext[customer];
    return visits(customer) && !(oldRoute[customer] != UNVISITED && (same || mirrored));
  }

  public void commit() {
    changedNodes.clear();
    changedRoutes.clear();
  }

  public void undo() {
    for (int k = 0; k < changedNodes.size(); k++) {
      int node = changedNodes.get(k);
      next[node] = oldNext[node];
      previous[node] = oldPrevious[node];
      route[node] = oldRoute[node];
      leg[node] = oldLeg[node];
    }
    for (int k = 0; k < changedRoutes.size(); k++) {
      int r = changedRoutes.get(k);
      length[r] = oldLength[r];
    }
    changedNodes.clear();
    changedRoutes.clear();
  }
}
