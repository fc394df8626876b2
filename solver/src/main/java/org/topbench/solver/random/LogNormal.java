package org.topbench.solver.random;

import java.util.random.RandomGenerator;

/** The log-normal distribution, by its own mean and variance. */
public final class LogNormal {
  private LogNormal() {}

  public static double draw(double mean, double variance, RandomGenerator random) {
    if (!(variance > 0 && mean > 0)) {
      return mean;
    }
    // The bound keeps a time next to 0 from overflowing.
    double spread = Math.log(1 + Math.min(variance / mean / mean, Double.MAX_VALUE));
    return mean * Math.exp(Math.sqrt(spread) * random.nextGaussian() - spread / 2);
  }
}
