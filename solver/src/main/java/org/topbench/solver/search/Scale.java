package org.topbench.solver.search;

import org.topbench.solver.network.Network;

/**
 * The units in which temperatures and prices are given, so that one setting suits any instance.
 * They follow the best plan so far.
 */
final class Scale {
  // The trip between distant depots is partly lost length, and partly passes customers.
  private static final double LOST_SHARE_OF_DIRECT_TRIP = 0.5;

  private final Network network;
  private double prize;
  private double density;

  Scale(Network network) {
    this.network = network;
  }

  void follow(Member best, Valuation valuation) {
    double total = best.value();
    int count = best.visits();
    if (total <= 0) {
      count = network.customers();
      total = 0;
      for (int customer = 0; customer < count; customer++) {
        total += valuation.prize(customer);
      }
    }
    double direct = Math.min(network.limit(), network.time(network.start(), network.end()));
    double usable = network.limit() - LOST_SHARE_OF_DIRECT_TRIP * direct;
    prize = total > 0 ? total / count : 1;
    density = prize * count / (network.vehicles() * usable);
  }

  /** Returns the mean value of a visit. */
  double prize() {
    return prize;
  }

  /** Returns the value for each unit of the length that the fleet may travel. */
  double density() {
    return density;
  }
}
