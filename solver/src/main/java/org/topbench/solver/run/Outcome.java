package org.topbench.solver.run;

import java.util.Optional;
import org.topbench.solver.model.UpperBound;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.times.LearnedTimes;

/**
 * What a search has come to.
 *
 * @param plan its best plan, valid until the search advances again
 * @param iterations the iterations since the start of the run
 * @param proven whether no better plan exists
 * @param training what a learning algorithm has learned
 * @param bound what no plan can pass, where a proof was not finished
 */
public record Outcome(
    Plan plan,
    long iterations,
    boolean proven,
    Optional<Training> training,
    Optional<UpperBound> bound) {
  /**
   * A learner, with the number of whole plans and of single visits that it has observed.
   *
   * @param times what it believes of the plan's times, where it has planned for them
   * @param expected the plan's value under that belief
   */
  public record Training(
      Estimates learner,
      long observations,
      long visits,
      Optional<LearnedTimes> times,
      double expected) {}

  /** Makes the outcome of an algorithm that does not learn. */
  public Outcome(Plan plan, long iterations, boolean proven) {
    this(plan, iterations, proven, Optional.empty(), Optional.empty());
  }

  /** Returns the outcome of a heuristic, which proves nothing. */
  public static Outcome of(Plan plan, long iterations) {
    return new Outcome(plan, iterations, false);
  }
}
