package org.topbench.solver.search;

import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Neighbours;

/** Forces a cluster of unvisited customers into a route, and then makes room for it. */
final class ForcedInsertion {
  private static final int MOST_FOLLOWERS = 7;
  private static final double TRIMMED = 0.25;
  private static final double FOLLOWER_PRICE = 0.5;
  private static final int STRING_TRIES = 12;

  private final Workspace space;
  private final LinkedRoutes routes;
  private final Insertion insertion;
  private final Removal removal;
  private final LocalSearch localSearch;

  ForcedInsertion(Workspace space, Insertion insertion, Removal removal, LocalSearch localSearch) {
    this.space = space;
    this.insertion = insertion;
    this.removal = removal;
    this.localSearch = localSearch;
    routes = space.routes();
  }

  void force(int leader) {
    IndexSet forced = removal.spared();
    routes.insert(leader, insertion.cheapest(leader, false));
    forced.add(leader);
    addFollowers(leader, forced);
    if (space.chance(TRIMMED)) {
      localSearch.shorten();
      removal.trim(leader);
    } else {
      int r = routes.routeOf(leader);
      for (int tries = 0; tries < STRING_TRIES && routes.overlong(r); tries++) {
        int customer = space.pick(true);
        if (routes.routeOf(customer) == r && !forced.contains(customer)) {
          removal.string(customer);
        }
      }
    }
    forced.clear();
  }

  private void addFollowers(int leader, IndexSet forced) {
    Neighbours neighbours = space.neighbours();
    int ranks = Math.min(neighbours.count(), 3 * MOST_FOLLOWERS);
    int left = space.random().nextInt(MOST_FOLLOWERS + 1);
    for (int rank = 0; rank < ranks && left > 0; rank++) {
      int follower = neighbours.of(leader, rank);
      if (!routes.visits(follower)) {
        left--;
        int after = insertion.cheapest(follower, false);
        double price = space.prices().ofLength(routes.detour(follower, after));
        if (price <= FOLLOWER_PRICE * space.valuation().prize(follower)) {
          routes.insert(follower, after);
          forced.add(follower);
        }
      }
    }
  }
}
