package org.topbench.solver.routes;

/**
 * What a move would make of a route of {@link LinkedRoutes}, under every rule and in the direction
 * driven. Each answer holds until the next question.
 */
public final class Trials {
  /** A route's order is changed only within so many windows, which bounds the cost. */
  private static final int LONGEST_REORDERING = 30;

  /** Of customers whose removal relieves nothing by itself, those with long detours leave first. */
  private static final double RELIEF_OF_SAVING = 0.3;

  private final LinkedRoutes routes;
  private final Network network;
  private final RouteRules rules;
  private final Checkpoints checkpoints;
  private final boolean timed;
  private final Segment tried = new Segment();

  Trials(Network network, LinkedRoutes routes, Checkpoints checkpoints) {
    this.network = network;
    this.routes = routes;
    this.checkpoints = checkpoints;
    rules = network.rules();
    timed = rules.hasWindows();
  }

  private Segment changed(int node, double length, double load) {
    Segment whole = routes.whole(routes.routeOf(node));
    return tried.of(whole.length + length, whole.load + load);
  }

  /** Tries a customer after a node. */
  Segment insertion(int customer, int after) {
    int before = routes.next(after);
    double inward = routes.inward(after, customer);
    double outward = routes.time(customer, before);
    double detour = inward + outward - routes.leg(after);
    changed(after, detour, rules.demand(customer));
    if (timed && checkpoints.isCheckpoint(customer)) {
      checkpoints.begin(tried, after).visit(tried, customer, inward).finish(tried, before, outward);
    } else if (timed) {
      checkpoints.shift(tried, after, detour);
    }
    return tried;
  }

  /**
   * Tries a route without its string from {@code first} on to {@code last}, which saves this much.
   */
  Segment removal(int first, int last, double saved) {
    int before = routes.previous(first);
    int beyond = routes.next(last);
    changed(first, -saved, -load(first, last));
    if (timed && checkpoints.inOneStretch(before, last)) {
      checkpoints.shift(tried, before, -saved);
    } else if (timed) {
      checkpoints.begin(tried, before).finish(tried, beyond, routes.direct(before, beyond));
    }
    return tried;
  }

  /** Tries another route's string after a node, in its own direction or against it. */
  Segment adoption(int first, int last, boolean kept, int after, double added) {
    changed(after, added, load(first, last));
    if (timed && checkpoints.inOneStretch(routes.previous(first), last)) {
      checkpoints.shift(tried, after, added);
    } else if (timed) {
      checkpoints
          .begin(tried, after)
          .along(tried, kept ? first : last, kept ? last : first, kept)
          .finish(tried, routes.next(after));
    }
    return tried;
  }

  /** Tries a string after another node of its own route. */
  Segment relocation(int first, int last, boolean kept, int after, double change) {
    int before = routes.previous(first);
    int beyond = routes.next(last);
    int entry = kept ? first : last;
    int exit = kept ? last : first;
    changed(after, change, 0);
    if (!timed
        || (checkpoints.inOneStretch(before, last) && checkpoints.inOneStretch(before, after))) {
      return shifted(after, change);
    }
    if (routes.precedes(after, first)) {
      checkpoints
          .begin(tried, after)
          .along(tried, entry, exit, kept)
          .along(tried, routes.next(after), before, true)
          .finish(tried, beyond);
    } else {
      checkpoints
          .begin(tried, before)
          .along(tried, beyond, after, true)
          .along(tried, entry, exit, kept)
          .finish(tried, routes.next(after));
    }
    return tried;
  }

  /** Tries a route with the customers after {@code head} up to {@code last} reversed. */
  Segment reversal(int head, int last) {
    int first = routes.next(head);
    double change = exchange(head, last);
    for (int node = first; node != last && !network.symmetric(); node = routes.next(node)) {
      change += routes.direct(routes.next(node), node) - routes.leg(node);
    }
    changed(head, change, 0);
    if (!timed || checkpoints.inOneStretch(head, last)) {
      return shifted(head, change);
    }
    checkpoints
        .begin(tried, head)
        .along(tried, last, first, false)
        .finish(tried, routes.next(last));
    return tried;
  }

  private Segment shifted(int node, double change) {
    if (timed) {
      checkpoints.shift(tried, node, change);
    }
    return tried;
  }

  /** Returns what the two new legs of a reversal add. */
  private double exchange(int head, int last) {
    return routes.time(head, last)
        + routes.time(routes.next(head), routes.next(last))
        - routes.leg(head)
        - routes.leg(last);
  }

