package org.topbench.instances.generator;

import java.util.Random;

/** How rewards are given to customers. The first four give whole numbers from 1 to 100. */
public enum RewardScheme {
  /** Every customer pays 1. */
  EQUAL,
  /** Any reward, with equal chance. */
  UNIFORM,
  /** The further from the start, the more. */
  DISTANCE,
  /** Most pay up to 10, and one in ten pays 50 or more. */
  JACKPOT,
  /** Uniform, but the first three customers pay a power of ten more, from 10^2 to 10^9. */
  PRIORITY,
  /** Uniform, but one in ten pays a thousand times as much, and one in thirty a million times. */
  TIERS,
  /** Pareto's heavy tail from 10 up, with a mean but no variance. */
  PARETO,
  /** Uniform, but seven in ten pay nothing. */
  ZEROS,
  /** Uniform, in billionths. */
  TINY;

  private static final int MAX_REWARD = 100;
  private static final int SMALL_REWARD = 10;
  private static final double JACKPOT_CHANCE = 0.1;
  private static final int PRIORITY_CUSTOMERS = 3;
  private static final int LEAST_POWER = 2;
  private static final int POWERS = 8;
  private static final double TOP_TIER_CHANCE = 1.0 / 30;
  private static final double MIDDLE_TIER_CHANCE = 0.1;
  private static final double PARETO_SHAPE = 1.5;
  private static final double ZERO_CHANCE = 0.7;

  /** Takes each customer's distance from the start, as a share of the farthest one's. */
  double[] draw(double[] remoteness, Random random) {
    double[] rewards = new double[remoteness.length];
    for (int customer = 0; customer < rewards.length; customer++) {
      rewards[customer] = draw(remoteness[customer], random);
    }
    if (this == PRIORITY) {
      double bonus = StrictMath.pow(10, LEAST_POWER + random.nextInt(POWERS));
      for (int customer = 0; customer < Math.min(PRIORITY_CUSTOMERS, rewards.length); customer++) {
        rewards[customer] += bonus;
      }
    }
    return rewards;
  }

  private double draw(double remoteness, Random random) {
    return switch (this) {
      case EQUAL -> 1;
      case UNIFORM, PRIORITY -> uniform(random);
      case DISTANCE -> 1 + (int) ((MAX_REWARD - 1) * remoteness);
      case JACKPOT ->
          random.nextDouble() < JACKPOT_CHANCE
              ? MAX_REWARD - random.nextInt(MAX_REWARD / 2 + 1)
              : 1 + random.nextInt(SMALL_REWARD);
      case TIERS -> tier(random.nextDouble()) * uniform(random);
      case PARETO ->
          Math.floor(SMALL_REWARD / StrictMath.pow(1 - random.nextDouble(), 1 / PARETO_SHAPE));
      case ZEROS -> random.nextDouble() < ZERO_CHANCE ? 0 : uniform(random);
      case TINY -> uniform(random) / 1e9;
    };
  }

  private static double uniform(Random random) {
    return 1 + random.nextInt(MAX_REWARD);
  }

  private static double tier(double draw) {
    if (draw < TOP_TIER_CHANCE) {
      return 1e6;
    }
    return draw < TOP_TIER_CHANCE + MIDDLE_TIER_CHANCE ? 1e3 : 1;
  }
}
