package org.topbench.solver.routes;

import java.util.Arrays;

/** The standard normal distribution, from a table. */
final class Normal {
  /** Beyond this many standard deviations, a chance counts as 0 or 1. */
  static final double REACH = 6;

  private static final int STEPS_PER_UNIT = 128;
  private static final int STEPS = (int) (2 * REACH * STEPS_PER_UNIT);
  private static final double[] BELOW = tabulate();

  private Normal() {}

  private static double[] tabulate() {
    double[] table = new double[STEPS + 1];
    for (int step = 1; step <= STEPS; step++) {
      double middle = (step - 0.5) / STEPS_PER_UNIT - REACH;
      table[step] = table[step - 1] + StrictMath.exp(-middle * middle / 2);
    }
    double total = table[STEPS];
    Arrays.setAll(table, step -> table[step] / total);
    return table;
  }

  static double below(double z) {
    if (!(Math.abs(z) < REACH)) {
      return z > 0 ? 1 : 0;
    }
    double at = (z + REACH) * STEPS_PER_UNIT;
    int step = Math.min(STEPS - 1, (int) at);
    return BELOW[step] + (at - step) * (BELOW[step + 1] - BELOW[step]);
  }

  static double density(double z) {
    double half = 0.5 / STEPS_PER_UNIT;
    return (below(z + half) - below(z - half)) * STEPS_PER_UNIT;
  }

  static double quantile(double chance) {
    int step = Arrays.binarySearch(BELOW, chance);
    return (double) (step < 0 ? ~step : step) / STEPS_PER_UNIT - REACH;
  }
}
