package org.topbench.solver.routes;

import org.topbench.solver.model.Instance;
import org.topbench.solver.simulation.TripView;
import org.topbench.solver.times.Lateness;
import org.topbench.solver.times.TimeModel;

/**
 * A route's expected reward under random times, in one pass and without a draw. It carries the
 * mean, variance and skew of the clock from stop to stop, and takes the clock to be a shifted gamma
 * variable. It allocates nothing, and one serves one thread.
 */
public final class Forecast {
  private static final double GREATEST_SKEW = 2;
  private static final double LEAST_SKEW = 1e-3;

  /**
   * The share of its reward that a route loses, below nothing, for each deviation that it is too
   * unreliable.
   */
  private static final double UNRELIABLE = 0.01;

  private final Network network;
  private final Instance instance;
  private final TimeModel belief;
  private final boolean byClock;
  private final VisitValues values;
  private final boolean keeps;
  private final boolean timed;
  private final double leastScore;
  private final TripView trip = new TripView();

  private int vehicle;
  private int size;
  private int position;
  private int last;
  private double departure;
  private double deadline;
  // The clock's first three cumulants.
  private double mean;
  private double variance;
  private double third;
  private double length;
  private double busy;
  private double stake;
  private double kept;
  private double score;

  Forecast(
      Network network,
      TimeModel belief,
      boolean byClock,
      VisitValues values,
      Lateness lateness,
      double leastScore) {
    this.network = network;
    this.belief = belief;
    this.byClock = byClock;
    this.values = values;
    this.leastScore = leastScore;
    instance = network.instance();
    keeps = lateness == Lateness.KEEP;
    timed = network.timed();
  }

  public double of(Plan plan, int route) {
    begin(plan.vehicle(route), plan.size(route));
    for (int k = 0; k < plan.size(route); k++) {
      visit(plan.stop(route, k));
    }
    return end();
  }

  /** Starts a vehicle's route of this many customers. */
  private void begin(int driver, int stops) {
    vehicle = driver;
    size = stops;
    position = 0;
    last = network.start(vehicle);
    departure = network.rules().early(last);
    deadline = RouteRules.deadline(instance, instance.vehicle(vehicle), 0);
    mean = departure;
    variance = 0;
    third = 0;
    length = 0;
    busy = 0;
    stake = 0;
    kept = 0;
  }

  private void visit(int customer) {
    int node = network.node(customer);
    pass(network.node(last), node, network.nominal(last, customer));
    double value = values.of(customer, position++, size, mean - departure);
    if (timed) {
      value *= Normal.below(scoreOf(instance.close(node) + instance.tolerance()));
      waitFor(instance.open(node));
    }
    pass(node, node, instance.serviceTime(node));
    stake += value;
    kept += keeps ? value * Normal.below(scoreOf(deadline)) : 0;
    last = customer;
  }

  /** Returns the route's expected reward, or less than nothing if it is not reliable enough. */
  private double end() {
    int end = network.end(vehicle);
    pass(network.node(last), network.node(end), network.nominal(last, end));
    score = size == 0 ? Normal.REACH : scoreOf(deadline);
    if (score < leastScore) {
      return -UNRELIABLE * Math.abs(stake) * (1 + leastScore - score);
    }
    return keeps ? kept : stake * Normal.below(score);
  }

  private void pass(int from, int to, double nominal) {
    if (nominal == 0) {
      return;
    }
    double time = belief.mean(trip.of(from, to, nominal, mean));
    double spread = belief.variance(trip);
    if (byClock && variance > 0) {
      // An earlier and a later start show how this trip stretches or shrinks the doubt so far.
      double deviation = Math.sqrt(variance);
      double early = belief.mean(trip.of(from, to, nominal, mean - deviation));
      double late = belief.mean(trip.of(from, to, nominal, mean + deviation));
      double stretch = Math.max(0, 1 + (late - early) / (2 * deviation));
      time = (early + late) / 2;
      variance *= stretch * stretch;
      third *= stretch * stretch * stretch;
    }
    double ratio = time > 0 ? spread / time : 0;
    mean += time;
    variance += spread;
    // That of a log-normal time.
    third += ratio * (3 * spread + ratio * ratio);
    length += nominal;
    busy += time;
  }

  /** Clark's (1961) moments of the later of the clock and an opening. */
  private void waitFor(double open) {
    double deviation = Math.sqrt(variance);
    double lead = mean - open;
    if (lead <= -Normal.REACH * deviation) {
      mean = open;
      variance = 0;
      third = 0;
    } else if (lead < Normal.REACH * deviation) {
      double after = Normal.below(lead / deviation);
      double edge = deviation * Normal.density(lead / deviation);
      double beyond = lead * after + edge;
      mean = open + beyond;
      variance = Math.max(0, (lead * lead + variance) * after + lead * edge - beyond * beyond);
      third *= after;
    }
  }

  /**
   * Returns the normal deviate with the clock's chance of being within a limit, after Wilson and
   * Hilferty.
   */
  private double scoreOf(double limit) {
    double deviation = Math.sqrt(variance);
    double spare = limit - mean;
    if (!(Math.abs(spare) < 2 * Normal.REACH * deviation)) {
      return spare >= 0 ? Normal.REACH : -Normal.REACH;
    }
    double skew = skew();
    double z = (StrictMath.cbrt(1 + spare / deviation * skew / 2) - 1) * 6 / skew + skew / 6;
    return Math.max(-Normal.REACH, z);
  }

  double skew() {
    return variance > 0
        ? Math.max(LEAST_SKEW, Math.min(GREATEST_SKEW, third / (variance * Math.sqrt(variance))))
        : 0;
  }

  /** Returns a route's chance of ending in time. */
  public double onTime(Plan plan, int route) {
    of(plan, route);
    return Normal.below(score);
  }

  /**
   * Returns whether the last route misses its reliability, or is more likely than not to lose
   * everything.
   */
  public boolean isReckless() {
    return score < leastScore || (!keeps && score < 0);
  }

  /** Returns what it pays if it is on time. */
  double stake() {
    return stake;
  }

  /** Returns its nominal time without waiting. */
  double length() {
    return length;
  }

  /** Returns the time that this is believed to take. */
  double busy() {
    return busy;
  }

  /** Returns the mean time that it leaves before its deadline. */
  double spare() {
    return deadline - mean;
  }

  double span() {
    return deadline - departure;
  }

  double variance() {
    return variance;
  }
}
