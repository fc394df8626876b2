package org.topbench.solver.search;

import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.search.SearchConstants.Ruins;

/**
 * Joins two neighbours by a leg: by a reversal within a route, or by swapping two routes' tails.
 */
final class RandomTwoOpt {

  private final Workspace space;
  private final LinkedRoutes routes;
  private final Removal removal;

  RandomTwoOpt(Workspace space, Removal removal) {
    this.space = space;
    this.removal = removal;
    routes = space.routes();
  }

  /** Joins a customer to one of its neighbours, and returns whether it did. */
  boolean join(int one) {
    int other = space.pickNear(one, Ruins.TWO_OPT_REACH);
    if (one == other || !routes.visits(one) || !routes.visits(other)) {
      return false;
    }
    return routes.routeOf(one) == routes.routeOf(other) ? within(one, other) : across(one, other);
  }

  private boolean within(int one, int other) {
    if (routes.adjacent(one, other)) {
      return false;
    }
    if (space.chance(0.5)) {
      routes.uncross(one, other);
    } else {
      routes.uncross(routes.previous(one), routes.previous(other));
    }
    return true;
  }

  private boolean across(int one, int other) {
    // Unless the two are about equally far along, one of the new routes would be much too long.
    double head = routes.lengthTo(one);
    double otherHead = routes.lengthTo(other);
    double tolerance =
        Ruins.IMBALANCE * space.network().rules().horizon() + 2 * routes.time(one, other);
    if (Math.abs(head - otherHead) > tolerance) {
      int otherRoute = routes.routeOf(other);
      if (Math.abs(head - (routes.length(otherRoute) - otherHead)) > tolerance) {
        return false;
      }
      routes.reverse(otherRoute);
    }
    int first = space.chance(0.5) ? one : other;
    int second = first == one ? other : one;
    int otherCut = routes.previous(second);
    routes.swapTails(first, otherCut);
    if (space.chance(0.5)) {
      removal.trim(otherCut);
      removal.trim(first);
    }
    return true;
  }
}
