package org.topbench.solver.exact;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.topbench.solver.bound.Bounds;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.UpperBound;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;
import org.topbench.solver.run.BlackBox;
import org.topbench.solver.run.Outcome;
import org.topbench.solver.run.RiskParameters;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;
import org.topbench.solver.search.Evolution;

/**
 * Proves the optimum of a small instance, in expected reward where there is a black box. When time
 * or its fixed share of memory runs out, it returns its best plan with an upper bound.
 */
public record Exact(Run run) implements Search {
  public static final Budget DEFAULT_BUDGET = Budget.ofSeconds(30);

  // A set of customers is the bits of a long.
  static final int MAX_CUSTOMERS = Long.SIZE;

  /** What {@code lns} gets for each pair of customers, to find the plan to beat. */
  private static final long ITERATIONS_PER_PAIR = 10;

  /** The share of the time that is left for a bound, if the proof is not done by then. */
  private static final double BOUND_SHARE = 0.1;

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

  public static boolean takes(Network network) {
    return network.customers() <= MAX_CUSTOMERS && network.types() <= MAX_CUSTOMERS;
  }

  /** Improves a plan's base reward in place, and returns whether it is now proven optimal. */
  public static boolean optimise(Network network, Plan plan, BooleanSupplier expired) {
    return new Proof(network, Optional.empty(), new StepCounter(expired)).optimise(plan);
  }

  @Override
  public Outcome advance(Budget budget) {
    double seconds = (budget.limitsTime() ? budget : DEFAULT_BUDGET).seconds();
    DoubleSupplier left = () -> run.clock().secondsLeft(seconds);
    boolean bounded = run.blackBox().isEmpty() && run.settings().real(RiskParameters.SLACK) == 0;
    BooleanSupplier expired = () -> left.getAsDouble() <= (bounded ? BOUND_SHARE * seconds : 0);
    StepCounter counter = new StepCounter(expired);
    Optional<VisitValues> expected = run.blackBox().map(BlackBox::expected);
    Proof proof = new Proof(run.network(), expected, counter);
    // A good plan tightens the bounds, and is the answer if the proof cannot be finished.
    Evolution lns =
        new Evolution(
            new Run(run.network(), run.settings(), 0, run.workers(), run.clock().inner(expired)),
            any -> false);
    expected.ifPresent(lns::valueBy);
    long customers = run.network().customers();
    lns.evolve(Budget.ofIterations(ITERATIONS_PER_PAIR * customers * customers));
    Plan plan = lns.best();
    run.clock().offer(0, plan, proof.value(plan));
    boolean proven = proof.optimise(plan);

    Optional<UpperBound> bound =
        !proven && bounded && run.network().mandatory().missing(plan) == 0
            ? Optional.of(Bounds.of(run.network(), plan, left))
            : Optional.empty();
    return new Outcome(plan, counter.steps(), proven, Optional.empty(), bound);
  }
}
