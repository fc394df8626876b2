package org.topbench.solver.learning.rewards;

import java.util.Arrays;

/**
 * The posterior of the effects that all customers share. Each feature has two: one in proportion to
 * the base reward, and one that is the same for everyone.
 */
final class Pattern {
  static final int SIZE = 2 * Features.COUNT;

  /** The broad prior's variance, as a multiple of the mean squared surplus. */
  static final double BREADTH = 50;

  /** An effect is dropped unless its square is this many times its own error variance. */
  static final double SCEPTICISM = 2;

  /** An effect can hide among the others up to this many times its error variance when alone. */
  private static final double UNSEEN = 7;

  /** An effect that is shrunk to less than this share of itself is set to 0. */
  private static final double DROPPED = 1e-4;

  private static final double GREATEST_SHRINKAGE = 1e12;
  private static final int PRUNING_ROUNDS = 30;

  private final double[][] precision = new double[SIZE][SIZE];
  private final double[] weighted = new double[SIZE];
  private final double[] prior = new double[SIZE];
  private final Inverter inverter = new Inverter(SIZE);
  private final double[][] covariance = new double[SIZE][SIZE];
  private final double[] broad = new double[SIZE];
  private final double[][] prunedCovariance = new double[SIZE][SIZE];
  private final double[] pruned = new double[SIZE];

  void clear() {
    for (double[] row : precision) {
      Arrays.fill(row, 0);
    }
    Arrays.fill(weighted, 0);
  }

  /** Adds what a customer of this size tells of the product of two features' effects. */
  void addPrecision(double size, int row, int column, double amount) {
    precision[row][column] += size * size * amount;
    precision[Features.COUNT + row][column] += size * amount;
    precision[Features.COUNT + row][Features.COUNT + column] += amount;
  }

  void addSurplus(double size, int feature, double amount) {
    weighted[feature] += size * amount;
    weighted[Features.COUNT + feature] += amount;
  }

  /** Solves under a prior that hardly shrinks. */
  void solve(double surplus) {
    Arrays.fill(prior, 1 / (BREADTH * surplus));
    solve(covariance, broad);
  }

  private void solve(double[][] inverse, double[] mean) {
    inverter.invert(precision, prior, inverse);
    for (int row = 0; row < SIZE; row++) {
      mean[row] = Inverter.dot(inverse[row], weighted, SIZE);
    }
  }

  /**
   * Goes on from {@link #solve(double)} to shrink away the effects that the visits do not bear out,
   * by automatic relevance determination. That is what plans need: they would chase the noise.
   */
  void prune(double scepticism) {
    double ceiling = prior[0] * GREATEST_SHRINKAGE;
    double floor = prior[0] / BREADTH;
    solve(prunedCovariance, pruned);
    for (int round = 0; round < PRUNING_ROUNDS; round++) {
      for (int k = 0; k < SIZE; k++) {
        double determined = 1 - prior[k] * prunedCovariance[k][k];
        double wanted = scepticism * determined / (pruned[k] * pruned[k]);
        prior[k] = wanted > 0 && wanted < ceiling ? Math.max(floor, wanted) : ceiling;
      }
      solve(prunedCovariance, pruned);
    }
    for (int k = 0; k < SIZE; k++) {
      if (1 - prior[k] * prunedCovariance[k][k] < DROPPED) {
        pruned[k] = 0;
      }
    }
  }

  /**
   * Goes on from {@link #prune} to replace the broad posterior by one fit for intervals. Its prior
   * allows that a dropped effect is as large as the average one, or just too small to be seen.
   */
  void relax(double surplus) {
    double average = 0;
    for (double kept : prior) {
      average += 1 / (kept * SIZE);
    }
    for (int k = 0; k < SIZE; k++) {
      double unseen = UNSEEN / Math.max(precision[k][k], UNSEEN / (BREADTH * surplus));
      prior[k] = 1 / (1 / prior[k] + average + unseen);
    }
    solve(covariance, broad);
  }

  double[] broad() {
    return broad;
  }

  double[] pruned() {
    return pruned;
  }

  /** Returns a feature's effect on a customer of this size, under one of the two means. */
  static double effect(double[] mean, double size, int feature) {
    return size * mean[feature] + mean[Features.COUNT + feature];
  }

  /** Returns the broad covariance of two features' effects on a customer of this size. */
  double covariance(double size, int row, int column) {
    return size * effect(covariance[row], size, column)
        + effect(covariance[Features.COUNT + row], size, column);
  }

  /** Returns the broad posterior's mean squared error of a weighted sum of the pruned effects. */
  double squaredError(double[] weights) {
    double bias = Inverter.dot(weights, broad, SIZE) - Inverter.dot(weights, pruned, SIZE);
    double variance = 0;
    for (int row = 0; row < SIZE; row++) {
      variance += weights[row] * Inverter.dot(covariance[row], weights, SIZE);
    }
    return Math.max(0, variance) + bias * bias;
  }
}
