package org.topbench.solver.savings;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.run.Outcome;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;

/**
 * Repeats the construction and keeps the best plan, starting from the greedy one. Each iteration
 * has its own random stream and the earliest wins a tie, so it does not matter which thread runs
 * it.
 */
public final class MultiStart implements Search {
  // Iterations are claimed, and the clock is read, once for about this many merges in the list.
  private static final int MERGES_PER_CLAIM = 50_000;
  private static final int MAX_CLAIM = 64;
  private static final long GREEDY_ITERATION = -1;

  private final Run run;
  private final AtomicLong claimed = new AtomicLong();
  private final Plan best;
  private final ThreadBuffers[] threads;
  private Optional<SavingsList> list = Optional.empty();
  private volatile double bestReward = Double.NEGATIVE_INFINITY;
  private long bestIteration;

  public MultiStart(Run run) {
    this.run = run;
    best = new Plan(run.network());
    threads = new ThreadBuffers[run.workers().count()];
  }

  @Override
  public Outcome advance(Budget budget) {
    BooleanSupplier expired = () -> run.clock().expired(budget);
    if (list.isEmpty()) {
      GreedyStart start = GreedyStart.of(run.network(), run.settings(), expired);
      list = Optional.of(start.list());
      offer(start.plan(), start.list().valuation().merit(start.plan()), GREEDY_ITERATION);
    }
    run.workers().forEach(threads.length, (worker, piece) -> work(worker, budget, expired));
    return Outcome.of(best, claimed.get());
  }

  private void work(int worker, Budget budget, BooleanSupplier expired) {
    SavingsList ranked = list.orElseThrow();
    int claim =
        Math.min(MAX_CLAIM, 1 + MERGES_PER_CLAIM / (ranked.size() + run.network().customers()));
    while (!expired.getAsBoolean()) {
      long first = claimed.get();
      if (first >= budget.iterations()) {
        return;
      }
      long end = Math.min(first + claim, budget.iterations());
      if (claimed.compareAndSet(first, end)) {
        if (threads[worker] == null) {
          threads[worker] = new ThreadBuffers(ranked);
        }
        for (long iteration = first; iteration < end; iteration++) {
          threads[worker].iterate(iteration, expired);
        }
      }
    }
  }

  private synchronized void offer(Plan plan, double reward, long iteration) {
    if (reward > bestReward || (reward == bestReward && iteration < bestIteration)) {
      best.copyFrom(plan);
      bestIteration = iteration;
      bestReward = reward;
      run.clock().offer(iteration + 1, best, reward);
    }
  }

  /** One thread's buffers. It makes them itself, which keeps them off others' cache lines. */
  private final class ThreadBuffers {
    private final Plan plan = new Plan(run.network());
    private final Construction construction;
    private final Optional<Polisher> polisher;

    ThreadBuffers(SavingsList ranked) {
      construction = new Construction(ranked, run.settings());
      polisher = Polisher.of(run.network(), run.settings());
    }

    void iterate(long iteration, BooleanSupplier expired) {
      construction.build(run.seed(), iteration, plan);
      if (polisher.isPresent()) {
        polisher.get().polish(plan, expired);
      }
      double reward = list.orElseThrow().valuation().merit(plan);
      if (reward >= bestReward) {
        offer(plan, reward, iteration);
      }
    }
  }
}
