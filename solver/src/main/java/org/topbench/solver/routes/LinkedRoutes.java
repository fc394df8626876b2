package org.topbench.solver.routes;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A plan as doubly linked lists that are edited in place. Each route has its own two depot nodes,
 * numbered after the customers. Edits are journalled, so undoing them costs no more than they did.
 * A route may break the rules on the way. {@link Trials} foretells what an edit would do.
 */
public final class LinkedRoutes {
  static final int UNVISITED = -1;

  private final Network network;
  private final int customers;
  private final RouteRules rules;
  private final Checkpoints checkpoints;
  private final Trials trials;
  private final Plan single;
  private final boolean timed;
  private final boolean symmetric;
  private final double[] emptyLength;
  private final double longestLeg;
  private final int[] place;
  private final int[] next;
  private final int[] previous;
  private final int[] route;
  private final double[] leg;
  private final Segment[] totals;

  private final IndexSet changedNodes;
  private final IndexSet changedRoutes;
  private final int[] oldNext;
  private final int[] oldPrevious;
  private final int[] oldRoute;
  private final double[] oldLeg;
  private final Segment[] oldTotals;

  /** Vehicle r drives route r. Smooth prices need a soft end, which tells overtime from warp. */
  public LinkedRoutes(Network network, boolean softEnd) {
    this.network = network;
    customers = network.customers();
    rules = network.rules();
    timed = rules.hasWindows();
    symmetric = network.symmetric();
    emptyLength = new double[network.vehicles()];
    // A matrix may mark "no road" by a huge time, which would swamp the other legs in a sum.
    longestLeg = 4 * rules.limit();
    int nodes = customers + 2 * network.vehicles();
    place = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      place[node] =
          node < customers ? node : network.start((node - customers) / 2) + (node - customers) % 2;
    }
    // An unused vehicle is feasible even where the direct trip between the depots is too long.
    double margin = RouteRules.margin(network.instance());
    Arrays.setAll(
        emptyLength,
        r -> Math.min(network.time(network.start(r), network.end(r)), rules.span(r) - margin));
    next = new int[nodes];
    previous = new int[nodes];
    route = new int[nodes];
    leg = new double[nodes];
    totals = Stream.generate(Segment::new).limit(emptyLength.length).toArray(Segment[]::new);
    changedNodes = new IndexSet(nodes);
    changedRoutes = new IndexSet(totals.length);
    oldNext = new int[nodes];
    oldPrevious = new int[nodes];
    oldRoute = new int[nodes];
    oldLeg = new double[nodes];
    oldTotals = Stream.generate(Segment::new).limit(totals.length).toArray(Segment[]::new);
    checkpoints = new Checkpoints(network, this, timed ? nodes : 0, softEnd);
    trials = new Trials(network, this, checkpoints);
    single = new Plan(network);
  }

  public Trials trials() {
    return trials;
  }

  public void load(Plan plan) {
    Arrays.fill(route, UNVISITED);
    for (int r = 0; r < count(); r++) {
      route[start(r)] = r;
      route[end(r)] = r;
      next[end(r)] = end(r);
      link(start(r), end(r));
    }
    for (int index = 0; index < plan.routes(); index++) {
      int r = plan.vehicle(index);
      for (int k = 0; k < plan.size(index); k++) {
        int customer = plan.stop(index, k);
        route[customer] = r;
        link(previous[end(r)], customer);
        link(customer, end(r));
      }
    }
    for (int r = 0; r < count(); r++) {
      remeasure(r);
    }
    commit();
  }

  public void writeTo(Plan plan) {
    plan.clear();
    for (int r = 0; r < count(); r++) {
      append(r, plan);
    }
  }

  /** Returns a plan whose route 0 is this one, even if empty. It holds until the next call. */
  public Plan alone(int r) {
    single.clear();
    append(r, single);
    return single;
  }

  private void append(int r, Plan plan) {
    for (int node = next[start(r)]; isCustomer(node); node = next[node]) {
      plan.add(node);
    }
    plan.endRoute(r);
  }

  public int count() {
    return totals.length;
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
    return totals[r].length;
  }

  /** Returns a route as the rules see it. */
  Segment whole(int r) {
    if (timed) {
      checkpoints.freshen();
    }
    return totals[r];
  }

  /** The same, with the waiting and the warp that it had when it was last asked about. */
  Segment totals(int r) {
    return totals[r];
  }

  /** Returns a changed route as it was at the last commit. */
  Segment committed(int r) {
    return oldTotals[r];
  }

  /** Returns whether a route passes tmax or misses a window. */
  public boolean late(int r) {
    return rules.lateness(r, whole(r)) > 0;
  }

  public boolean overloaded(int r) {
    return rules.overload(r, totals[r]) > 0;
  }

  public boolean breaksRule(int r) {
    return late(r) || overloaded(r);
  }

  /** Returns by how much a route lengthens with a customer after this node. */
  public double detour(int customer, int after) {
    return detour(customer, after, next[after]);
  }

  double detour(int customer, int from, int to) {
    return inward(from, customer) + network.time(customer, place[to]) - leg[from];
  }

  /** Returns the time to a customer, if possible from its own row, which is in the cache. */
  public double inward(int from, int customer) {
    return symmetric ? network.time(customer, place[from]) : time(from, customer);
  }

  public double time(int from, int to) {
    return network.time(place[from], place[to]);
  }

  /** Returns the time from the route's start to a node, without waiting. */
  public double lengthTo(int node) {
    double sum = 0;
    for (int at = start(route[node]); at != node; at = next[at]) {
      sum += leg[at];
    }
    return sum;
  }

  /** Returns whether one node comes before another of its route, walking on from both at once. */
  public boolean precedes(int one, int other) {
    if (timed && !checkpoints.inOneStretch(one, other)) {
      return checkpoints.checkpointsBetween(one, other) > 0;
    }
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

  /** Adds a route up afresh, which sheds rounding errors. */
  public void remeasure(int r) {
    Segment whole = totals[r].of(leg[start(r)], 0);
    for (int node = next[start(r)]; isCustomer(node); node = next[node]) {
      whole.length += leg[node];
      whole.load += rules.demand(node);
    }
    if (timed) {
      checkpoints.edited(start(r), end(r), true, 0);
    }
  }

  public void insert(int customer, int after) {
    int r = route[after];
    int before = next[after];
    note(r, after, customer, before);
    route[customer] = r;
    double replaced = leg[after];
    double change = link(after, customer) + link(customer, before) - replaced;
    totals[r].length += change;
    totals[r].load += rules.demand(customer);
    if (timed) {
      checkpoints.inserted(customer, after, change);
    }
  }

  public void remove(int customer) {
    int r = route[customer];
    int before = previous[customer];
    int after = next[customer];
    note(r, before, customer, after);
    route[customer] = UNVISITED;
    double replaced = leg[before] + leg[customer];
    double change = link(before, after) - replaced;
    totals[r].length += change;
    totals[r].load -= rules.demand(customer);
    if (timed) {
      checkpoints.edited(before, after, checkpoints.isCheckpoint(customer), change);
    }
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
    change += link(before, last);
    totals[r].length += change;
    if (timed) {
      checkpoints.edited(before, after, !checkpoints.inOneStretch(before, last), change);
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
    attach(one, next[other], oneRoute);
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
      oldTotals[r].copyFrom(totals[r]);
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
    if (timed) {
      checkpoints.commit();
    }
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
      totals[r].copyFrom(oldTotals[r]);
    }
    if (timed) {
      checkpoints.undo(changedRoutes);
    }
    changedNodes.clear();
    changedRoutes.clear();
  }
}
