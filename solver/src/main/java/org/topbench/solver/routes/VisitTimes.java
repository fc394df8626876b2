package org.topbench.solver.routes;

import java.util.Arrays;
import java.util.Optional;

/**
 * The least time that a visit can take in any route: its service, and half of its two shortest
 * legs.
 */
public final class VisitTimes {
  private VisitTimes() {}

  /** Returns it for each customer. */
  public static double[] least(Network network) {
    int customers = network.customers();
    double[][] axes = network.instance().times().embedding();
    Optional<KdTree> tree =
        Optional.of(axes)
            .filter(any -> axes.length > 0)
            .map(any -> new KdTree(axes, network.customerNodes()));
    Shortlist shortlist = new Shortlist(2);
    int[] nearest = new int[Math.max(0, Math.min(2, customers - 1))];
    double[] least = new double[customers];
    for (int customer = 0; customer < customers; customer++) {
      if (tree.isPresent()) {
        tree.get().offerNearest(customer, shortlist);
      } else {
        for (int other = 0; other < customers; other++) {
          shortlist.offer(
              other,
              other == customer ? Double.POSITIVE_INFINITY : network.travel(customer, other));
        }
      }
      shortlist.drainTo(nearest, 0);
      least[customer] = twoLegs(network, customer, nearest) / 2 + 2 * network.halfService(customer);
    }
    return least;
  }

  private static double twoLegs(Network network, int customer, int[] nearest) {
    double out = Double.POSITIVE_INFINITY;
    double home = Double.POSITIVE_INFINITY;
    for (int start = network.start(); start < network.start() + 2 * network.types(); start += 2) {
      out = Math.min(out, network.nominal(start, customer));
      home = Math.min(home, network.nominal(customer, start + 1));
    }
    double[] legs = {out, home, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int rank = 0; rank < nearest.length; rank++) {
      legs[2 + rank] = network.travel(customer, nearest[rank]);
    }
    Arrays.sort(legs);
    return legs[0] + legs[1];
  }
}
