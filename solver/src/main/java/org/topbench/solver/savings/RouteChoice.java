package org.topbench.solver.savings;

import java.util.Optional;
import org.topbench.solver.routes.MergedRoutes;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;

/** The last step of a construction: of the merged routes, the vehicles drive the richest. */
final class RouteChoice {
  private final Network network;
  private final MergedRoutes routes;
  private final boolean anyMandatory;
  private final int[] heads;
  private final ScoreOrder byValue;
  private final ScoreOrder byMandatory;
  private int count;

  RouteChoice(Network network, MergedRoutes routes) {
    this.network = network;
    this.routes = routes;
    anyMandatory = network.rules().mandatoryCount() > 0;
    heads = new int[network.customers()];
    byValue = new ScoreOrder(network.customers());
    byMandatory = new ScoreOrder(anyMandatory ? network.customers() : 0);
  }

  /** Returns how many routes there were to choose from. */
  int count() {
    return count;
  }

  /**
   * Gives the best routes to a vehicle and the later ones like it, and returns their base reward.
   */
  double keepBest(int first, Optional<VisitValues> values, Plan plan) {
    ScoreOrder ranked = rank(values);
    double reward = 0;
    for (int vehicle = first, rank = 0;
        vehicle < network.vehicles() && rank < ranked.size();
        vehicle++) {
      if (network.type(vehicle) == network.type(first)) {
        reward += routes.reward(ranked.item(rank));
        routes.write(ranked.item(rank++), plan, vehicle);
      }
    }
    return reward;
  }

  /** Ranks the routes by their mandatory customers, and then by their value. */
  private ScoreOrder rank(Optional<VisitValues> values) {
    count = routes.listHeads(heads);
    byValue.clear();
    for (int index = 0; index < count; index++) {
      int head = heads[index];
      if (routes.fits(head)) {
        double value = values.isEmpty() ? routes.reward(head) : routes.value(head, values.get());
        if (value > 0 || (anyMandatory && routes.mandatory(head) > 0)) {
          byValue.add(head, value);
        }
      }
    }
    byValue.sort();
    if (!anyMandatory) {
      return byValue;
    }
    byMandatory.clear();
    for (int rank = 0; rank < byValue.size(); rank++) {
      byMandatory.add(byValue.item(rank), routes.mandatory(byValue.item(rank)));
    }
    byMandatory.sort();
    return byMandatory;
  }
}
