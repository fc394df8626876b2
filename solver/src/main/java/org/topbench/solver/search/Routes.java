package org.topbench.solver.search;

import java.util.Arrays;
import org.topbench.solver.network.Network;
import org.topbench.solver.network.Plan;

/**
 * A plan as doubly linked lists that are edited in place. Each route has its own two depot nodes,
 * numbered after the customers. Edits are journalled, so undoing them costs no more than they did.
 * A route may be longer than the limit.
 */
final class Routes {
  static final int UNVISITED = -1;

  private final Network network;
  private final int customers;
  private final double emptyLength;
  private final double longestLeg;
  private final int[] place;
  private final int[] next;
  private final int[] previous;
  private final int[] route;
  private final double[] leg;
  private final double[] length;

  private final Marks changedNodes;
  private final Marks changedRoutes;
  private final int[] oldNext;
  private final int[] oldPrevious;
  private final int[] oldRoute;
  private final double[] oldLeg;
  private final double[] oldLength;

  Routes(Network network) {
    this.network = network;
    customers = network.customers();
    // An unused vehicle is feasible even where the direct trip between the depots is too long.
    emptyLength = Math.min(network.time(network.start(), network.end()), network.instance().tmax());
    // A matrix may mark "no road" by a huge time, which would swamp the other legs in a sum.
    longestLeg = 4 * network.limit();
    int nodes = customers + 2 * network.vehicles();
    place = new int[nodes];
    Arrays.setAll(place, node -> node < customers ? node : customers + (node - customers) % 2);
    next = new int[nodes];
    previous = new int[nodes];
    route = new int[nodes];
    leg = new double[nodes];
    length = new double[network.vehicles()];
    changedNodes = new Marks(nodes);
    changedRoutes = new Marks(length.length);
    oldNext = new int[nodes];
    oldPrevious = new int[nodes];
    oldRoute = new int[nodes];
    oldLeg = new double[nodes];
    oldLength = new double[length.length];
  }

  void load(Plan plan) {
    Arrays.fill(route, UNVISITED);
    for (int r = 0; r < count(); r++) {
      route[start(r)] = r;
      route[end(r)] = r;
      length[r] = link(start(r), end(r));
      for (int k = 0; r < plan.routes() && k < plan.size(r); k++) {
        insert(plan.stop(r, k), previous[end(r)]);
      }
      remeasure(r);
    }
    commit();
  }

  void writeTo(Plan plan) {
    plan.clear();
    for (int r = 0; r < count(); r++) {
      for (int node = next[start(r)]; isCustomer(node); node = next[node]) {
        plan.add(node);
      }
      plan.endRoute();
    }
  }

  int count() {
    return length.length;
  }

  int start(int r) {
    return customers + 2 * r;
  }

  int end(int r) {
    return customers + 2 * r + 1;
  }

  boolean isCustomer(int node) {
    return node < customers;
  }

  boolean isEmpty(int r) {
    return next[start(r)] == end(r);
  }

  boolean visits(int customer) {
    return route[customer] != UNVISITED;
  }

  /** Returns 1 for a visited customer and 0 for another, without a branch. */
  int visitCount(int customer) {
    return ~route[customer] >>> 31;
  }

  int routeOf(int node) {
    return route[node];
  }

  int next(int node) {
    return next[node];
  }

  int previous(int node) {
    return previous[node];
  }

  /** Returns the time from a node to the next. */
  double leg(int node) {
    return leg[node];
  }

  double length(int r) {
    return length[r];
  }

  boolean overlong(int r) {
    return length[r] > network.limit();
  }

  /** Returns whether all routes fit, adding afresh those that rounding errors could decide. */
  boolean surelyFit() {
    double doubtful = network.limit() * (1 - 1e-9);
    for (int r = 0; r < count(); r++) {
      if (length[r] > doubtful && lengthTo(end(r)) > network.limit()) {
        return false;
      }
    }
    return true;
  }

  double time(int from, int to) {
    return network.time(place[from], place[to]);
  }

  /** Returns the time from the route's start to a node, by walking there. */
  double lengthTo(int node) {
    double sum = 0;
    for (int at = start(route[node]); at != node; at = next[at]) {
      sum += leg[at];
    }
    return sum;
  }

  /** Returns whether one node comes before another of its route, walking on from both at once. */
  boolean precedes(int one, int other) {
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

  boolean adjacent(int customer, int node) {
    return next[customer] == node || previous[customer] == node;
  }

  /** Returns by how much a route shortens without this customer. */
  double detour(int customer) {
    int before = previous[customer];
    return leg[before] + leg[customer] - direct(before, next[customer]);
  }

  /** Adds a route's legs up afresh, which sheds the rounding errors of its edits. */
  void remeasure(int r) {
    length[r] = lengthTo(end(r));
  }

  void insert(int customer, int after) {
    int r = route[after];
    int before = next[after];
    note(r, after, customer, before);
    route[customer] = r;
    double replaced = leg[after];
    length[r] += link(after, customer) + link(customer, before) - replaced;
  }

  void remove(int customer) {
    int r = route[customer];
    int before = previous[customer];
    int after = next[customer];
    note(r, before, customer, after);
    route[customer] = UNVISITED;
    double replaced = leg[before] + leg[customer];
    length[r] += link(before, after) - replaced;
  }

  /** Reverses the customers from {@code first} to {@code last}, which comes later in its route. */
  private void reverse(int first, int last) {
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

  void reverse(int r) {
    if (!isEmpty(r)) {
      reverse(next[start(r)], previous[end(r)]);
    }
  }

  /** Makes two nodes of one route adjacent, and their successors too: a 2-opt move. */
  void uncross(int one, int other) {
    if (precedes(one, other)) {
      reverse(next[one], other);
    } else {
      reverse(next[other], one);
    }
  }

  void clear(int r) {
    while (!isEmpty(r)) {
      remove(next[start(r)]);
    }
  }

  /** Exchanges all that follows two nodes of different routes. */
  void swapTails(int one, int other) {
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

  private double direct(int from, int to) {
    double time = from < customers || to < customers ? time(from, to) : emptyLength;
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
  Marks changedNodes() {
    return changedNodes;
  }

  Marks changedRoutes() {
    return changedRoutes;
  }

  /** Returns a changed route's length at the last commit. */
  double oldLength(int r) {
    return oldLength[r];
  }

  /** Returns 1 if a changed customer came in since the last commit, -1 if it left, or else 0. */
  int visitChange(int customer) {
    return (oldRoute[customer] >>> 31) - (route[customer] >>> 31);
  }

  /** Returns whether a changed customer is visited, between other nodes than at the last commit. */
  boolean hasNewLeg(int customer) {
    int ahead = next[customer];
    int behind = previous[customer];
    boolean same = ahead == oldNext[customer] && behind == oldPrevious[customer];
    boolean mirrored = ahead == oldPrevious[customer] && behind == oldNext[customer];
    return visits(customer) && !(oldRoute[customer] != UNVISITED && (same || mirrored));
  }

  void commit() {
    changedNodes.clear();
    changedRoutes.clear();
  }

  void undo() {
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
    commit();
  }
}
