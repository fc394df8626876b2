package org.topbench.solver.savings;

import java.util.function.BooleanSupplier;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.run.Outcome;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;

/** The savings heuristic without randomness: it always applies the most preferred merge. */
public record Greedy(Run run) implements Search {
  @Override
  public Outcome advance(Budget budget) {
    BooleanSupplier expired = () -> run.clock().expired(budget);
    Plan plan = GreedyStart.of(run.network(), run.settings(), expired).plan();
    Polisher.of(run.network(), run.settings())
        .ifPresent(polisher -> polisher.polish(plan, expired));

    return Outcome.of(plan, 1);
  }
}
