package org.topbench.solver.learning.rewards;

import java.util.Arrays;

/**
 * How noisy visits are in each role, and how much customers differ from the common pattern. Both
 * are estimated from the visits (empirical Bayes), in rounds of tallying and updating.
 */
final class Variances {
  /** The shares of a variance that do not grow with the base reward, of which one is chosen. */
  private static final double[] FLAT_SHARES = {0.01, 0.1, 0.5, 1};

  /** A role with less than this share of the greatest noise tells nothing of the flat share. */
  private static final double QUIET = 0.05;

  /** Noise is kept above this share of the surplus, so that the algebra stays well-conditioned. */
  private static final double LEAST_NOISE = 1e-4;

  /** Until the visits say otherwise, each own effect varies by this share of the noise. */
  private static final double PRESUMED_OWN = 0.1;

  /** The presumptions weigh as much as this many observations. */
  private static final double PRESUMPTION_WEIGHT = 0.5;

  private final double[] sizes;
  private final double[][] logScales;
  private final double[] noise = new double[RoutePosition.COUNT];
  private final double[] own = new double[Features.OWN];
  private int flatShare = 1;
  private double surplus;

  private final double[] visits = new double[RoutePosition.COUNT];
  private final double[][] errors = new double[FLAT_SHARES.length][RoutePosition.COUNT];
  private final double[][] logScaleSums = new double[FLAT_SHARES.length][RoutePosition.COUNT];
  private final double[] ownSquares = new double[Features.OWN];
  private final double[] ownDetermined = new double[Features.OWN];

  /** Takes each customer's base reward as a multiple of the mean. */
  Variances(double[] sizes) {
    this.sizes = sizes;
    logScales = new double[FLAT_SHARES.length][sizes.length];
    for (int share = 0; share < FLAT_SHARES.length; share++) {
      for (int customer = 0; customer < sizes.length; customer++) {
        logScales[share][customer] = StrictMath.log(scale(customer, share));
      }
    }
    Arrays.fill(noise, 1);
    Arrays.fill(own, 1);
  }

  private double scale(int customer, int share) {
    double size = sizes[customer];
    return FLAT_SHARES[share] + (1 - FLAT_SHARES[share]) * size * size;
  }

  double noise(int customer, int role) {
    return noise[role] * scale(customer, flatShare);
  }

  /** Returns the variance of a customer's own effect before any visit to it. */
  double own(int customer, int feature) {
    return own[feature] * scale(customer, flatShare);
  }

  /** Returns the mean squared surplus of a visit, which sets the scale of every prior. */
  double surplus() {
    return surplus;
  }

  /** Measures the surplus. The first that is not 0 gives the variances their starting values. */
  void measure(Evidence evidence) {
    double sum = 0;
    for (int customer = 0; customer < sizes.length; customer++) {
      for (int role = 0; evidence.seen(customer) && role < RoutePosition.COUNT; role++) {
        sum += evidence.squaredSurplus(customer, role) / scale(customer, flatShare);
      }
    }
    boolean starting = surplus == 0;
    surplus = sum / (double) Math.max(1, evidence.visits());
    if (starting && surplus > 0) {
      Arrays.fill(noise, surplus);
      Arrays.fill(own, surplus);
    }
  }

  void tallyErrors(int customer, int role, double count, double squaredError) {
    visits[role] += count;
    for (int share = 0; share < FLAT_SHARES.length; share++) {
      errors[share][role] += Math.max(0, squaredError) / scale(customer, share);
      logScaleSums[share][role] += count * logScales[share][customer];
    }
  }

  void tallyOwnEffect(int customer, int feature, double mean, double variance) {
    ownSquares[feature] += mean * mean / scale(customer, flatShare);
    ownDetermined[feature] += Math.max(0, 1 - variance / own(customer, feature));
  }

  /** Sets the noise by expectation-maximisation, and the own effects by MacKay's fixed point. */
  void update() {
    chooseFlatShare();
    double overall = 0;
    double all = 0;
    for (int role = 0; role < RoutePosition.COUNT; role++) {
      overall += errors[flatShare][role];
      all += visits[role];
    }
    overall = (overall + PRESUMPTION_WEIGHT * surplus) / (all + PRESUMPTION_WEIGHT);
    for (int role = 0; role < RoutePosition.COUNT; role++) {
      noise[role] =
          Math.max(LEAST_NOISE * surplus, (errors[flatShare][role] + overall) / (visits[role] + 1));
    }
    for (int feature = 0; feature < Features.OWN; feature++) {
      own[feature] =
          (ownSquares[feature] + PRESUMPTION_WEIGHT * PRESUMED_OWN * overall)
              / (ownDetermined[feature] + PRESUMPTION_WEIGHT);
    }
    clearTallies();
  }

  private void chooseFlatShare() {
    double loudest = 0;
    for (int role = 0; role < RoutePosition.COUNT; role++) {
      loudest = Math.max(loudest, errors[flatShare][role] / Math.max(1, visits[role]));
    }
    int best = flatShare;
    for (int share = 0; share < FLAT_SHARES.length; share++) {
      if (deviance(share, loudest) < deviance(best, loudest)) {
        best = share;
      }
    }
    flatShare = best;
  }

  private double deviance(int share, double loudest) {
    double sum = 0;
    for (int role = 0; role < RoutePosition.COUNT; role++) {
      if (errors[flatShare][role] > QUIET * loudest * visits[role]) {
        sum += visits[role] * StrictMath.log(errors[share][role]) + logScaleSums[share][role];
      }
    }
    return sum;
  }

  private void clearTallies() {
    Arrays.fill(visits, 0);
    Arrays.fill(ownSquares, 0);
    Arrays.fill(ownDetermined, 0);
    for (int share = 0; share < FLAT_SHARES.length; share++) {
      Arrays.fill(errors[share], 0);
      Arrays.fill(logScaleSums[share], 0);
    }
  }
}
