package org.topbench.solver.search;

import org.topbench.solver.moves.Insertion;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.RoutePrices;
import org.topbench.solver.routes.ScoreOrder;

/** Inserts the candidates one by one, each at its cheapest place, the richer mostly first. */
final class Recreate {

  // From 0 to 1, how far a detour that fits may cost more than it pays.
  private static final double BOLDNESS = 0.5;

  private final Workspace space;
  private final LinkedRoutes routes;
  private final Insertion insertion;
  private final ScoreOrder queue;

  Recreate(Workspace space, Insertion insertion) {
    this.space = space;
    this.insertion = insertion;
    routes = space.routes();
    queue = new ScoreOrder(space.network().customers());
  }

  /** A customer whose prize is above {@code ceiling} is only added to the plan where it fits. */
  void apply(double ceiling) {
    queue.clear();
    for (int k = 0; k < space.candidates().size(); k++) {
      int customer = space.candidates().get(k);
      double prize = space.netPrize(customer);
      if (prize >= 0 && !routes.visits(customer)) {
        queue.add(customer, prize * (0.5 + space.random().nextDouble()));
      }
    }
    queue.sort();
    // At times a detour is taken that does not pay, since it may open the way to a cluster.
    double boldness = 1 - BOLDNESS + BOLDNESS / (1 - space.random().nextDouble());
    RoutePrices prices = space.prices();
    for (int k = 0; k < queue.size(); k++) {
      int customer = queue.item(k);
      int after = insertion.cheapest(customer, true);
      double prize = space.valuation().prize(customer);
      double most = prize + (boldness - 1) * space.netPrize(customer);
      double price = insertion.leastPrice() < most ? prices.ofInsertion(customer, after) : most;
      boolean doubtful = price >= prize || (prize > ceiling && !routes.justLeft(customer));
      if (price < most
          && (!doubtful
              || space.settings().smooth
              || routes.trials().allowsInsertion(customer, after))) {
        routes.insert(customer, after);
      }
    }
  }
}
