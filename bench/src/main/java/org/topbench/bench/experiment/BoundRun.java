package org.topbench.bench.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Decimals;
import org.topbench.analysis.records.ReferenceFormat;
import org.topbench.analysis.records.RunRecord;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.problem.Wording;
import org.topbench.solver.NoPlanException;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.UpperBound;

/** Finds an instance's upper bound, and returns it in the row of the plan that it started from. */
public final class BoundRun {
  /** What {@code lns} gets before, as a share of the bound's time. */
  private static final double SEARCH_SHARE = 0.1;

  private static final long ITERATIONS_PER_NODE = 1000;

  private BoundRun() {}

  static RunRecord of(
      Problem problem, long seed, double seconds, boolean keepsRoutes, BooleanSupplier stopping) {
    Budget budget =
        new Budget(
            ITERATIONS_PER_NODE * problem.instance().size(),
            Math.ceil(1e6 * SEARCH_SHARE * seconds) / 1e6);
    Map<String, String> details = new HashMap<>();
    details.put(ReferenceFormat.EFFORT, Decimals.plain(budget.seconds()));
    details.put(ReferenceFormat.BOUND_EFFORT, Decimals.plain(seconds));
    Attempt attempt;
    try {
      Result result =
          Solver.of("lns")
              .seed(seed)
              .budget(budget)
              .bound(seconds)
              .cancelWhen(stopping)
              .solve(problem.instance());
      UpperBound bound = result.upperBound().orElseThrow();
      details.putAll(LearningDetails.of(result));
      details.put(ReferenceFormat.BOUND, Decimals.plain(bound.value()));
      details.put(ReferenceFormat.RELAXED, String.join(", ", relaxed(bound)));
      details.remove(ReferenceFormat.RELAXED, "");
      attempt =
          Attempt.solved(
              result.solution(), result.iterations(), result.seconds(), result.seconds());
    } catch (NoPlanException none) {
      attempt = Attempt.failed(Wording.of(String.valueOf(none.getMessage()), problem, 0), 0);
    }
    Configuration search =
        Configuration.of("lns")
            .withBudget(OptionalLong.of(budget.iterations()), OptionalDouble.of(budget.seconds()));
    return attempt.record(problem, search, seed, details, false, keepsRoutes);
  }

  /** Returns the rules that a bound has relaxed, in words such as "time windows". */
  public static List<String> relaxed(UpperBound bound) {
    return bound.relaxed().stream()
        .map(rule -> rule.name().toLowerCase(Locale.ROOT).replace('_', ' '))
        .toList();
  }
}
