package org.topbench.solver.rewards;

import java.util.random.RandomGenerator;

/** The paper's triangles read as reward units. A visit never pays less than 0. */
record AbsolutePaperRewards(Triangle bonus, Triangle penalty) implements RewardModel {
  private static final double GAUSS_NODE = Math.sqrt(0.6);

  @Override
  public double sample(Visit visit, RandomGenerator random) {
    double gain = visit.first() ? bonus.sample(random) : 0;
    double loss = visit.last() ? penalty.sample(random) : 0;
    return Math.max(0, visit.baseReward() + gain - loss);
  }

  @Override
  public double expected(Visit visit) {
    double base = visit.baseReward();
    double gain = visit.first() ? bonus.mean() : 0;
    if (!visit.last()) {
      return base + gain;
    }
    // The floor at 0 forgives the part of the penalty that the visit cannot pay.
    double forgiven = gain > 0 ? forgivenAfterBonus(base) : penalty.meanExcess(base);
    return Math.max(0, base + gain - penalty.mean() + forgiven);
  }

  /** Integrates over the bonus, piece by piece between the corners of the two triangles. */
  private double forgivenAfterBonus(double base) {
    double end = Math.min(bonus.max(), penalty.max() - base);
    if (end <= 0) {
      return 0;
    }
    double corner = Math.min(end, bonus.mode());
    double other = Math.min(end, Math.max(0, penalty.mode() - base));
    double lower = Math.min(corner, other);
    double upper = Math.max(corner, other);
    return piece(base, 0, lower) + piece(base, lower, upper) + piece(base, upper, end);
  }

  /** Applies the three-point Gauss rule, which is exact here: the integrand is a quartic. */
  private double piece(double base, double from, double to) {
    if (to <= from) {
      return 0;
    }
    double middle = (from + to) / 2;
    double half = (to - from) / 2;
    double sides =
        integrand(base, middle - half * GAUSS_NODE) + integrand(base, middle + half * GAUSS_NODE);
    return half * (5 * sides + 8 * integrand(base, middle)) / 9;
  }

  private double integrand(double base, double gain) {
    return gain < bonus.max() ? bonus.density(gain) * penalty.meanExcess(base + gain) : 0;
  }
}
