package org.topbench.solver.search;

import java.util.concurrent.atomic.AtomicBoolean;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;

/** Spares a test of quality the iterations after the one that decides it. */
public final class Target {
  private Target() {}

  /** Returns the reward of {@code lns}, which is cancelled once it has more than {@code target}. */
  public static double lnsUntilAbove(double target, Instance instance, long iterations) {
    AtomicBoolean passed = new AtomicBoolean();
    return Solver.of("lns")
        .budget(Budget.ofIterations(iterations))
        .onProgress((made, seconds, reward) -> passed.set(reward > target))
        .cancelWhen(passed::get)
        .solve(instance)
        .reward();
  }
}
