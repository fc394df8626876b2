package org.topbench.solver;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.topbench.solver.model.Solution;
import org.topbench.solver.model.UpperBound;
import org.topbench.solver.rewards.Learned;
import org.topbench.solver.times.LearnedTimes;
import org.topbench.solver.times.Simulated;

/** A solution that has passed the feasibility check, with its value and what it cost to find. */
public final class Result {
  private final Solution solution;
  private final double reward;
  private final OptionalDouble expectedReward;
  private final Optional<Learned> learned;
  private final long iterations;
  private final double seconds;
  private final boolean provenOptimal;
  private final Optional<Simulated> simulated;
  private final Optional<LearnedTimes> learnedTimes;
  private final Optional<UpperBound> bound;

  Result(
      Solution solution,
      double reward,
      OptionalDouble expectedReward,
      Optional<Learned> learned,
      long iterations,
      double seconds,
      boolean provenOptimal,
      Optional<Simulated> simulated,
      Optional<LearnedTimes> learnedTimes) {
    this.bound = Optional.empty();
    this.solution = solution;
    this.reward = reward;
    this.expectedReward = expectedReward;
    this.learned = learned;
    this.iterations = iterations;
    this.seconds = seconds;
    this.provenOptimal = provenOptimal;
    this.simulated = simulated;
    this.learnedTimes = learnedTimes;
  }

  /** Copies a result, with a bound on its instance. */
  Result(Result other, UpperBound bound) {
    solution = other.solution;
    reward = other.reward;
    expectedReward = other.expectedReward;
    learned = other.learned;
    iterations = other.iterations;
    seconds = other.seconds;
    provenOptimal = other.provenOptimal || bound.value() <= reward;
    simulated = other.simulated;
    learnedTimes = other.learnedTimes;
    this.bound = Optional.of(bound);
  }

  Result valuedAs(Simulated value) {
    OptionalDouble mean = OptionalDouble.of(value.expectedReward());
    return new Result(
        solution,
        reward,
        mean,
        learned,
        iterations,
        seconds,
        false,
        Optional.of(value),
        learnedTimes);
  }

  public Solution solution() {
    return solution;
  }

  /** Returns the sum of base rewards. */
  public double reward() {
    return reward;
  }

  /**
   * Returns the mean reward under the black boxes, if any. It is exact unless it is {@link
   * #simulated}.
   */
  public OptionalDouble expectedReward() {
    return expectedReward;
  }

  /** Returns what a learning algorithm came to believe, unless no customer can be reached. */
  public Optional<Learned> learned() {
    return learned;
  }

  /**
   * Returns the plan's value under dynamic times, from draws that played no part in choosing it.
   */
  public Optional<Simulated> simulated() {
    return simulated;
  }

  /** Returns what a learning algorithm believes of the times, if it has planned for them. */
  public Optional<LearnedTimes> learnedTimes() {
    return learnedTimes;
  }

  public long iterations() {
    return iterations;
  }

  /**
   * Returns the wall time of solving, with the set-up but without that simulation or a {@link
   * Solver#bound}.
   */
  public double seconds() {
    return seconds;
  }

  /** Returns whether no plan is better: in expected reward, where there is a black box. */
  public boolean provenOptimal() {
    return provenOptimal;
  }

  /**
   * Returns what no plan can pass, under static rewards and times: after {@link Solver#bound}, and
   * from {@code exact}.
   */
  public Optional<UpperBound> upperBound() {
    return provenOptimal && expectedReward.isEmpty()
        ? Optional.of(new UpperBound(reward, Set.of()))
        : bound;
  }
}
