package org.topbench.solver.learning.rewards;

import static org.topbench.solver.learning.rewards.Evidence.SURPLUS;
import static org.topbench.solver.learning.rewards.Evidence.WIDTH;
import static org.topbench.solver.learning.rewards.Features.COUNT;
import static org.topbench.solver.learning.rewards.Features.OWN;

import java.util.Arrays;

/**
 * The posterior of one customer's own effects, given the common pattern. Customers are independent
 * given the pattern, so eliminating them one by one solves the whole model exactly in linear time.
 */
final class CustomerPosterior {
  private final Evidence evidence;
  private final Variances variances;
  private final Inverter inverter = new Inverter(OWN);
  private final double[][] products = new double[WIDTH][WIDTH];
  private final double[] prior = new double[OWN];
  private final double[][] ownCovariance = new double[OWN][OWN];
  // How much of each common effect, and of the surplus, the own effects would take over.
  private final double[][] takeover = new double[OWN][WIDTH];
  private final double[] effects = new double[WIDTH];
  private final double[][] moments = new double[WIDTH][WIDTH];
  private final double[][] taken = new double[OWN][COUNT];
  private int customer;
  private double size;

  CustomerPosterior(Evidence evidence, Variances variances) {
    this.evidence = evidence;
    this.variances = variances;
  }

  /** Turns to a customer, whose base reward is {@code size} times the typical one. */
  void load(int customer, double size) {
    this.customer = customer;
    this.size = size;
    for (double[] row : products) {
      Arrays.fill(row, 0);
    }
    for (int role = 0; role < RoutePosition.COUNT; role++) {
      if (evidence.count(customer, role) > 0) {
        evidence.addTo(products, customer, role, 1 / variances.noise(customer, role));
      }
    }
    for (int row = 0; row < WIDTH; row++) {
      for (int column = 0; column < row; column++) {
        products[column][row] = products[row][column];
      }
    }
    for (int own = 0; own < OWN; own++) {
      prior[own] = 1 / variances.own(customer, own);
    }
    inverter.invert(products, prior, ownCovariance);
    for (int own = 0; own < OWN; own++) {
      for (int column = 0; column < WIDTH; column++) {
        takeover[own][column] = Inverter.dot(ownCovariance[own], products[column], OWN);
      }
    }
  }

  /** Tells the pattern what the visits show once the own effects are allowed for. */
  void inform(Pattern pattern) {
    for (int row = 0; row < COUNT; row++) {
      for (int column = 0; column < COUNT; column++) {
        pattern.addPrecision(size, row, column, remaining(row, column));
      }
      pattern.addSurplus(size, row, remaining(row, SURPLUS));
    }
  }

  private double remaining(int row, int column) {
    double sum = products[row][column];
    for (int own = 0; own < OWN; own++) {
      sum -= products[row][own] * takeover[own][column];
    }
    return sum;
  }

  /** Returns the mean of an own effect, given a mean of the pattern. */
  double ownEffect(double[] pattern, int own) {
    double effect = takeover[own][SURPLUS];
    for (int feature = 0; feature < COUNT; feature++) {
      effect -= takeover[own][feature] * Pattern.effect(pattern, size, feature);
    }
    return effect;
  }

  /** Returns the same, or 0 unless its square is this many times its variance. */
  double ownEffectIfClear(double[] pattern, int own, double scepticism) {
    double effect = ownEffect(pattern, own);
    return effect * effect < scepticism * ownCovariance[own][own] ? 0 : effect;
  }

  /** Tallies the customer's own effects and squared errors, as the posterior expects them. */
  void tally(Pattern pattern) {
    for (int row = 0; row < COUNT; row++) {
      effects[row] = Pattern.effect(pattern.broad(), size, row);
      for (int column = 0; column < COUNT; column++) {
        moments[row][column] = pattern.covariance(size, row, column);
      }
    }
    for (int own = 0; own < OWN; own++) {
      for (int feature = 0; feature < COUNT; feature++) {
        taken[own][feature] = Inverter.dot(takeover[own], moments[feature], COUNT);
      }
    }
    for (int own = 0; own < OWN; own++) {
      double mean = ownEffect(pattern.broad(), own);
      effects[own] += mean;
      variances.tallyOwnEffect(customer, own, mean, ownCovariance(own, own));
    }
    completeMoments();
    for (int role = 0; role < RoutePosition.COUNT; role++) {
      double count = evidence.count(customer, role);
      if (count > 0) {
        variances.tallyErrors(customer, role, count, evidence.dot(moments, customer, role));
      }
    }
  }

  /** Returns the covariance of two own effects, the doubt about the pattern included. */
  private double ownCovariance(int row, int column) {
    return ownCovariance[row][column] + Inverter.dot(taken[row], takeover[column], COUNT);
  }

  /** Turns the pattern's covariance into the second moments of the total effects, and of -1. */
  private void completeMoments() {
    effects[SURPLUS] = -1;
    Arrays.fill(moments[SURPLUS], 0);
    for (int row = 0; row < WIDTH; row++) {
      for (int column = 0; column <= row; column++) {
        moments[row][column] += effects[row] * effects[column];
        if (column < OWN && row < COUNT) {
          moments[row][column] -= taken[column][row];
        }
        if (row < OWN) {
          moments[row][column] += ownCovariance(row, column) - taken[row][column];
        }
      }
    }
  }

  /**
   * Splits a weighted sum of the customer's total effects: adds the part that hangs on the pattern
   * to {@code patternWeights}, and returns the variance of the rest.
   */
  double split(double[] weights, double[] patternWeights) {
    for (int feature = 0; feature < COUNT; feature++) {
      double weight = weights[feature];
      for (int own = 0; own < OWN; own++) {
        weight -= weights[own] * takeover[own][feature];
      }
      patternWeights[feature] += size * weight;
      patternWeights[COUNT + feature] += weight;
    }
    double variance = 0;
    for (int own = 0; own < OWN; own++) {
      variance += weights[own] * Inverter.dot(ownCovariance[own], weights, OWN);
    }
    return variance;
  }
}
