package org.topbench.bench.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Decimals;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.classes.UserClass;

/**
 * A user's {@code class:} algorithm. Each run has a thread of its own, which is given up if it
 * hangs.
 */
final class ClassAlgorithm extends SolverAlgorithm {
  private static final long POLL_MILLIS = 20;
  private static final long PARTING_MILLIS = 200;
  private static final double SECONDS_TO_CANCEL = 1;

  private final HangLimit limit;

  ClassAlgorithm(String name, HangLimit limit) {
    super(name);
    this.limit = limit;
  }

  @Override
  public Map<String, Path> codeFiles() {
    return ClassFiles.of(UserClass.nameIn(name()));
  }

  @Override
  public List<Attempt> attempt(
      Problem problem, List<Configuration> rising, long seed, BooleanSupplier cancelled)
      throws InterruptedException {
    AtomicBoolean givenUp = new AtomicBoolean();
    FutureTask<List<Attempt>> run =
        new FutureTask<>(
            () ->
                super.attempt(
                    problem, rising, seed, () -> givenUp.get() || cancelled.getAsBoolean()));
    Thread thread = new Thread(run, name());
    thread.setDaemon(true);
    long startNanos = System.nanoTime();
    thread.start();
    double allowed = limit.seconds(ExperimentAlgorithm.budgetOf(rising.get(0)));
    while (true) {
      try {
        return run.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (ExecutionException outsideTheUsersCode) {
        return List.of(Attempt.failed(name() + " failed: " + outsideTheUsersCode.getCause(), 0));
      } catch (TimeoutException running) {
        double seconds = (System.nanoTime() - startNanos) * 1e-9;
        allowed =
            cancelled.getAsBoolean() ? Math.min(allowed, seconds + SECONDS_TO_CANCEL) : allowed;
        if (seconds > allowed) {
          givenUp.set(true);
          return List.of(
              Attempt.failed(
                  name()
                      + " timed out: it had not returned after "
                      + Decimals.rounded(allowed, 2)
                      + " s (see --timeout)"
                      + (stop(thread)
                          ? ""
                          : ". Its thread could not be stopped, and may slow later runs"),
                  seconds));
        }
      }
    }
  }

  /** Returns whether the thread has ended. Java 20 and later cannot end one by force. */
  private static boolean stop(Thread thread) throws InterruptedException {
    thread.interrupt();
    thread.join(PARTING_MILLIS);
    try {
      Thread.class.getMethod("stop").invoke(thread);
      thread.join(PARTING_MILLIS);
    } catch (ReflectiveOperationException unsupported) {
      // The interrupt is all that can be done.
    }
    return !thread.isAlive();
  }
}
