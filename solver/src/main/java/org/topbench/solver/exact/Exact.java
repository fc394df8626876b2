package org.topbench.solver.exact;

import java.util.function.BooleanSupplier;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.run.BlackBox;
import org.topbench.solver.run.Outcome;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;
import org.topbench.solver.savings.Construction;
import org.topbench.solver.savings.Polisher;
import org.topbench.solver.savings.SavingsList;
import org.topbench.solver.savings.Selection;

/**
 * Proves the optimum of a small instance, in expected reward where there is a black box. When time
 * or its fixed share of memory runs out, it returns its best plan as unproven.
 */
public record Exact(Run run) implements Search {
  public static final Budget DEFAULT_BUDGET = Budget.ofSeconds(30);

  // A set of customers is the bits of a long.
  static final int MAX_CUSTOMERS = Long.SIZE;

  private static final double[] START_ALPHAS = {0.7, 0.9, 0.5, 0.3};
  private static final double START_BETA = 0.2;

  /** Refuses an instance that is past its reach. */
  public Exact {
    if (run.network().customers() > MAX_CUSTOMERS) {
      throw new InvalidInputException(
          "exact takes at most "
              + MAX_CUSTOMERS
              + " reachable customers, and this instance has "
              + run.network().customers()
              + "; use lns");
    }
    if (run.network().types() > MAX_CUSTOMERS) {
      throw new InvalidInputException(
          "exact takes at most " + MAX_CUSTOMERS + " types of vehicle; use lns");
    }
  }

  @Override
  public Outcome advance(Budget budget) {
    BooleanSupplier expired =
        () -> run.clock().expired(budget.limitsTime() ? budget : DEFAULT_BUDGET);
    StepCounter counter = new StepCounter(expired);
    Proof proof = new Proof(run.network(), run.blackBox().map(BlackBox::expected), counter);
    Plan plan = goodPlan(run.network(), proof, expired);
    run.clock().offer(0, plan, proof.value(plan));
    boolean proven = proof.optimise(plan);

    return new Outcome(plan, counter.steps(), proven);
  }

  /** A good plan tightens the bounds, and is the answer if the proof cannot be finished. */
  private static Plan goodPlan(Network network, Proof proof, BooleanSupplier expired) {
    SavingsList list = new SavingsList(network, Selection.FEASIBLE, 1);
    Construction construction = new Construction(list, START_BETA);
    Polisher polisher = new Polisher(network);
    Plan plan = new Plan(network);
    Plan best = new Plan(network);
    double bestValue = network.rules().merit(best, 0);
    for (double alpha : START_ALPHAS) {
      list.rank(alpha);
      for (int iteration = 0; iteration <= list.size(); iteration++) {
        construction.build(0, iteration, plan);
        polisher.polish(plan, expired);
        double value = network.rules().merit(plan, proof.value(plan));
        if (value > bestValue) {
          bestValue = value;
          best.copyFrom(plan);
        }
        if (expired.getAsBoolean()) {
          return best;
        }
      }
    }
    return best;
  }
}
