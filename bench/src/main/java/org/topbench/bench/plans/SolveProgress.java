package org.topbench.bench.plans;

import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.topbench.bench.experiment.Progress;
import org.topbench.solver.budget.ProgressListener;

/** Tells of the best plan so far now and then. A search of a second or two stays silent. */
public final class SolveProgress implements ProgressListener, AutoCloseable {
  private static final long INTERVAL_SECONDS = 2;

  /** Lines grow further apart, to this part of the time so far. */
  private static final long BACKOFF = 8;

  private final PrintWriter err;
  private final double limit;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final boolean valued;
  private volatile double best = Double.NaN;
  private volatile long foundAt;
  private long seconds;
  private long nextShown;

  /**
   * Takes the most seconds, which may be infinite, and whether plans are valued as the search goes.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Closing the timer is what ends the task.
  public SolveProgress(PrintWriter err, double limit, boolean valued) {
    this.valued = valued;
    this.err = err;
    this.limit = limit;
    timer.scheduleAtFixedRate(this::tick, INTERVAL_SECONDS, INTERVAL_SECONDS, TimeUnit.SECONDS);
  }

  @Override
  public void improved(long iterations, double seconds, double reward) {
    foundAt = iterations;
    best = reward;
  }

  private void tick() {
    seconds += INTERVAL_SECONDS;
    double left = limit - (double) seconds;
    if (seconds >= nextShown && left > 0) {
      nextShown = seconds + seconds / BACKOFF;
      err.println(
          ("solve: " + Progress.duration((double) seconds))
              + (Double.isFinite(limit) ? ", " + Progress.duration(left) + " left" : "")
              + (Double.isFinite(best)
                  ? ", best " + Figures.of(best) + " at iteration " + foundAt
                  : valued ? ", no plan yet" : ""));
      err.flush();
    }
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
