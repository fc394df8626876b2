package org.topbench.solver.routes;

import org.topbench.solver.model.Instance;

/** The least time from the start to each node, and from each node to the end. */
final class Reach {
  private final double[] fromStart;
  private final double[] toEnd;

  Reach(Instance instance) {
    fromStart = directTimes(instance, instance.start(), true);
    toEnd =
        instance.end().isPresent()
            ? directTimes(instance, instance.end().getAsInt(), false)
            : new double[instance.size()];
    if (detoursMatter(instance)) {
      shortenByDetours(instance, fromStart, true);
      if (instance.end().isPresent()) {
        shortenByDetours(instance, toEnd, false);
      }
    }
  }

  private boolean detoursMatter(Instance instance) {
    // Past the matrix limit only rounding breaks the inequality, and a quadratic search is too
    // slow.
    if (instance.times().obeysTriangleInequality() || instance.size() > Instance.MAX_MATRIX_NODES) {
      return false;
    }
    // Only exact needs true least times. With too many customers for it, they decide just who is in
    // reach.
    boolean allInReach = true;
    for (int node = 0; node < instance.size(); node++) {
      allInReach &= fromStart[node] + instance.serviceTime(node) + toEnd[node] <= instance.tmax();
    }
    return instance.size() <= Network.DENSE_LIMIT || !allInReach;
  }

  double fromStart(int node) {
    return fromStart[node];
  }

  double toEnd(int node) {
    return toEnd[node];
  }

  private static double[] directTimes(Instance instance, int depot, boolean outward) {
    double[] least = new double[instance.size()];
    for (int node = 0; node < least.length; node++) {
      least[node] = leg(instance, depot, node, outward);
    }
    return least;
  }

  /** Dijkstra's algorithm through the customers. */
  private static void shortenByDetours(Instance instance, double[] least, boolean outward) {
    boolean[] open = new boolean[least.length];
    for (int node = 0; node < least.length; node++) {
      open[node] = instance.isCustomer(node);
    }
    for (int via = nearest(least, open); via >= 0; via = nearest(least, open)) {
      open[via] = false;
      double departure = least[via] + instance.serviceTime(via);
      for (int node = 0; node < least.length; node++) {
        if (open[node]) {
          least[node] = Math.min(least[node], departure + leg(instance, via, node, outward));
        }
      }
    }
  }

  private static int nearest(double[] least, boolean[] open) {
    int nearest = -1;
    for (int node = 0; node < least.length; node++) {
      if (open[node] && (nearest < 0 || least[node] < least[nearest])) {
        nearest = node;
      }
    }
    return nearest;
  }

  private static double leg(Instance instance, int inner, int outer, boolean outward) {
    return outward
        ? instance.times().between(inner, outer)
        : instance.times().between(outer, inner);
  }
}
