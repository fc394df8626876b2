package org.topbench.solver.rewards;

import java.util.random.RandomGenerator;

/** A black box that pays its mean times a uniform factor around 1. */
abstract class NoisyRewards implements RewardModel {
  private final double width;

  /** Takes the factor's standard deviation. */
  NoisyRewards(double noise) {
    width = noise * Math.sqrt(12);
  }

  @Override
  public final double sample(Visit visit, RandomGenerator random) {
    return expected(visit) * (1 + width * (random.nextDouble() - 0.5));
  }
}
