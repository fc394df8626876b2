package org.topbench.solver.search;

import org.topbench.solver.moves.Removal;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Neighbours;

/** Draws one way to disturb the routes, and gathers the candidates for rebuilding them. */
final class Ruin {
  // Chance of a path crossover. More spreads good paths, and makes members alike.
  private static final double PATH_CROSSOVER = 0.28;
  // Otherwise, that of a forced insertion, which reaches new clusters but is seldom accepted.
  private static final double FORCED_INSERTION = 0.14;
  // Chance that its first customer is sought among so many neighbours of a visit, and not anywhere.
  private static final double NEARBY = 0.9;
  private static final int REACH = 20;
  // Strings, each from another route. More escape deeper optima, in slower iterations.
  private static final int MOST_STRINGS = 2;
  // Stops between one ruin and the next, where they follow a route.
  private static final int LONGEST_STEP = 8;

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
    if (donors.size() > 0 && space.chance(PATH_CROSSOVER)) {
      int root = pathCrossover.from(donors.get(space.random().nextInt(donors.size())));
      if (root != PathCrossover.FAILED) {
        return root;
      }
    }
    int centre = pickCentre();
    if (space.chance(FORCED_INSERTION)) {
      int leader = pickLeader(centre);
      if (!routes.visits(leader)) {
        forcedInsertion.force(leader);
        return leader;
      }
    }
    removal.strings(centre, 1 + space.random().nextInt(MOST_STRINGS));
    return centre;
  }

  /**
   * In a large plan it is mostly a few stops on from the last, whose surroundings are in the cache.
   */
  private int pickCentre() {
    int steps = space.chance(space.settings().walk) ? 1 + space.random().nextInt(LONGEST_STEP) : -1;
    for (; steps > 0 && routes.isCustomer(cursor) && routes.visits(cursor); steps--) {
      cursor = routes.next(cursor);
    }
    cursor = steps == 0 && routes.isCustomer(cursor) ? cursor : space.pick(true);
    return cursor;
  }

  private int pickLeader(int centre) {
    for (int tries = space.chance(NEARBY) ? 4 : 0; tries > 0; tries--) {
      int near = space.pickNear(centre, REACH);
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
