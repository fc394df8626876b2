package org.topbench.bench.experiment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Works through tasks on a number of cores, of which a multi-threaded task takes several. */
final class WorkerPool {
  /** What is done with a task. It should end soon once {@code stopping} is true. */
  interface Work {
    void perform(Task task, BooleanSupplier stopping) throws IOException, InterruptedException;
  }

  private final int cores;
  private final BooleanSupplier interrupted;
  private final Semaphore freeCores;
  private volatile @Nullable Throwable firstFault;

  WorkerPool(int cores, BooleanSupplier interrupted) {
    this.cores = cores;
    this.interrupted = interrupted;
    freeCores = new Semaphore(cores, true);
  }

  /**
   * Returns when all tasks are done. The first fault stops the others, and is thrown here.
   *
   * @throws CancellationException on an interrupt
   */
  void perform(Iterator<Task> tasks, Work work) throws IOException {
    List<Thread> helpers = new ArrayList<>();
    for (int core = 1; core < cores; core++) {
      Thread helper = new Thread(() -> drain(tasks, work), "run-" + core);
      helpers.add(helper);
      helper.start();
    }
    drain(tasks, work);
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException stop) {
      fail(stop);
      Thread.currentThread().interrupt();
    }
    rethrow();
  }

  private void drain(Iterator<Task> tasks, Work work) {
    try {
      for (Optional<Task> task = next(tasks); task.isPresent(); task = next(tasks)) {
        int needed = Math.min(cores, task.get().longest().threads());
        freeCores.acquire(needed);
        try {
          work.perform(task.get(), this::stopping);
        } finally {
          freeCores.release(needed);
        }
      }
    } catch (IOException | InterruptedException | RuntimeException | Error fault) {
      fail(fault);
    }
  }

  private synchronized Optional<Task> next(Iterator<Task> tasks) {
    return !stopping() && tasks.hasNext() ? Optional.of(tasks.next()) : Optional.empty();
  }

  private boolean stopping() {
    return firstFault != null || interrupted.getAsBoolean();
  }

  private synchronized void fail(Throwable fault) {
    if (firstFault == null) {
      firstFault = fault;
    }
  }

  private void rethrow() throws IOException {
    Throwable fault = firstFault;
    if (fault instanceof IOException io) {
      throw io;
    }
    if (fault instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (fault instanceof Error error) {
      throw error;
    }
    if (stopping()) {
      throw new CancellationException("interrupted");
    }
  }
}
