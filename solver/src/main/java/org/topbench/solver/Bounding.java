package org.topbench.solver;

import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.topbench.solver.bound.Bounds;
import org.topbench.solver.bound.ColumnGeneration;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.exact.Exact;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Solution;
import org.topbench.solver.model.UpperBound;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.run.Clock;

/** Spends a user's time on an upper bound: a brief search, column generation, and then a proof. */
record Bounding(double seconds, BooleanSupplier cancelled) {
  private static final double SEARCH_SHARE = 0.02;
  private static final long ITERATIONS_PER_CUSTOMER = 100;

  /** Takes any allowed plan of the instance. */
  UpperBound of(Instance instance, Solution known) {
    Clock clock = Clock.unwatched().inner(cancelled);
    DoubleSupplier left = () -> clock.secondsLeft(seconds);
    Network network = new Network(instance);
    Plan plan = network.plan(ColumnGeneration.takes(network) ? searched(network, known) : known);
    double kept = Exact.takes(network) ? seconds / 2 : 0;
    UpperBound bound = Bounds.of(network, plan, () -> left.getAsDouble() - kept);
    return kept > 0
            && bound.value() > network.solution(plan).reward(instance)
            && Exact.optimise(network, plan, () -> left.getAsDouble() <= 0)
        ? new UpperBound(network.solution(plan).reward(instance), Set.of())
        : bound;
  }

  private Solution searched(Network network, Solution known) {
    Instance instance = network.instance();
    try {
      Result found =
          Solver.of("lns")
              .budget(
                  new Budget(
                      ITERATIONS_PER_CUSTOMER * (1L + network.customers()), SEARCH_SHARE * seconds))
              .cancelWhen(cancelled)
              .solve(instance);
      return found.reward() > known.reward(instance) ? found.solution() : known;
    } catch (NoPlanException none) {
      return known;
    }
  }
}
