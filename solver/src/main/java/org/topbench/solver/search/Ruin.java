package org.topbench.solver.search;

import org.topbench.solver.moves.Removal;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.search.SearchConstants.Forcing;
import org.topbench.solver.search.SearchConstants.Ruins;

/** Draws one way to disturb the routes, and gathers the candidates for rebuilding them. */
final class Ruin {

  private final Workspace space;
  private final LinkedRoutes routes;
  private final Population donors;
  private final Removal removal;
  private final PathCrossover pathCrossover;
  private final ForcedInsertion forcedInsertion;

  private int cursor;

  Ruin(Workspace space, Population donors, Removal removal, ForcedInsertion forcedInsertion) {
    this.space = space;
    this.donors = donors;
    this.removal = removal;
    this.forcedInsertion = forcedInsertion;
    routes = space.routes();

    pathCrossover = new PathCrossover(space, removal);
  }

  /** Forgets the last annealing. */
  void begin() {
    cursor = 0;
  }

  void apply() {
    IndexSet candidates = space.candidates();
    candidates.clear();
    int centre = disturb();
    for (int k = 0, ejected = candidates.size(); k < ejected; k++) {
      offerAround(candidates.get(k), space.settings().aroundEjected);
    }
    offerAround(centre, space.settings().aroundCentre);
  }

  /** Disturbs the routes, and returns a customer at the heart of the disturbance. */
  private int disturb() {
    if (donors.size() > 0 && space.chance(Ruins.PATH_CROSSOVER)) {
      int root = pathCrossover.from(donors.get(space.random().nextInt(donors.size())));
      if (root != PathCrossover.FAILED) {
        return root;
      }
    }
    int centre = space.settings().smooth ? walkOn() : space.pick(true);
    if (space.chance(Ruins.FORCED_INSERTION)) {
      int leader = pickLeader(centre);
      if (!routes.visits(leader)) {
        forcedInsertion.force(leader);
        return leader;
      }
    }
    removal.strings(centre, 1 + space.random().nextInt(Ruins.MOST_STRINGS));
    return centre;
  }

  /**
   * Mostly moves a few stops along a route, so that what the ruin touches is still in the cache.
   */
  private int walkOn() {
    int node = space.chance(Ruins.WALK) && routes.visits(cursor) ? cursor : space.pick(true);
    for (int steps = 1 + space.random().nextInt(Ruins.LONGEST_STEP); steps > 0; steps--) {
      boolean inRoute = routes.isCustomer(node) && routes.visits(node);
      node = routes.next(inRoute ? node : resumption());
    }
    cursor = routes.isCustomer(node) ? node : space.pick(true);
    return cursor;
  }

  private int resumption() {
    return routes.visits(cursor) && space.chance(Ruins.WALK)
        ? cursor
        : routes.start(space.random().nextInt(routes.count()));
  }

  private int pickLeader(int centre) {
    for (int tries = space.chance(Forcing.NEARBY) ? 4 : 0; tries > 0; tries--) {
      int near = space.pickNear(centre, Forcing.REACH);
      if (!routes.visits(near) && space.netPrize(near) >= 0) {
        return near;
      }
    }
    return space.pick(false);
  }

  private void offerAround(int customer, int nearest) {
    Neighbours neighbours = space.neighbours();
    IndexSet candidates = space.candidates();
    candidates.addUnless(customer, routes.visitCount(customer));
    for (int rank = 0, count = Math.min(nearest, neighbours.count()); rank < count; rank++) {
      int neighbour = neighbours.of(customer, rank);
      candidates.addUnless(neighbour, routes.visitCount(neighbour));
    }
  }
}
