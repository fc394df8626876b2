package org.topbench.solver.search;

import org.topbench.solver.routes.Network;
import org.topbench.solver.search.SearchConstants.Rebuilding;

/**
 * The units in which temperatures and prices are given, so that one setting suits any instance.
 * They follow the best plan so far.
 */
final class RewardScale {

  private final Network network;
  private double prize;
  private double density;

  RewardScale(Network network) {
    this.network = network;
  }

  void follow(Individual best, Valuation valuation) {
    double total = best.value();
    int count = best.visits();
    if (total <= 0) {
      count = network.customers();
      total = 0;
      for (int customer = 0; customer < count; customer++) {
        total += valuation.prize(customer);
      }
    }
    double usable = network.rules().usableTime(Rebuilding.LOST_SHARE_OF_DIRECT_TRIP);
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
