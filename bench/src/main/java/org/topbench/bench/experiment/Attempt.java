package org.topbench.bench.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.StoredRoutes;
import org.topbench.analysis.records.Trace;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Solution;
import org.topbench.solver.rewards.ExpectedReward;
import org.topbench.solver.times.Simulated;

/**
 * What an algorithm made of one run.
 *
 * @param solution the routes, which have passed the feasibility check; none after a failure
 * @param expectedReward their exact mean reward under the black box
 * @param iterations the iterations done
 * @param seconds the time of solving
 * @param wallSeconds the time that was measured, where {@code seconds} is a claim
 * @param failure why there is no solution
 * @param trace how the reward rose
 * @param details further facts to store
 */
public record Attempt(
    Solution solution,
    OptionalDouble expectedReward,
    long iterations,
    double seconds,
    double wallSeconds,
    Optional<String> failure,
    Trace trace,
    Map<String, String> details) {

  /** Returns an attempt of which only the routes and their cost are known. */
  public static Attempt solved(
      Solution solution, long iterations, double seconds, double wallSeconds) {
    return new Attempt(
        solution,
        OptionalDouble.empty(),
        iterations,
        seconds,
        wallSeconds,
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
        seconds,
        Optional.of(failure),
        Trace.EMPTY,
        Map.of());
  }

  /** Scores its routes, and returns the row to store, with some further details. */
  RunRecord record(
      Problem problem,
      Configuration configuration,
      long seed,
      Map<String, String> further,
      boolean traced,
      boolean keepsRoutes) {
    Map<String, String> details = new HashMap<>(this.details);

    details.putAll(further);
    if (keepsRoutes) {
      details.putAll(StoredPlan.details(problem.instance(), solution));
    }
    OptionalDouble expected = expectedReward;
    if (expected.isEmpty() && failure.isEmpty() && configuration.dynamic()) {
      expected =
          OptionalDouble.of(
              valued(problem.instance(), Conditions.of(configuration), seed, details));
    }
    return new RunRecord(
        problem.name(),
        configuration,
        seed,
        failure.isPresent() ? 0 : solution.reward(problem.instance()),
        expected,
        Experiment.bestKnown(problem),
        iterations,
        seconds,
        problem.instance().size(),
        failure,
        traced ? trace : Trace.EMPTY,
        details,
        OptionalDouble.of(wallSeconds),
        planHash(),
        keepsRoutes && failure.isEmpty()
            ? StoredRoutes.of(solution.routes())
            : StoredRoutes.ABSENT);
  }

  /** An external solver knows nothing of the black boxes, so its routes are valued here. */
  private double valued(
      Instance instance, Conditions conditions, long seed, Map<String, String> details) {
    Optional<Simulated> value =
        conditions.simulation(seed).map(each -> each.value(instance, solution));
    value.map(Conditions::details).ifPresent(details::putAll);
    return value
        .map(Simulated::expectedReward)
        .orElseGet(() -> ExpectedReward.of(instance, solution, conditions.rewards().orElseThrow()));
  }

  /** Returns a number that is equal for the same routes in any order, and 0 for a failure alone. */
  private int planHash() {
    List<List<Integer>> routes = solution.routes();
    long sum =
        RoutesHash.of(
            routes.size(),
            route -> routes.get(route).size(),
            (route, position) -> routes.get(route).get(position));
    return failure.isPresent() ? 0 : Long.hashCode(sum) | 1;
  }
}
