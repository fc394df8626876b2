package org.topbench.solver.search;

import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Neighbours;

/** Draws one way to disturb the routes, and gathers the candidates for rebuilding them. */
final class Ruin {
  private static final double GRAFT = 0.28;
  private static final double INTRUSION = 0.14;
  private static final double RECONNECTION = 0.08;
  private static final double TWO_SITES = 0.12;
  private static final double INTRUDE_NEARBY = 0.9;
  private static final int MOST_STRINGS = 2;
  private static final int AROUND_EJECTED = 8;
  private static final int AROUND_CENTRE = 18;
  private static final int INTRUSION_REACH = 20;
  private static final double CHEAP_ROUTE_SIZE = 200;

  private final Workspace space;
  private final LinkedRoutes routes;
  private final Population donors;
  private final Removal removal;
  private final PathCrossover pathCrossover;
  private final ForcedInsertion forcedInsertion;
  private final RandomTwoOpt randomTwoOpt;
  private final double reconnectionShare;

  Ruin(Workspace space, Population donors, Removal removal, ForcedInsertion forcedInsertion) {
    this.space = space;
    this.donors = donors;
    this.removal = removal;
    this.forcedInsertion = forcedInsertion;
    routes = space.routes();
    pathCrossover = new PathCrossover(space, removal);
    randomTwoOpt = new RandomTwoOpt(space, removal);
    // A reconnection walks whole routes, so it is drawn less often where they can be long.
    double routeSize = (double) space.network().customers() / routes.count();
    reconnectionShare = RECONNECTION * Math.min(1, CHEAP_ROUTE_SIZE / routeSize);
  }

  /** Disturbs the routes, and returns a customer at the heart of the disturbance. */
  int apply() {
    IndexSet candidates = space.candidates();
    candidates.clear();
    int centre = disturb();
    for (int k = 0, ejected = candidates.size(); k < ejected; k++) {
      offerAround(candidates.get(k), AROUND_EJECTED);
    }
    offerAround(centre, AROUND_CENTRE);
    return centre;
  }

  private int disturb() {
    if (donors.size() > 0 && space.chance(GRAFT)) {
      int root = pathCrossover.from(donors.get(space.random().nextInt(donors.size())));
      if (root != PathCrossover.FAILED) {
        return root;
      }
    }
    int centre = space.pick(true);
    if (space.chance(INTRUSION)) {
      int leader = pickLeader(centre);
      if (!routes.visits(leader)) {
        forcedInsertion.force(leader);
        return leader;
      }
    }
    boolean joined = space.chance(reconnectionShare) && randomTwoOpt.join(centre);
    if (!joined && space.chance(TWO_SITES)) {
      // Length that is freed at one site can be spent at another.
      removal.strings(centre, 1);
      int second = space.pick(true);
      removal.strings(second, space.random().nextInt(2));
      offerAround(second, AROUND_CENTRE);
    } else {
      removal.strings(centre, 1 + space.random().nextInt(MOST_STRINGS));
    }
    return centre;
  }

  private int pickLeader(int centre) {
    for (int tries = space.chance(INTRUDE_NEARBY) ? 4 : 0; tries > 0; tries--) {
      int near = space.pickNear(centre, INTRUSION_REACH);
      if (!routes.visits(near)) {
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
