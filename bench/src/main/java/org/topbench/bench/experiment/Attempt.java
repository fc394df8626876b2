package org.topbench.bench.experiment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.topbench.analysis.records.Trace;
import org.topbench.solver.model.Solution;

/**
 * What a contestant made of one run.
 *
 * @param solution the routes, which have passed the feasibility check; none after a failure
 * @param expectedReward their exact mean reward under the black box
 * @param iterations the iterations done
 * @param seconds the time of solving
 * @param failure why there is no solution
 * @param trace how the reward rose
 * @param details further facts to store
 */
public record Attempt(
    Solution solution,
    OptionalDouble expectedReward,
    long iterations,
    double seconds,
    Optional<String> failure,
    Trace trace,
    Map<String, String> details) {

  /** Returns an attempt of which only the routes and their cost are known. */
  public static Attempt solved(Solution solution, long iterations, double seconds) {
    return new Attempt(
        solution,
        OptionalDouble.empty(),
        iterations,
        seconds,
        Optional.empty(),
        Trace.EMPTY,
        Map.of());
  }

  public static Attempt failed(String failure, double seconds) {
    return new Attempt(
        new Solution(List.of()),
        OptionalDouble.empty(),
        0,
        seconds,
        Optional.of(failure),
        Trace.EMPTY,
        Map.of());
  }
}
