package org.topbench.solver.rewards;

import org.topbench.solver.random.RandomStream;

/** Every customer has its own effect of being first and of being last, fixed by a seed. */
final class PerCustomerRewards extends NoisyRewards {
  private final double spread;
  private final long seed;

  PerCustomerRewards(double spread, double noise, long seed) {
    super(noise);
    this.spread = spread;
    this.seed = seed;
  }

  @Override
  public double expected(Visit visit) {
    double first = visit.first() ? effect(2L * visit.customer()) : 0;
    double last = visit.last() ? effect(2L * visit.customer() + 1) : 0;
    return visit.baseReward() * (1 + first + last);
  }

  private double effect(long index) {
    // Negative streams are used by no search, so equal seeds tell a learner nothing.
    return spread * (2 * new RandomStream(~seed, Long.MIN_VALUE + index).nextDouble() - 1);
  }
}
