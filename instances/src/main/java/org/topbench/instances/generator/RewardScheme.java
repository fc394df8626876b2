package org.topbench.instances.generator;

import java.util.Random;

/** How rewards are given to customers. All are whole numbers from 1 to 100. */
public enum RewardScheme {
  /** Every customer pays 1. */
  EQUAL,
  /** Any reward, with equal chance. */
  UNIFORM,
  /** The further from the start, the more. */
  DISTANCE,
  /** Most pay up to 10, and one in ten pays 50 or more. */
  JACKPOT;

  private static final int MAX_REWARD = 100;
  private static final int SMALL_REWARD = 10;
  private static final double JACKPOT_CHANCE = 0.1;

  /** {@code remoteness} is the distance from the start as a share of the farthest customer's. */
  int draw(double remoteness, Random random) {
    return switch (this) {
      case EQUAL -> 1;
      case UNIFORM -> 1 + random.nextInt(MAX_REWARD);
      case DISTANCE -> 1 + (int) ((MAX_REWARD - 1) * remoteness);
      case JACKPOT ->
          random.nextDouble() < JACKPOT_CHANCE
              ? MAX_REWARD - random.nextInt(MAX_REWARD / 2 + 1)
              : 1 + random.nextInt(SMALL_REWARD);
    };
  }
}
