package org.topbench.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.budget.ProgressListener;
import org.topbench.solver.model.Instance;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.rewards.History;
import org.topbench.solver.rewards.RewardModel;
import org.topbench.solver.times.Lateness;
import org.topbench.solver.times.TimeModel;

/** What a {@link Solver} sets up and runs: a built-in algorithm, or a user's class. */
interface Engine {
  /** All that a solver is set to, beside its budget. */
  record Setup(
      Settings settings,
      long seed,
      int threads,
      Optional<RewardModel> rewards,
      Optional<TimeModel> times,
      Lateness lateness,
      Optional<History> history,
      Optional<ProgressListener> listener,
      BooleanSupplier cancelled) {}

  /**
   * Makes one run, and returns its checked result at each budget. Only a resumable one gets
   * several.
   */
  List<Result> solve(Instance instance, List<Budget> rising, Setup setup);
}
