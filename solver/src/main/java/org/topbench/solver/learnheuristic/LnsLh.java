package org.topbench.solver.learnheuristic;

import java.util.Optional;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.learning.LearningParameters;
import org.topbench.solver.learning.Trainer;
import org.topbench.solver.routes.Outlook;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;
import org.topbench.solver.run.Outcome;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;
import org.topbench.solver.search.Evolution;
import org.topbench.solver.search.large.LargeSearch;

/**
 * LNS-LH's schedule: learn from quick plans, search at length, check the result with the last
 * observations, and finish on the final estimates. The oracle keeps to the same schedule.
 */
public final class LnsLh implements Search {
  private static final int ROUNDS = 3;

  /** Each round's quick search, as a share of the budget. */
  private static final double ROUND_SEARCH = 0.015;

  /** The most of a time budget that one round of observing may take. */
  private static final double ROUND_OBSERVING = 0.04;

  /** The share of the budget after which the long search's plan is checked. */
  private static final double CHECKPOINT = 0.85;

  /** One observation in so many is of the best plan itself, and the others are of variations. */
  private static final int PLAIN_EVERY = 4;

  /**
   * Below this {@link RewardDeviation}, good plans are good static plans with small changes. The
   * search of base rewards finds those sooner, so the estimates take over only at the checkpoint.
   */
  private static final double SLIGHT = 0.035;

  /** With this many iterations for each pair of customers, the static search has done its part. */
  private static final long STATIC_ITERATIONS_PER_PAIR = 10;

  private final Run run;
  private final Trainer trainer;
  private final VisitValues estimates;
  private final Evolution evolution;
  private final Explorer explorer;
  private final boolean mayBeSteered;
  private final Plan ranked;
  private Optional<Outlook> outlook = Optional.empty();
  private double rankedValue;
  private boolean steered;
  private long observed;

  public LnsLh(Run run) {
    this.run = run;
    trainer = new Trainer(run);
    estimates = trainer.learner().estimates();
    evolution = new Evolution(run, LargeSearch::takeOver);
    explorer = new Explorer(run.network(), trainer.learner(), run.seed());
    mayBeSteered = LearningParameters.steer(run.settings());
    ranked = new Plan(run.network());
    rankedValue = merit(ranked);
  }

  @Override
  public Outcome advance(Budget budget) {
    if (trainer.remaining() == 0 && deviation() == 0 && trainer.times().isEmpty()) {
      evolution.evolve(budget);
      return trainer.outcome(evolution.best(), evolution.iterations());
    }
    if (!mayBeSteered) {
      evolution.onFinished(this::rank);
    }
    long allowance = trainer.unlimited() ? budget.iterations() : trainer.remaining();
    long perRound = (allowance - 1) / (ROUNDS + 1) + 1;
    steerAbove(SLIGHT);
    for (int round = 0; round < ROUNDS; round++) {
      evolution.refine(further(budget, ROUND_SEARCH));
      observe(perRound, further(budget, ROUND_OBSERVING));
      steerAbove(SLIGHT);
    }
    evolution.evolve(checkpoint(budget));
    observe(perRound, further(budget, ROUND_OBSERVING));
    steerAbove(0);
    evolution.evolve(budget);
    rank(evolution.best());
    Plan plan = mayBeSteered ? evolution.best() : ranked;
    outlook.ifPresent(random -> new Trimmer(run.network()).trim(plan, random));
    return trainer.outcome(plan, evolution.iterations());
  }

  /** Keeps the finished plan of the highest estimate, for a search that estimates do not steer. */
  private void rank(Plan finished) {
    double value = merit(finished);
    if (value > rankedValue) {
      ranked.copyFrom(finished);
      rankedValue = value;
    }
  }

  private double merit(Plan plan) {
    return run.network().mandatory().merit(plan, trainer.belief(outlook).of(plan));
  }

  private Budget checkpoint(Budget budget) {
    Budget share = part(budget, CHECKPOINT);
    long customers = run.network().customers();
    long enough = evolution.iterations() + STATIC_ITERATIONS_PER_PAIR * customers * customers;
    return steered || !mayBeSteered || outlook.isPresent()
        ? share
        : new Budget(Math.min(share.iterations(), enough), share.seconds());
  }

  private void observe(long count, Budget deadline) {
    for (long left = Math.min(count, trainer.remaining());
        left > 0 && !run.clock().expired(deadline);
        left--) {
      Plan best = evolution.best();
      boolean plain = observed++ % PLAIN_EVERY == 0 && best.routes() > 0;
      trainer.observe(plain ? best : explorer.vary(best));
    }
    trainer.fit();
    rankedValue = merit(ranked);
    rank(evolution.best());
  }

  private void steerAbove(double threshold) {
    steered = steered || (mayBeSteered && deviation() > threshold);
    if (steered) {
      evolution.valueBy(estimates);
    }
    outlook = trainer.outlook(estimates, evolution.best());
    if (outlook.isPresent()) {
      rankedValue = merit(ranked);
      if (mayBeSteered) {
        evolution.valueBy(
            steered
                ? outlook.get()
                : trainer
                    .outlook(
                        (customer, position, size, arrival) -> run.network().reward(customer),
                        evolution.best())
                    .orElseThrow());
      }
    }
  }

  private double deviation() {
    return RewardDeviation.of(run.network(), estimates, evolution.best());
  }

  /** Returns the limits at a share of the budget. */
  private static Budget part(Budget budget, double share) {
    long iterations = (long) Math.ceil(share * (double) budget.iterations());
    return new Budget(
        budget.limitsIterations() ? iterations : Long.MAX_VALUE, share * budget.seconds());
  }

  /** Returns the limits at a share of the budget from now, but not past its end. */
  private Budget further(Budget budget, double share) {
    Budget slice = part(budget, share);
    long done = evolution.iterations();
    return new Budget(
        done + Math.min(slice.iterations(), budget.iterations() - done),
        Math.min(run.clock().seconds() + slice.seconds(), budget.seconds()));
  }
}
