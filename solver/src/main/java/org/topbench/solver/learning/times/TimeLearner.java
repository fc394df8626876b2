package org.topbench.solver.learning.times;

import java.util.List;
import java.util.random.RandomGenerator;
import org.topbench.solver.model.Instance;
import org.topbench.solver.random.LogNormal;
import org.topbench.solver.routes.Network;
import org.topbench.solver.times.TimeModel;
import org.topbench.solver.times.Trip;

/**
 * Learns what legs and services take from those that it is shown. Its beliefs change only in {@link
 * #fit}.
 *
 * <p>A log cannot part a service from the leg after it. So once it has seen one, it learns the two
 * as one trip, of which the service takes its usual share and the leg all the rest.
 */
public final class TimeLearner implements TimeModel {
  /** Trips that differ from their nominal times by less than this share in all are only rounded. */
  private static final double ROUNDING = 0.005;

  /** A fit waits for this many times the trips of the last, since fewer would change little. */
  private static final double GROWTH = 1.2;

  /** The least share of a trip that is left to its leg. */
  private static final double LEAST_SHARE = 0.01;

  private final Instance instance;
  private final TripLog legs = new TripLog();
  private final TripLog services = new TripLog();
  private final TimeEstimates ofLegs;
  private final TimeEstimates ofServices;
  private Delays delays = new Delays(1, 1);
  private boolean joined;
  private int servedAt = -1;
  private double served;
  private long trips;
  private long fitted;
  private double nominal;
  private double taken;
  private double deviation;

  public TimeLearner(Network network, boolean pooled) {
    instance = network.instance();
    int[][] nearby = pooled ? PooledTimes.nearby(network) : new int[0][];
    ofLegs = pooled ? new PooledTimes(network, nearby) : new MeanTimes();
    ofServices = pooled ? new PooledTimes(network, nearby) : new MeanTimes();
  }

  /** Takes a log, before any other trip. */
  public void observe(List<Delays.Span> spans) {
    joined = !spans.isEmpty();
    delays = joined ? Delays.of(spans) : delays;
    for (Delays.Span span : spans) {
      double expected = delays.travel() * span.travel() + delays.service() * span.service();
      legs.add(span.from(), span.to(), expected, span.start(), span.time());
      count(span.nominal(), span.time());
    }
  }

  public void observe(Trip trip, double time) {
    count(trip.nominal(), time);
    if (joined && trip.isService()) {
      servedAt = trip.from();
      served = time;
      return;
    }
    double before = servedAt == trip.from() ? served : 0;
    double expected =
        delays.travel() * trip.nominal() + (servedAt == trip.from() ? serviceBefore(trip) : 0);
    (trip.isService() ? services : legs)
        .add(trip.from(), trip.to(), expected, trip.start() - before, before + time);
    servedAt = -1;
  }

  private void count(double stated, double time) {
    trips++;
    nominal += stated;
    taken += time;
    deviation += Math.abs(time - stated);
  }

  /** Returns the usual time of the service that is learned as a part of this trip. */
  private double serviceBefore(Trip trip) {
    return joined ? delays.service() * instance.serviceTime(trip.from()) : 0;
  }

  /** Updates the beliefs, and returns whether they may have changed. */
  public boolean fit() {
    boolean due = (double) trips > GROWTH * (double) fitted && fitted < TripLog.CAPACITY;
    if (due) {
      fitted = trips;
      ofLegs.fit(legs);
      ofServices.fit(services);
    }
    return due;
  }

  /** Returns whether it has fitted trips that did not take their nominal times. */
  public boolean isSurprised() {
    return fitted > 0 && deviation > ROUNDING * nominal;
  }

  public long trips() {
    return trips;
  }

  /** Returns the time of all trips as a multiple of their nominal time. */
  public double factor() {
    return nominal > 0 ? taken / nominal : 1;
  }

  @Override
  public double mean(Trip trip) {
    double service = serviceBefore(trip);
    if (joined && trip.isService()) {
      return service;
    }
    double whole =
        (trip.isService() ? ofServices : ofLegs)
            .mean(
                trip.from(),
                trip.to(),
                service + delays.travel() * trip.nominal(),
                trip.start() - service);
    return Math.max(LEAST_SHARE * whole, whole - service);
  }

  @Override
  public double variance(Trip trip) {
    double service = serviceBefore(trip);
    return joined && trip.isService()
        ? 0
        : (trip.isService() ? ofServices : ofLegs)
            .variance(
                trip.from(),
                trip.to(),
                service + delays.travel() * trip.nominal(),
                trip.start() - service);
  }

  @Override
  public double sample(Trip trip, RandomGenerator random) {
    return LogNormal.draw(mean(trip), variance(trip), random);
  }
}
