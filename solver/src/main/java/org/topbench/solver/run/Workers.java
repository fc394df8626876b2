package org.topbench.solver.run;

import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** A run's threads. The caller is worker 0, so a run on one thread starts no other. */
public final class Workers implements AutoCloseable {
  /** A numbered piece of work. */
  @FunctionalInterface
  public interface Task {
    /** Does piece {@code index}, using only the buffers that belong to {@code worker}. */
    void run(int worker, int index);
  }

  private final int count;
  private final Phaser barrier;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  // Both are published to the other workers by the barrier.
  private Task task = (worker, index) -> {};
  private int pieces;

  public Workers(int count) {
    this.count = count;
    barrier = new Phaser(count);
    for (int worker = 1; worker < count; worker++) {
      int self = worker;
      Thread thread = new Thread(() -> serve(self), "topbench-worker-" + worker);
      thread.setDaemon(true);
      thread.start();
    }
  }

  public int count() {
    return count;
  }

  /** Runs pieces 0 to {@code pieces - 1}, each on whichever worker is free, and waits for all. */
  public void forEach(int pieces, Task task) {
    this.task = task;
    this.pieces = pieces;
    next.set(0);
    barrier.arriveAndAwaitAdvance();
    drain(0);
    barrier.arriveAndAwaitAdvance();
    Throwable thrown = failure.getAndSet(null);
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void serve(int worker) {
    while (barrier.arriveAndAwaitAdvance() >= 0) {
      drain(worker);
      barrier.arriveAndAwaitAdvance();
    }
  }

  private void drain(int worker) {
    try {
      for (int index = next.getAndIncrement(); index < pieces; index = next.getAndIncrement()) {
        task.run(worker, index);
      }
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
      next.set(pieces);
    }
  }

  @Override
  public void close() {
    barrier.forceTermination();
  }
}
