package org.topbench.solver.times;

import java.util.random.RandomGenerator;
import org.topbench.solver.random.LogNormal;

/**
 * Log-normal times whose variance is in proportion to their mean.
 *
 * @param travel that proportion for a leg
 * @param service the same for a service
 */
record NoisyTimes(double travel, double service) implements TimeModel {
  double variance(Trip trip, double mean) {
    return (trip.isService() ? service : travel) * mean;
  }

  double around(Trip trip, double mean, RandomGenerator random) {
    return LogNormal.draw(mean, variance(trip, mean), random);
  }

  @Override
  public double sample(Trip trip, RandomGenerator random) {
    return around(trip, trip.nominal(), random);
  }

  @Override
  public double mean(Trip trip) {
    return trip.nominal();
  }

  @Override
  public double variance(Trip trip) {
    return variance(trip, trip.nominal());
  }
}
