package org.topbench.solver.learnheuristic;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.learning.Trainer;
import org.topbench.solver.objective.Objective;
import org.topbench.solver.routes.Outlook;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;
import org.topbench.solver.run.Outcome;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;
import org.topbench.solver.run.Workers;
import org.topbench.solver.savings.GreedyStart;

/**
 * BR-LH's loop: construct a plan, observe it, and keep the plan of the highest estimate. Estimates
 * are refitted at fixed iterations and plans are observed in the order of their iterations, so
 * neither the threads nor the budget change what an iteration does.
 */
public final class BrLh implements Search {
  private static final int SHORTEST_BATCH = 4;
  private static final int LONGEST_BATCH = 4096;

  /** Threads build this many plans between two meetings, or fewer if the plans are large. */
  private static final int MOST_PLANS = 256;

  private static final int MOST_BUFFERED_STOPS = 1 << 20;

  private final Run run;
  private final Trainer trainer;
  private final VisitValues estimates;
  private final Plan[] plans;
  private final double[] values;
  private final Plan best;
  private Optional<SteeredSavings> savings = Optional.empty();

  private Objective belief;
  private double bestValue;
  private long done;
  private long batchEnd;

  public BrLh(Run run) {
    this.run = run;
    trainer = new Trainer(run);
    estimates = trainer.learner().estimates();
    plans = new Plan[Math.min(MOST_PLANS, MOST_BUFFERED_STOPS / run.network().customers())];
    Arrays.setAll(plans, slot -> new Plan(run.network()));
    values = new double[plans.length];
    best = new Plan(run.network());
    belief = trainer.belief(Optional.empty());
  }

  @Override
  public Outcome advance(Budget budget) {

    BooleanSupplier expired = () -> run.clock().expired(budget);
    if (savings.isEmpty()) {
      GreedyStart start = GreedyStart.of(run.network(), run.settings(), expired);
      best.copyFrom(start.plan());
      savings = Optional.of(new SteeredSavings(run, start, estimates));
      adoptEstimates();
      batchEnd = nextBatchEnd();
    }
    SteeredSavings steered = savings.orElseThrow();
    Workers.Task construct =
        (worker, slot) -> {
          values[slot] = Double.NaN;
          if (!expired.getAsBoolean()) {
            steered.build(worker, done + slot, plans[slot], expired);
            values[slot] = merit(plans[slot]);
          }
        };
    while (done < budget.iterations() && !expired.getAsBoolean()) {
      long together = Math.min(plans.length, steered.prepare(done));
      int count = (int) Math.min(together, Math.min(batchEnd, budget.iterations()) - done);
      run.workers().forEach(count, construct);
      for (int slot = 0; slot < count && !Double.isNaN(values[slot]); slot++) {
        finish(plans[slot], values[slot]);
      }
      if (done == batchEnd) {
        if (trainer.fit()) {
          adoptEstimates();
        }
        batchEnd = nextBatchEnd();
      }
    }
    return trainer.outcome(best, done);
  }

  private void finish(Plan plan, double value) {
    done++;
    trainer.observe(plan);
    if (value > bestValue) {

      savings.orElseThrow().succeeded(done - 1);
      best.copyFrom(plan);
      bestValue = value;
      run.clock().offer(done, best, value);
    }
  }

  /** The best plan is valued afresh, so that it cannot live on a lucky early estimate. */
  private void adoptEstimates() {
    Optional<Outlook> outlook = trainer.outlook(estimates, best);
    savings.orElseThrow().rerank(outlook, best);
    belief = trainer.belief(outlook);
    bestValue = merit(best);
    run.clock().hold(done, best, bestValue);
  }

  private double merit(Plan plan) {
    return run.network().mandatory().merit(plan, belief.of(plan));
  }

  /** Batches grow, because each further plan changes the estimates less. */
  private long nextBatchEnd() {
    long length = Math.min(LONGEST_BATCH, Math.max(SHORTEST_BATCH, done / 2));
    return done + (trainer.remaining() > 0 ? Math.min(length, trainer.remaining()) : LONGEST_BATCH);
  }
}
