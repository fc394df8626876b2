package org.topbench.solver.moves;

import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.RoutePrices;

/** Shortens the routes around the legs that an iteration made, by 2-opt, tail swaps and or-opt. */
public final class LocalSearch {
  /** Neighbours that are tried. */
  private static final int NEAREST = 8;

  /** Customers in an or-opt move. */
  private static final int LONGEST_MOVED = 4;

  private final Workspace space;
  private final LinkedRoutes routes;
  private final Neighbours neighbours;
  private final RoutePrices prices;
  private final IndexSet awake;
  private final double epsilon;
  private final int ranks;
  private final boolean longRoutes;
  private final boolean nearestFirst;
  private final boolean symmetric;

  public LocalSearch(Workspace space) {
    this.space = space;
    routes = space.routes();
    neighbours = space.neighbours();
    prices = space.prices();
    awake = new IndexSet(space.network().customers());
    epsilon = prices.leastGain();
    nearestFirst = !space.settings().byTime;
    symmetric = space.network().symmetric();
    longRoutes = space.settings().longestReversal < Integer.MAX_VALUE;
    ranks = Math.min(NEAREST, neighbours.count());
  }

  /** Shortens the routes and keeps every customer. */
  public void shorten() {
    descend(false);
  }

  /** The same, around one customer. */
  public void shortenAround(int customer) {
    awake.add(customer);
    settle(false);
  }

  /** Shortens the routes, and drops customers that do not pay for an overlong route's penalty. */
  public void improve() {
    descend(true);
  }

  private void descend(boolean mayDrop) {
    IndexSet changed = routes.changedNodes();
    for (int k = 0; k < changed.size(); k++) {
      int node = changed.get(k);
      if (routes.isCustomer(node) && routes.hasNewLeg(node)) {
        awake.add(node);
      }
    }
    settle(mayDrop);
  }

  private void settle(boolean mayDrop) {
    while (awake.size() > 0) {
      int customer = awake.removeLast();
      if (routes.visits(customer) && joinNeighbour(customer)) {
        awake.add(customer);
      } else if (mayDrop && routes.visits(customer)) {
        dropIfUnpaid(customer);
      }
    }
  }

  private void dropIfUnpaid(int customer) {
    int r = routes.routeOf(customer);
    if ((prices.strained(r) || space.settings().smooth)
        && -prices.ofRemoval(customer) > space.valuation().prize(customer)) {
      wake(routes.previous(customer), routes.next(customer));
      routes.remove(customer);
    }
  }

  /** Makes the first improving move that puts {@code u} beside a neighbour. */
  private boolean joinNeighbour(int u) {
    double inward = routes.leg(routes.previous(u));
    double outward = routes.leg(u);
    for (int rank = 0; rank < ranks; rank++) {
      int v = neighbours.of(u, rank);
      double uv = symmetric ? routes.time(u, v) : Math.min(routes.time(u, v), routes.time(v, u));
      // A move that shortens has a new leg shorter than the one it replaces at one of its nodes.
      boolean shorter = uv < inward || uv < outward;
      if (!shorter && nearestFirst) {
        return false;
      }
      if (shorter
          && routes.visits(v)
          && !routes.adjacent(u, v)
          && (exchangeLegs(u, v)
              || (uv < inward && moveString(u, v, true))
              || (uv < outward && moveString(u, v, false)))) {
        return true;
      }
    }
    return false;
  }

  private boolean exchangeLegs(int u, int v) {
    return routes.routeOf(u) == routes.routeOf(v)
        ? uncross(u, v) || uncross(routes.previous(u), routes.previous(v))
        : swapTails(u, routes.previous(v)) || swapTails(v, routes.previous(u));
  }

  private boolean uncross(int a, int b) {
    int afterA = routes.next(a);
    int afterB = routes.next(b);
    if (!routes.trials().reversalShortens(a, b, epsilon)
        || (longRoutes && !within(a, b, space.settings().longestReversal))) {
      return false;
    }
    routes.uncross(a, b);
    wake(a, afterA);
    wake(b, afterB);
    return true;
  }

  /** Returns whether two nodes of a route are at most this many steps apart. */
  private boolean within(int one, int other, int steps) {
    int afterOne = one;
    int afterOther = other;
    for (int k = 0; k < steps && afterOne != other && afterOther != one; k++) {
      afterOne = routes.next(afterOne);
      afterOther = routes.next(afterOther);
    }
    return afterOne == other || afterOther == one;
  }

  private boolean swapTails(int a, int b) {
    int afterA = routes.next(a);
    int afterB = routes.next(b);
    if (longRoutes || !prices.tailSwapPays(a, b)) {
      return false;
    }
    routes.swapTails(a, b);
    wake(a, afterA);
    wake(b, afterB);
    return true;
  }

  /** Moves a string that begins at {@code u}, and runs forward or back, so that u is beside v. */
  private boolean moveString(int u, int v, boolean forward) {
    int outer = step(u, !forward);
    double cut = leg(outer, u, forward);
    double uv = routes.time(u, v);
    double vu = routes.inward(v, u);
    int afterV = routes.next(v);
    int beforeV = routes.previous(v);
    double inside = 0;
    // What the string would add by being driven the other way.
    double turn = 0;
    for (int size = 1, tip = u; size <= LONGEST_MOVED && routes.isCustomer(tip); size++) {
      if (tip == v || tip == afterV || tip == beforeV) {
        return false;
      }
      int beyond = step(tip, forward);
      double tipLeg = leg(tip, beyond, forward);
      double saved = cut + tipLeg - time(outer, beyond, forward);
      double addedAfter = vu + routes.time(tip, afterV) - routes.leg(v) + (forward ? 0 : turn);
      double addedBefore =
          uv + routes.inward(beforeV, tip) - routes.leg(beforeV) + (forward ? turn : 0);
      boolean after = addedAfter < addedBefore;
      double added = after ? addedAfter : addedBefore;
      if (added < saved - epsilon
          && prices.relocationPays(
              forward ? u : tip,
              forward ? tip : u,
              after == forward,
              after ? v : beforeV,
              saved + inside,
              added + inside)) {
        wake(outer, beyond);
        wake(v, step(v, after));
        wake(u, tip);
        relocate(u, size, forward, v, after);
        return true;
      }
      inside += tipLeg;
      turn += symmetric ? 0 : time(beyond, tip, forward) - tipLeg;
      tip = beyond;
    }
    return false;
  }

  private void relocate(int first, int size, boolean forward, int target, boolean after) {
    int beside = target;
    for (int k = 0, node = first; k < size; k++) {
      int ahead = step(node, forward);
      routes.remove(node);
      routes.insert(node, after ? beside : routes.previous(beside));
      beside = node;
      node = ahead;
    }
  }

  private double time(int one, int other, boolean forward) {
    return forward ? routes.time(one, other) : routes.time(other, one);
  }

  private double leg(int one, int other, boolean forward) {
    return routes.leg(forward ? one : other);
  }

  private int step(int node, boolean forward) {
    return forward ? routes.next(node) : routes.previous(node);
  }

  private void wake(int one, int other) {
    if (routes.isCustomer(one)) {
      awake.add(one);
    }
    if (routes.isCustomer(other)) {
      awake.add(other);
    }
  }
}
