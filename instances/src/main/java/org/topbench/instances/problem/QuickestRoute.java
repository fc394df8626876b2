package org.topbench.instances.problem;

import java.util.Arrays;
import org.topbench.solver.model.Instance;

/** Tells whether any route fits tmax, even where a detour is quicker than the direct trip. */
public final class QuickestRoute {
  private QuickestRoute() {}

  /** Returns the direct time between the depots, which is 0 with an open end. */
  public static double betweenDepots(Instance instance) {
    return toEnd(instance, instance.start());
  }

  /** Returns the least duration of a route with a customer, or infinity if there are none. */
  public static double duration(Instance instance) {
    double[] departure = new double[instance.size()];
    Arrays.fill(departure, Double.POSITIVE_INFINITY);
    boolean[] settled = new boolean[instance.size()];
    double best = Double.POSITIVE_INFINITY;
    int from = instance.start();
    departure[from] = 0;
    // Dijkstra's algorithm. Under the triangle inequality its first round finds every best trip.
    while (from >= 0 && departure[from] < best) {
      settled[from] = true;
      int next = -1;
      for (int node = 0; node < departure.length; node++) {
        if (instance.isCustomer(node) && !settled[node]) {
          double via =
              departure[from] + instance.times().between(from, node) + instance.serviceTime(node);
          if (via < departure[node]) {
            departure[node] = via;
            best = Math.min(best, via + toEnd(instance, node));
          }
          next = next < 0 || departure[node] < departure[next] ? node : next;
        }
      }
      from = instance.times().obeysTriangleInequality() ? -1 : next;
    }
    return best;
  }

  private static double toEnd(Instance instance, int node) {
    return instance.times().between(node, instance.end().orElse(node));
  }
}
