package org.topbench.solver.savings;

import org.topbench.solver.random.RandomStream;

/**
 * Geometric positions, whose beta each construction draws uniformly from a range. A table would not
 * repay its making, so a position is the whole part of an exponential number.
 */
final class BetaRange implements Positions {
  private final RandomStream random = new RandomStream(0, 0);
  private final double from;
  private final double to;

  private double scale;

  BetaRange(double from, double to) {
    this.from = from;
    this.to = to;
  }

  @Override
  public void begin(long seed, long iteration) {
    random.reseed(seed, iteration);
    double beta = Math.min(1, from + (to - from) * random.nextDouble());
    scale = -1 / StrictMath.log1p(-beta);
  }

  @Override
  public int next() {
    return (int) (scale * random.nextExponential());
  }

  @Override
  public boolean memoryless() {
    return true;
  }
}