  /**
   * Tries a route that goes on from {@code head} with what follows a node of an alike vehicle's.
   */
  Segment continuation(int head, int other) {
    int tail = routes.next(other);
    double leg = routes.direct(head, tail);
    Segment donor = routes.whole(routes.routeOf(other));
    tried.of(
        routes.lengthTo(head) + leg + (donor.length - routes.lengthTo(other) - routes.leg(other)),
        rules.hasLoads() ? loadTo(head) + (donor.load - loadTo(other)) : 0);
    if (timed) {
      checkpoints.begin(tried, head).finish(tried, tail, leg);
    }
    return tried;
  }

  private double loadTo(int node) {
    return routes.isCustomer(node)
        ? load(routes.next(routes.start(routes.routeOf(node))), node)
        : 0;
  }

  private double load(int first, int last) {
    double sum = rules.demand(last);
    for (int node = first; node != last; node = routes.next(node)) {
      sum += rules.demand(node);
    }
    return sum;
  }

  boolean areAlike(int r, int s) {
    return network.type(r) == network.type(s);
  }

  /**
   * Returns 1 if a changed route has become late since the last commit, -1 if it no longer is, or
   * else 0.
   */
  public int lateChange(int r) {
    return (routes.late(r) ? 1 : 0) - (rules.lateness(r, routes.committed(r)) > 0 ? 1 : 0);
  }

  /** The same, for its load. */
  public int overloadedChange(int r) {
    return (routes.overloaded(r) ? 1 : 0) - (rules.overload(r, routes.committed(r)) > 0 ? 1 : 0);
  }

  /** Returns whether all routes keep the rules, walking those that rounding errors could decide. */
  public boolean surelyFit() {
    for (int r = 0; r < routes.count(); r++) {
      boolean doubtful = !network.plain() || routes.length(r) > rules.span(r) * (1 - 1e-9);
      if (doubtful && !routes.isEmpty(r) && !rules.allows(routes.alone(r), 0)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether two nodes of a route are near enough for the order between them to change. */
  boolean mayReorder(int one, int other) {
    return !timed || Math.abs(checkpoints.checkpointsBetween(one, other)) <= LONGEST_REORDERING;
  }

  /**
   * Returns whether the route of {@code after} would be allowed with a customer after that node.
   */
  public boolean allowsInsertion(int customer, int after) {
    return rules.excess(routes.routeOf(after), insertion(customer, after)) == 0;
  }

  /** Returns the travel, waiting and lateness that a customer after this node would add. */
  public double delay(int customer, int after) {
    Segment whole = routes.whole(routes.routeOf(after));
    Segment longer = insertion(customer, after);
    return Math.max(0, longer.duration() - whole.duration() + 2 * (longer.warp - whole.warp));
  }

  /**
   * Returns whether making two nodes of a route adjacent, and their successors too, saves more than
   * rounding errors could and breaks no rule further.
   */
  public boolean reversalShortens(int one, int other, double leastGain) {
    boolean promising =
        exchange(one, other) < -leastGain
            || (!network.symmetric() && exchange(other, one) < -leastGain);
    if (!promising || (network.symmetric() && (!timed || checkpoints.inOneStretch(one, other)))) {
      return promising;
    }
    if (!mayReorder(one, other)) {
      return false;
    }
    int r = routes.routeOf(one);
    Segment reversed = routes.precedes(one, other) ? reversal(one, other) : reversal(other, one);
    return reversed.length < routes.length(r) - leastGain
        && rules.excess(r, reversed) <= rules.excess(r, routes.whole(r));
  }

  /**
   * Returns how much nearer a route that breaks a rule comes to keeping them without this customer.
   */
  public double relief(int customer) {
    int r = routes.routeOf(customer);
    double saving = routes.saving(customer);
    if (routes.whole(r).warp == 0 && routes.whole(r).waiting == 0 && !routes.overloaded(r)) {
      return saving;
    }
    return rules.excess(r, routes.whole(r))
        - rules.excess(r, removal(customer, customer, saving))
        + RELIEF_OF_SAVING * saving;
  }

  /**
   * Returns -1 if a visit is too early for a customer to stand beside it, 1 if too late, or else 0.
   */
  public int timing(int customer, int visit) {
    return checkpoints.timing(customer, visit);
  }

  /**
   * Brings the times up to date. Call it before {@link #timing} and {@link RoutePrices#ofPlace}.
   */
  public void freshen() {
    checkpoints.freshen();
  }

  Checkpoints checkpoints() {
    return checkpoints;
  }
}
