package org.topbench.solver.search;

import org.topbench.solver.sampling.RandomStream;

/**
 * What route length costs, in units of reward. All of it has a price, since slack can later be
 * turned into reward. What passes the limit pays a penalty on top, which lets the search exchange
 * customers through plans that are slightly too long. A fixed toll in the penalty keeps the search
 * from settling on a plan that is too long by a hair.
 */
final class Prices {
  private static final double FIRST_PENALTY = 0.9;
  private static final double LEAST_PENALTY = 0.05;
  private static final double GREATEST_PENALTY = 1000;
  private static final double PENALTY_STEP = 0.09;
  private static final double FEASIBLE_SHARE = 0.8;

  private static final double TOLL = 0.15;

  private final double limit;
  private final double lengthPrice;
  private final double wantedOverlongShare;
  private double density;
  private double perUnit;
  private double penalty;
  private double toll;

  Prices(double limit, int routes, double lengthPrice) {
    this.limit = limit;
    this.lengthPrice = lengthPrice;
    wantedOverlongShare = 1 - StrictMath.pow(FEASIBLE_SHARE, 1.0 / routes);
  }

  /** Starts an annealing. A few start strict, for instances where a little excess gains a lot. */
  void reset(Scale scale, RandomStream random) {
    density = scale.density();
    toll = TOLL * scale.prize() / density;
    perUnit = lengthPrice * density;
    penalty = FIRST_PENALTY * density / (1 - random.nextDouble());
  }

  double perUnit() {
    return perUnit;
  }

  double penalty() {
    return penalty;
  }

  double of(double length) {
    return perUnit * length + (length > limit ? penalty * (toll + length - limit) : 0);
  }

  double ofChange(double length, double change) {
    return of(length + change) - of(length);
  }

  /** Moves the penalty so that the whole plan is feasible for a set share of the time. */
  void adapt(double overlongShare) {
    double pressure = Math.min(overlongShare / wantedOverlongShare - 1, 10);
    penalty *= 1 + PENALTY_STEP * pressure;
    penalty = Math.max(LEAST_PENALTY * density, Math.min(GREATEST_PENALTY * density, penalty));
  }

  /** Returns max(0, value) without a branch, which the processor could not predict. */
  static double positivePart(double value) {
    return 0.5 * (value + Math.abs(value));
  }
}
