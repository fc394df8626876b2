package org.topbench.solver.learning.times;

import java.util.Arrays;

/**
 * An effect on trips with a value at each of some knots, such as places or hours, which is drawn
 * toward those of the neighbouring knots. A trip has the mean of those at a few of them.
 * Cross-validation decides how hard it is drawn, and whether there is an effect at all.
 */
final class SmoothEffect {
  /** The weights of the neighbours that are tried, in mean trips. */
  private static final double[] STIFFNESS = {16, 4, 1, 0.25};

  /** The share of that weight which draws toward 0. */
  private static final double RIDGE = 0.03;

  private static final int SWEEPS = 20;
  private static final double DAMPING = 0.7;

  /** The standard errors by which an effect has to predict better than none. */
  private static final double EVIDENCE = 1.5;

  private static final int ALL = 2;

  // Each trip's knots, one after the other.
  private final int[] knots;
  private final int perTrip;

  private final int[][] neighbours;
  private final double[] values;
  private final double[] precision;
  private final double[] pull;
  private final double[] doubt;
  private double stiffness;

  SmoothEffect(int[][] neighbours, int perTrip) {
    this.perTrip = perTrip;
    knots = new int[perTrip * TripLog.CAPACITY];
    this.neighbours = neighbours.clone();
    values = new double[neighbours.length];
    precision = new double[values.length];
    pull = new double[values.length];
    doubt = new double[values.length];
  }

  void place(int trip, int index, int knot) {
    knots[trip * perTrip + index] = knot;
  }

  double at(int knot) {
    return values[knot];
  }

  double ofTrip(int trip) {
    double sum = 0;
    for (int slot = trip * perTrip; slot < (trip + 1) * perTrip; slot++) {
      sum += values[knots[slot]];
    }
    return sum / perTrip;
  }

  /** Returns the error variance of a knot's value, for a noise of 1 on a mean trip. */
  double doubt(int knot) {
    return doubt[knot];
  }

  boolean isPresent() {
    return stiffness > 0;
  }

  /**
   * Chooses the stiffness and fits it to what other effects leave unexplained. Weights have a mean
   * of 1.
   */
  void select(double[] residuals, double[] weights, int count) {
    double chosen = 0;
    double best = 0;
    for (double tried : STIFFNESS) {
      stiffness = tried;
      double gain = 0;
      double squares = 0;
      for (int fold = 0; fold < ALL; fold++) {
        solve(residuals, weights, count, fold);
        for (int k = 0; k < count; k++) {
          double predicted = foldOf(k) == fold ? 0 : ofTrip(k);
          double own = weights[k] * predicted * (2 * residuals[k] - predicted);
          gain += own;
          squares += own * own;
        }
      }
      if (gain > best && gain > EVIDENCE * Math.sqrt(squares)) {
        best = gain;
        chosen = tried;
      }
    }
    stiffness = chosen;
    refit(residuals, weights, count);
  }

  void refit(double[] residuals, double[] weights, int count) {
    solve(residuals, weights, isPresent() ? count : 0, ALL);
    for (int knot = 0; knot < values.length; knot++) {
      doubt[knot] = isPresent() ? 1 / (precision[knot] + stiffness) : 0;
    }
  }

  /** Scrambled, since a plan that is driven again repeats its trips at fixed distances. */
  private static int foldOf(int trip) {
    return Integer.bitCount(trip * 0x9e3779b1) & 1;
  }

  private void solve(double[] residuals, double[] weights, int count, int fold) {
    Arrays.fill(values, 0);
    for (int sweep = 0; count > 0 && sweep < SWEEPS; sweep++) {
      Arrays.fill(precision, 0);
      Arrays.fill(pull, 0);
      for (int k = 0; k < count; k++) {
        if (fold == ALL || foldOf(k) == fold) {
          double weight = weights[k] / perTrip;
          double error = weight * (residuals[k] - ofTrip(k));
          for (int slot = k * perTrip; slot < (k + 1) * perTrip; slot++) {
            pull[knots[slot]] += error;
            precision[knots[slot]] += weight;
          }
        }
      }
      for (int knot = 0; knot < values.length; knot++) {
        double around = 0;
        for (int neighbour : neighbours[knot]) {
          around += values[neighbour] / neighbours[knot].length;
        }
        double force = pull[knot] + stiffness * ((1 - RIDGE) * around - values[knot]);
        values[knot] += force / (DAMPING * precision[knot] + stiffness);
      }
    }
  }
}
