package org.topbench.solver.routes;

/**
 * The waiting and the time warp of {@link LinkedRoutes}. Only <i>checkpoints</i> are timed: the
 * depots, and the customers whose windows can bind. The stops from one to the next are a
 * <i>stretch</i>, of which only the length counts, so windows cost in proportion to their number.
 *
 * <p>Each checkpoint holds what comes before and after it, as in Vidal et al. (2013), so a move is
 * judged in constant time. That is brought up to date when a changed route is next asked about.
 */
final class Checkpoints {
  private static final double NEVER = RouteRules.NEVER;

  private final LinkedRoutes routes;
  private final boolean[] checkpoint;
  private final double[] early;
  private final double[] late;

  // By node, the checkpoint that its stretch begins at. By checkpoint, its stretch's other end and
  // length.
  private final int[] head;
  private final int[] following;
  private final double[] span;
  private final IndexSet changed;
  private final int[] oldHead;
  private final int[] oldFollowing;
  private final double[] oldSpan;

  // Up to and with a checkpoint.
  private final double[] clock;

  private final double[] waitingTo;
  private final double[] warpTo;
  private final int[] position;
  // From a checkpoint on: the arrivals that add no waiting or warp, and how much there is even so.
  private final double[] soonest;
  private final double[] latest;
  private final double[] waitingFrom;
  private final double[] warpFrom;
  private final IndexSet stale;

  // The last node whose offset was found, and the end of the route that is being tried.
  private int known = -1;
  private double knownOffset;
  private int at;
  private double time;

  /** Unless the end is soft, its deadline is a window too, and passing it is warp. */
  Checkpoints(Network network, LinkedRoutes routes, int nodes, boolean softEnd) {
    this.routes = routes;
    RouteRules rules = network.rules();
    checkpoint = new boolean[nodes];
    early = new double[nodes];
    late = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      boolean windowed = node < network.customers() && rules.hasWindow(node);
      checkpoint[node] = windowed || node >= network.customers();
      early[node] = windowed ? rules.early(node) : -NEVER;
      late[node] = windowed ? rules.late(node) : NEVER;
    }
    head = new int[nodes];
    following = new int[nodes];
    span = new double[nodes];
    changed = new IndexSet(nodes);
    oldHead = new int[nodes];
    oldFollowing = new int[nodes];
    oldSpan = new double[nodes];
    clock = new double[nodes];

