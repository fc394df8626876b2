package org.topbench.solver.search;

import org.topbench.solver.moves.Workspace;
import org.topbench.solver.routes.LinkedRoutes;

/** Changes the order of visits alone, which pays only where values depend on their place. */
final class Reordering {
  private static final int KINDS = 8;
  // Neighbours that a move may involve. More are bolder, and fail more.
  private static final int REACH = 8;

  private final Workspace space;
  private final LinkedRoutes routes;

  Reordering(Workspace space) {
    this.space = space;
    routes = space.routes();
  }

  void apply() {
    int customer = space.pick(true);
    if (!routes.visits(customer)) {
      return;
    }
    int r = routes.routeOf(customer);
    int other = space.pickNear(customer, REACH);
    switch (space.random().nextInt(KINDS)) {
      case 0 -> routes.reverse(routes.next(routes.start(r)), routes.previous(routes.end(r)));
      case 1 -> routes.uncross(routes.start(r), customer);
      case 2 -> routes.uncross(routes.previous(customer), routes.previous(routes.end(r)));
      case 3 -> moveAfter(customer, routes.start(space.random().nextInt(routes.count())));
      case 4 -> moveAfter(customer, routes.previous(routes.end(r)));
      default -> {
        if (routes.visits(other)) {
          moveAfter(customer, space.chance(0.5) ? other : routes.previous(other));
        }
      }
    }
  }

  private void moveAfter(int customer, int after) {
    if (after != customer) {
      routes.remove(customer);
      routes.insert(customer, after);
    }
  }
}
