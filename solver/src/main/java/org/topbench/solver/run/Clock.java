package org.topbench.solver.run;

import java.util.function.BooleanSupplier;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.budget.ProgressListener;

/** A run's time, its cancellation and its reports of progress. Safe to share among threads. */
public final class Clock {
  private final long startNanos = System.nanoTime();
  private final BooleanSupplier cancelled;
  private final ProgressListener listener;
  private final double depotReward;
  private volatile double reported = Double.NEGATIVE_INFINITY;

  /** Starts the clock. {@code depotReward} is added to each reward that is reported. */
  public Clock(BooleanSupplier cancelled, ProgressListener listener, double depotReward) {
    this.cancelled = cancelled;
    this.listener = listener;
    this.depotReward = depotReward;
  }

  public double seconds() {
    return (System.nanoTime() - startNanos) * 1e-9;
  }

  /** Returns whether the search has to stop now, for time or because it was cancelled. */
  public boolean expired(Budget budget) {
    return cancelled.getAsBoolean() || (budget.limitsTime() && seconds() >= budget.seconds());
  }

  /** Tells the listener of a plan's reward, if it is the highest so far. */
  public void report(long iterations, double reward) {
    if (reward > reported) {
      synchronized (this) {
        if (reward > reported) {
          reported = reward;
          listener.improved(iterations, seconds(), reward + depotReward);
        }
      }
    }
  }
}
