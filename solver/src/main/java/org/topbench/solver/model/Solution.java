package org.topbench.solver.model;

import java.math.BigDecimal;
import java.util.List;

/**
 * A route for each vehicle in use.
 *
 * @param routes the nodes of each route in order, depots included
 */
public record Solution(List<List<Integer>> routes) {
  /** Copies the routes. */
  public Solution {
    routes = routes.stream().map(List::copyOf).toList();
  }

  /** Returns the sum of base rewards, added in decimal so that their order does not matter. */
  public double reward(Instance instance) {
    BigDecimal sum = BigDecimal.valueOf(instance.depotReward());
    for (List<Integer> route : routes) {
      for (int node : route) {
        sum = sum.add(BigDecimal.valueOf(instance.reward(node)));
      }
    }
    return sum.doubleValue();
  }

  /** Returns the travel and service time of the route at this index. */
  public double duration(Instance instance, int route) {
    double[] arrivals = arrivals(instance, route);
    int last = arrivals.length - 1;
    return arrivals[last] + instance.serviceTime(routes.get(route).get(last));
  }

  /** Returns the time of arrival at each node of the route at this index, from 0 at the start. */
  public double[] arrivals(Instance instance, int route) {
    List<Integer> nodes = routes.get(route);
    double[] arrivals = new double[nodes.size()];
    for (int k = 1; k < arrivals.length; k++) {
      int from = nodes.get(k - 1);
      arrivals[k] =
          arrivals[k - 1]
              + instance.serviceTime(from)
              + instance.times().between(from, nodes.get(k));
    }
    return arrivals;
  }
}
