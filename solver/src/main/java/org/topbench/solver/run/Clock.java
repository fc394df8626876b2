package org.topbench.solver.run;

import java.util.function.BooleanSupplier;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.budget.ProgressListener;
import org.topbench.solver.routes.Plan;

/** A run's time, its cancellation and its reports of progress. Safe to share among threads. */
public final class Clock {
  private static final double ROUNDING = 1e-12;

  private final long startNanos;
  private final double allowance;
  private final BooleanSupplier cancelled;
  private final ProgressListener listener;
  private final Measure measure;
  private volatile double bestValue = Double.NEGATIVE_INFINITY;
  private double reported = Double.NaN;

  /** What a listener is told that a plan is worth. The search itself never learns it. */
  @FunctionalInterface
  public interface Measure {
    /**
     * Returns the worth of a plan, which the search values at {@code believed}, or NaN if it is no
     * solution.
     */
    double of(Plan plan, double believed);
  }

  /**
   * Makes a clock that has run since {@code startNanos}, for a run of {@code allowance} seconds at
   * most.
   */
  public Clock(
      BooleanSupplier cancelled,
      ProgressListener listener,
      Measure measure,
      long startNanos,
      double allowance) {
    this.allowance = allowance;
    this.cancelled = cancelled;
    this.listener = listener;
    this.measure = measure;
    this.startNanos = startNanos;
  }

  /** Starts a clock that nobody listens to or cancels. */
  public static Clock unwatched() {
    return new Clock(
        () -> false,
        (iterations, seconds, reward) -> {},
        (plan, believed) -> believed,
        System.nanoTime(),
        Double.POSITIVE_INFINITY);
  }

  /** Returns the clock of a brief search within this one, which tells nobody of its plans. */
  public Clock inner(BooleanSupplier stopped) {
    return new Clock(
        stopped, (iterations, seconds, reward) -> {}, (plan, believed) -> believed, startNanos, 0);
  }

  /** Returns the seconds that the whole run has, by which a set-up decides what it can afford. */
  public double allowance() {
    return allowance;
  }

  public double seconds() {
    return (System.nanoTime() - startNanos) * 1e-9;
  }

  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  /** Returns what is left of so many seconds, which is 0 once it is cancelled. */
  public double secondsLeft(double limit) {
    return isCancelled() ? 0 : limit - seconds();
  }

  /** Returns whether the search has to stop now, for time or because it was cancelled. */
  public boolean expired(Budget budget) {
    return isCancelled() || (budget.limitsTime() && seconds() >= budget.seconds());
  }

  /** Tells the listener of a plan, if the search values it above all before it. */
  public void offer(long iterations, Plan plan, double value) {
    if (value > bestValue) {
      synchronized (this) {
        if (value > bestValue) {
          hold(iterations, plan, value);
        }
      }
    }
  }

  /** Makes a plan the one to beat: when the search's values have changed, and at its end. */
  public synchronized void hold(long iterations, Plan plan, double value) {
    bestValue = value;
    double worth = measure.of(plan, value);
    // Two sums of one plan's rewards may differ in their last digits.
    if (!Double.isNaN(worth) && !(Math.abs(worth - reported) <= ROUNDING * Math.abs(worth))) {
      reported = worth;
      listener.improved(iterations, seconds(), worth);
    }
  }
}
