package org.topbench.solver;

import java.util.Optional;
import java.util.OptionalDouble;
import org.topbench.solver.model.Solution;
import org.topbench.solver.rewards.Learned;

/** A solution that has passed the feasibility check, with its value and what it cost to find. */
public final class Result {
  private final Solution solution;
  private final double reward;
  private final OptionalDouble expectedReward;
  private final Optional<Learned> learned;
  private final long iterations;
  private final double seconds;
  private final boolean provenOptimal;

  Result(
      Solution solution,
      double reward,
      OptionalDouble expectedReward,
      Optional<Learned> learned,
      long iterations,
      double seconds,
      boolean provenOptimal) {
    this.solution = solution;
    this.reward = reward;
    this.expectedReward = expectedReward;
    this.learned = learned;
    this.iterations = iterations;
    this.seconds = seconds;
    this.provenOptimal = provenOptimal;
  }

  public Solution solution() {
    return solution;
  }

  /** Returns the sum of base rewards. */
  public double reward() {
    return reward;
  }

  /** Returns the exact mean reward under the black box, where there is one. */
  public OptionalDouble expectedReward() {
    return expectedReward;
  }

  /** Returns what a learning algorithm came to believe, unless no customer can be reached. */
  public Optional<Learned> learned() {
    return learned;
  }

  public long iterations() {
    return iterations;
  }

  /** Returns the wall time of solving, set-up included. */
  public double seconds() {
    return seconds;
  }

  /** Returns whether no plan is better: in expected reward, where there is a black box. */
  public boolean provenOptimal() {
    return provenOptimal;
  }
}
