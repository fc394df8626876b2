package org.topbench.solver.learnheuristic;

import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;

/** Measures how far estimates depart from the base rewards. */
final class RewardDeviation {

  private RewardDeviation() {}

  /**
   * Returns the root mean square difference over every customer and the stops of a route as long as
   * the plan's, as a share of the mean base reward.
   */
  static double of(Network network, VisitValues estimates, Plan plan) {
    int size = Valuation.typicalSize(plan);
    // An early and a late stop stand for all those between the first and the last.
    int[] positions = {0, size / 4, size - 1 - size / 4, size - 1};
    double[] weights = {1, (size - 2) / 2.0, (size - 2) / 2.0, 1};
    double squares = 0;
    double base = 0;
    for (int customer = 0; customer < network.customers(); customer++) {
      base += network.reward(customer);
      for (int k = 0; k < positions.length; k++) {
        double arrival = network.rules().horizon() * (positions[k] + 1) / (size + 1);
        double difference =
            estimates.of(customer, positions[k], size, arrival) - network.reward(customer);
        squares += weights[k] * difference * difference / size;
      }
    }
    return squares == 0 ? 0 : Math.sqrt(squares * network.customers()) / base;
  }
}
