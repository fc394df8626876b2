package org.topbench.solver.rewards;

import java.util.random.RandomGenerator;

/** A black box: what a visit really pays. An implementation must be safe to share among threads. */
public interface RewardModel {
  /** Draws what one visit pays. This is all that a learner gets to see. */
  double sample(Visit visit, RandomGenerator random);

  /** Returns the exact mean of {@link #sample}. Only the evaluation and the oracle read it. */
  double expected(Visit visit);
}
