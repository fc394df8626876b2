package org.topbench.solver.run;

import org.topbench.solver.budget.Budget;

/** An algorithm at work on one instance. */
@FunctionalInterface
public interface Search {
  /**
   * Searches until the budget, counted from the start of the run, is spent. Only a resumable
   * algorithm is asked again, with a larger budget.
   */
  Outcome advance(Budget budget);
}
