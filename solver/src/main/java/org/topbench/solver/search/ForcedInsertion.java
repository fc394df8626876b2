package org.topbench.solver.search;

import org.topbench.solver.moves.Insertion;
import org.topbench.solver.moves.LocalSearch;
import org.topbench.solver.moves.Removal;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Neighbours;

/** Forces a cluster of unvisited customers into a route, and then makes room for it. */
final class ForcedInsertion {
  // Customers that follow the first. A larger cluster repays a longer detour, and displaces more.
  private static final int MOST_FOLLOWERS = 7;
  // Share of its reward that a follower's detour may cost.
  private static final double FOLLOWER_PRICE = 0.5;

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
    localSearch.shorten();
    removal.makeRoom(leader);
    forced.clear();
  }

  private void addFollowers(int leader, IndexSet forced) {
    Neighbours neighbours = space.neighbours();
    int ranks = Math.min(neighbours.count(), 3 * MOST_FOLLOWERS);
    int left = space.random().nextInt(MOST_FOLLOWERS + 1);
    for (int rank = 0; rank < ranks && left > 0; rank++) {
      int follower = neighbours.of(leader, rank);
      if (!routes.visits(follower) && space.netPrize(follower) >= 0) {
        left--;
        int after = insertion.cheapest(follower, false);
        double price =
            space.prices().ofLength(routes.routeOf(after), routes.detour(follower, after));
        if (price <= FOLLOWER_PRICE * space.netPrize(follower)) {
          routes.insert(follower, after);
          forced.add(follower);
        }
      }
    }
  }
}
