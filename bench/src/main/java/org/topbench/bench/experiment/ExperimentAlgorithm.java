package org.topbench.bench.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.topbench.analysis.records.Configuration;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.parameters.Trait;

/** Something that an experiment can run: a built-in algorithm, or another program. */
public interface ExperimentAlgorithm {
  String name();

  /** Returns the command of an external solver, which may not change during an experiment. */
  Optional<String> command();

  /** Returns the files that hold an external solver's code, by the names that its command has. */
  Map<String, Path> codeFiles();

  Set<String> parameters();

  boolean has(Trait trait);

  Budget defaultBudget();

  /** Returns every parameter's canonical value, with defaults for those not given. */
  Map<String, String> settings(Map<String, String> given);

  /**
   * Returns an attempt for each configuration. Several threads may call this at once.
   *
   * @param rising configurations that differ in their budgets alone, each within the next
   */
  List<Attempt> attempt(
      Problem problem, List<Configuration> rising, long seed, BooleanSupplier cancelled)
      throws IOException, InterruptedException;

  static Budget budgetOf(Configuration configuration) {
    return new Budget(
        configuration.iterations().orElse(Long.MAX_VALUE),
        configuration.seconds().orElse(Double.POSITIVE_INFINITY));
  }
}
