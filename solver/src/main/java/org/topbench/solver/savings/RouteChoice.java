package org.topbench.solver.savings;

import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.MergedRoutes;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.ScoreOrder;

/** The last step of a construction: of the merged routes, the vehicles drive the richest. */
final class RouteChoice {
  private final Network network;
  private final Valuation valuation;
  private final MergedRoutes routes;
  private final int[] heads;
  private final ScoreOrder ranked;
  private final Plan single;

  RouteChoice(SavingsList list, MergedRoutes routes) {
    this.routes = routes;
    network = list.network();
    valuation = list.valuation();
    heads = new int[network.customers()];
    ranked = new ScoreOrder(network.customers());
    single = new Plan(network);
  }

  /** Gives the best routes to a vehicle and those like it, and returns how many there were. */
  int keepBest(int first, Plan plan) {
    int count = routes.listHeads(heads);
    boolean summed = !valuation.byRoute() && network.mandatory().count() == 0;
    ranked.clear();
    for (int index = 0; index < count; index++) {
      int head = heads[index];
      double value = summed ? routes.reward(head) : walked(head, first);
      if (value > 0 && routes.fits(head)) {
        ranked.add(head, value);
      }
    }
    ranked.sortFirst(network.vehicles());
    for (int vehicle = first, rank = 0;
        vehicle < network.vehicles() && rank < ranked.size();
        vehicle++) {
      if (network.type(vehicle) == network.type(first)) {
        routes.write(ranked.item(rank++), plan, vehicle);
      }
    }
    return count;
  }

  private double walked(int head, int vehicle) {
    single.clear();
    routes.write(head, single, vehicle);
    return valuation.of(single);
  }
}
