package org.topbench.solver.rewards;

import java.util.List;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Solution;

/** Values a plan from any source under a black box, sharing no state with any search. */
public final class ExpectedReward {
  private record Stop(
      int customer, double baseReward, int position, int routeSize, double arrival, double tmax)
      implements Visit {}

  private ExpectedReward() {}

  /** Returns the exact mean reward of a feasible solution. */
  public static double of(Instance instance, Solution solution, RewardModel model) {
    double sum = instance.depotReward();
    for (int route = 0; route < solution.routes().size(); route++) {
      List<Integer> nodes = solution.routes().get(route);
      double[] arrivals = solution.arrivals(instance, route);
      int customers = (int) nodes.stream().filter(instance::isCustomer).count();
      for (int position = 0; position < customers; position++) {
        int node = nodes.get(position + 1);
        sum += ofVisit(instance, model, node, position, customers, arrivals[position + 1]);
      }
    }
    return sum;
  }

  /** Returns the exact mean reward of a visit, at this time since its route began. */
  public static double ofVisit(
      Instance instance, RewardModel model, int node, int position, int routeSize, double arrival) {
    return model.expected(
        new Stop(node, instance.reward(node), position, routeSize, arrival, instance.tmax()));
  }
}