    waitingTo = new double[nodes];
    warpTo = new double[nodes];
    position = new int[nodes];
    soonest = early.clone();
    latest = late.clone();
    waitingFrom = new double[nodes];
    warpFrom = new double[nodes];
    stale = new IndexSet(network.vehicles());
    for (int start = network.customers(); start < nodes; start += 2) {
      int r = (start - network.customers()) / 2;
      head[start] = start;
      clock[start] = rules.early(network.start(r));
      late[start + 1] = softEnd ? NEVER : rules.late(network.end(r));
      latest[start + 1] = late[start + 1];
    }
  }

  /** Hears that a customer has come in after a node. */
  void inserted(int customer, int after, double change) {
    boolean fresh = !stale.contains(routes.routeOf(after));
    note(customer);
    head[customer] = head[after];
    edited(after, routes.next(customer), checkpoint[customer], change);
    if (fresh) {
      sweep(stale.removeLast(), head[after], following[head[customer]]);
    }
  }

  /**
   * Hears that the stops between two nodes have changed, and whether checkpoints were among them.
   */
  void edited(int before, int beyond, boolean relink, double change) {
    stale.add(routes.routeOf(before));
    known = -1;
    int from = head[before];
    note(from);
    span[from] = relink ? 0 : span[from] + change;
    boolean passed = !relink;
    for (int node = from; !passed || (relink && node != from); ) {
      span[from] += routes.leg(node);
      node = routes.next(node);
      passed |= node == beyond;
      if (checkpoint[node]) {
        following[from] = node;
        from = node;
      }
      note(node);
      head[node] = from;
      span[node] = passed ? span[node] : 0;
    }
  }

  private void note(int node) {
    if (changed.add(node)) {
      oldHead[node] = head[node];
      oldFollowing[node] = following[node];
      oldSpan[node] = span[node];
    }
  }

  void commit() {
    freshen();
    changed.clear();
  }

  void undo(IndexSet changedRoutes) {
    for (int k = 0; k < changed.size(); k++) {
      int node = changed.get(k);
      head[node] = oldHead[node];
      following[node] = oldFollowing[node];
      span[node] = oldSpan[node];
    }
    for (int k = 0; k < changedRoutes.size(); k++) {
      stale.add(changedRoutes.get(k));
    }
    changed.clear();
    known = -1;
  }

  void freshen() {
    while (stale.size() > 0) {
      int r = stale.removeLast();
      sweep(r, routes.start(r), routes.end(r));
    }
  }

  /** Renews what ends after one checkpoint, and what begins before another. */
  private void sweep(int r, int forwardFrom, int backFrom) {
    int end = routes.end(r);
    double now = clock[forwardFrom];
    double waiting = waitingTo[forwardFrom];
    double warp = warpTo[forwardFrom];
    for (int node = forwardFrom; node != end; node = following[node]) {
      int ahead = following[node];
      double arrival = now + span[node];
      waiting += Rate.positivePart(early[ahead] - arrival);
      warp += Rate.positivePart(arrival - late[ahead]);
      now = within(arrival, ahead);
      clock[ahead] = now;
      waitingTo[ahead] = waiting;
      warpTo[ahead] = warp;
      position[ahead] = position[node] + 1;
    }
    routes.totals(r).waiting = waiting;
    routes.totals(r).warp = warp;
    int ahead = backFrom;
    for (int node = head[routes.previous(ahead)];
        routes.isCustomer(node);
        node = head[routes.previous(node)]) {
      double from = soonest[ahead] - span[node];
      double until = latest[ahead] - span[node];
      waitingFrom[node] = waitingFrom[ahead] + Rate.positivePart(from - late[node]);
      warpFrom[node] = warpFrom[ahead] + Rate.positivePart(early[node] - until);
      soonest[node] = within(from, node);
      latest[node] = within(until, node);
      ahead = node;
    }
  }

  private double within(double moment, int node) {
    return Math.min(Math.max(moment, early[node]), late[node]);
  }

  boolean isCheckpoint(int node) {
    return checkpoint[node];
  }

  /** Returns whether no checkpoint lies after one node and up to another. */
  boolean inOneStretch(int one, int other) {
    return head[one] == head[other];
  }

  /** Returns how many checkpoints the second node of a route comes after the first. */
  int checkpointsBetween(int one, int other) {
    freshen();
    return position[head[other]] - position[head[one]];
  }

  /** Returns the time to a node from the beginning of its stretch. */
  private double offset(int node) {
    if (checkpoint[node]) {
      return 0;
    }
    double sum = 0;
    int behind = node;
    for (; !checkpoint[behind] && behind != known; behind = routes.previous(behind)) {
      sum += routes.leg(routes.previous(behind));
    }
    knownOffset = sum + (behind == known ? knownOffset : 0);
    known = node;
    return knownOffset;
  }

  /**
   * Returns -1 if a visit is too early for a customer to stand beside it, 1 if too late, or else 0.
   */
  int timing(int customer, int visit) {
    if (clock[head[routes.previous(visit)]] > late[customer]) {
      return 1;
    }
    return latest[following[head[visit]]] < early[customer] ? -1 : 0;
  }

  /**
   * Returns the warp of a fresh route with a customer between two of its nodes, by legs of these
   * times, and this share of the customer's wait. It is the quick part of {@link Trials#insertion}.
   */
  double warpWith(int customer, int from, int to, double inward, double outward, double waitShare) {
    int behind = head[from];
    int ahead = following[behind];
    double arrival = clock[behind] + inward;
    double rest = outward;
    if (from != behind || to != ahead) {
      double offset = checkpoint[customer] ? offset(from) : 0;
      arrival += offset;
      rest += span[behind] - offset - routes.leg(from);
    }
    double wait = Rate.positivePart(early[customer] - arrival);
    double lateness = Rate.positivePart(arrival - late[customer]);
    double onward = Rate.positivePart(arrival + wait - lateness + rest - latest[ahead]);
    return warpTo[behind] + lateness + onward + warpFrom[ahead] + waitShare * wait;
  }

  /** Times a route in which the stretch after a node is longer by {@code change}. */
  void shift(Segment route, int node, double change) {
    begin(route, head[node]);
    end(route, following[at], time + span[at] + change);
  }

  /** Starts to time a route that is as it is up to a node. {@link #finish} completes it. */
  Checkpoints begin(Segment route, int node) {
    int from = head[node];
    at = node;
    time = clock[from] + offset(node);
    route.waiting = waitingTo[from];
    route.warp = warpTo[from];
    return this;
  }

  Checkpoints visit(Segment route, int customer, double leg) {
    time = route.arrive(time + leg, early[customer], late[customer]);
    at = customer;
    return this;
  }

  /** Visits a string of customers, which may run against its route. */
  Checkpoints along(Segment route, int entry, int exit, boolean forward) {
    for (int node = entry; at != exit; node = forward ? routes.next(node) : routes.previous(node)) {
      visit(route, node, routes.time(at, node));
    }
    return this;
  }

  /** Goes on with all of a route from a node. */
  void finish(Segment route, int tail) {
    finish(route, tail, routes.time(at, tail));
  }

  void finish(Segment route, int tail, double leg) {
    if (checkpoint[tail]) {
      end(route, tail, time + leg);
    } else {
      end(route, following[head[tail]], time + leg + (span[head[tail]] - offset(tail)));
    }
  }

  private void end(Segment route, int ahead, double arrival) {
    route.waiting += waitingFrom[ahead];
    route.warp += warpFrom[ahead];
    route.arrive(arrival, soonest[ahead], latest[ahead]);
  }
}
