package org.topbench.solver.learning;

import java.util.random.RandomGenerator;
import org.topbench.solver.random.LogNormal;
import org.topbench.solver.routes.Network;
import org.topbench.solver.times.TimeModel;
import org.topbench.solver.times.Trip;

/**
 * Learns what legs and services take from those that it is shown. Its beliefs change only in {@link
 * #fit}.
 */
final class TimeLearner implements TimeModel {
  /** Trips that differ from their nominal times by less than this share in all are only rounded. */
  private static final double ROUNDING = 0.005;

  /** A fit waits for this many times the trips of the last, since fewer would change little. */
  private static final double GROWTH = 1.2;

  private final TripLog legs = new TripLog();
  private final TripLog services = new TripLog();
  private final TimeEstimates ofLegs;
  private final TimeEstimates ofServices;
  private long trips;
  private long fitted;
  private double nominal;
  private double taken;
  private double deviation;

  TimeLearner(Network network, boolean pooled) {
    int[][] nearby = pooled ? PooledTimes.nearby(network) : new int[0][];
    ofLegs = pooled ? new PooledTimes(network, nearby) : new MeanTimes();
    ofServices = pooled ? new PooledTimes(network, nearby) : new MeanTimes();
  }

  void observe(Trip trip, double time) {
    (trip.isService() ? services : legs).add(trip, time);
    trips++;
    nominal += trip.nominal();
    taken += time;
    deviation += Math.abs(time - trip.nominal());
  }

  /** Updates the beliefs, and returns whether they may have changed. */
  boolean fit() {
    boolean due = (double) trips > GROWTH * (double) fitted && fitted < TripLog.CAPACITY;
    if (due) {
      fitted = trips;
      ofLegs.fit(legs);
      ofServices.fit(services);
    }
    return due;
  }

  /** Returns whether it has fitted trips that did not take their nominal times. */
  boolean isSurprised() {
    return fitted > 0 && deviation > ROUNDING * nominal;
  }

  long trips() {
    return trips;
  }

  /** Returns the time of all trips as a multiple of their nominal time. */
  double factor() {
    return nominal > 0 ? taken / nominal : 1;
  }

  @Override
  public double mean(Trip trip) {
    return (trip.isService() ? ofServices : ofLegs).mean(trip);
  }

  @Override
  public double variance(Trip trip) {
    return (trip.isService() ? ofServices : ofLegs).variance(trip);
  }

  @Override
  public double sample(Trip trip, RandomGenerator random) {
    return LogNormal.draw(mean(trip), variance(trip), random);
  }
}
