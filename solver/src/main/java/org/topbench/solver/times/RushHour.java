package org.topbench.solver.times;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.topbench.solver.model.Instance;

/**
 * Traffic that is slower during two parts of the day. A leg's noisy length is driven at the speed
 * of each moment, as in Ichoua, Gendreau and Potvin (2003), so leaving later never arrives earlier.
 */
final class RushHour implements TimeModel {
  /** Where the peaks begin and end, as shares of the day. */
  private static final double[] CHANGES = {0.15, 0.35, 0.65, 0.85};

  private final double peak;
  private final NoisyTimes noise;
  private final double[] changes = new double[CHANGES.length];

  /** Takes the share by which a leg takes longer at a peak. */
  RushHour(double peak, NoisyTimes noise, double dawn, double day) {
    this.peak = peak;
    this.noise = noise;
    Arrays.setAll(changes, k -> dawn + CHANGES[k] * day);
  }

  @Override
  public TimeModel on(Instance instance) {
    double dawn =
        instance.vehicleTypes().stream()
            .mapToDouble(vehicle -> instance.open(vehicle.start()))
            .min()
            .orElseThrow();
    return new RushHour(peak, noise, dawn, instance.tmax());
  }

  private double drive(Trip trip, double length) {
    double clock = trip.start();
    double left = length;
    for (int period = 0; !trip.isService() && period < changes.length; period++) {
      double pace = period % 2 == 0 ? 1 : 1 + peak;
      double room = changes[period] - clock;
      if (left * pace <= room) {
        return clock - trip.start() + left * pace;
      }
      if (room > 0) {
        left -= room / pace;
        clock = changes[period];
      }
    }
    return clock - trip.start() + left;
  }

  @Override
  public double sample(Trip trip, RandomGenerator random) {
    return drive(trip, noise.sample(trip, random));
  }

  /** This and the variance are to first order in the noise. */
  @Override
  public double mean(Trip trip) {
    return drive(trip, trip.nominal());
  }

  @Override
  public double variance(Trip trip) {
    double arrival = trip.start() + mean(trip);
    boolean atPeak =
        (arrival > changes[0] && arrival < changes[1])
            || (arrival > changes[2] && arrival < changes[3]);
    return noise.variance(trip) * (atPeak && !trip.isService() ? (1 + peak) * (1 + peak) : 1);
  }
}
