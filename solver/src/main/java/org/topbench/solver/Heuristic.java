package org.topbench.solver;

import java.util.List;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Solution;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Settings;

/**
 * Your own algorithm, which runs under the name {@code class:NAME}. The class must be public, with
 * a public constructor without arguments. Each run gets a new object, and several may run at once.
 */
public interface Heuristic {
  /** Declares its settings, which become flags, sweep axes and the tuner's space. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * Returns the best plan that it finds. topbench checks and scores it.
   *
   * @param settings the values of its {@link #parameters}
   * @param seed the source of all its randomness
   * @param budget what the monitor holds it to, for an algorithm that paces itself
   */
  Solution solve(Instance instance, Settings settings, long seed, Budget budget, Monitor monitor);

  /** Keeps a run to its budget, and hears of its progress. Only topbench implements it. */
  interface Monitor {
    /** Counts an iteration, or returns false if the budget is spent or the run is cancelled. */
    boolean nextIteration();

    /** Reports a feasible plan that is better than all before it, for the convergence curves. */
    void improved(Solution plan);
  }
}
