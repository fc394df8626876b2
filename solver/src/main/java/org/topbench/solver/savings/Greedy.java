package org.topbench.solver.savings;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.network.Plan;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.run.Algorithm;
import org.topbench.solver.run.Outcome;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;

/** The savings heuristic without randomness: it always applies the most preferred merge. */
public final class Greedy implements Algorithm {
  @Override
  public String name() {
    return "greedy";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(SavingsParameters.ALPHA, SavingsParameters.POLISH);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.TIMED);
  }

  @Override
  public Budget defaultBudget() {
    return Budget.ofIterations(1);
  }

  @Override
  public Search start(Run run) {
    return budget -> {
      BooleanSupplier expired = () -> run.clock().expired(budget);
      Plan plan = GreedyStart.of(run.network(), run.settings(), expired).plan();
      if (run.settings().flag(SavingsParameters.POLISH)) {
        new Polisher(run.network()).polish(plan, expired);
      }

      return Outcome.of(plan, 1);
    };
  }
}
