package org.topbench.bench.forks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/**
 * Forks that are alive together and run one iteration at a time, forth and back (A B B A), so that
 * the machine's drift hits all alike. Closing it leaves none of their processes.
 */
public final class Turns implements AutoCloseable {
  private static final long PAUSE_NANOS = 20_000_000;
  private static final int MOST_PAUSES = 200;

  private final List<Fork> forks;
  private final BooleanSupplier interrupted;
  private final Set<ProcessHandle> strangers =
      ProcessHandle.current().descendants().collect(Collectors.toSet());
  private int sweeps;

  public Turns(List<Fork> forks, BooleanSupplier interrupted) {
    this.forks = forks;
    this.interrupted = interrupted;
    // JMH's lock allows one run on a machine, and on a shared one it may be another user's.
    System.setProperty("jmh.ignoreLock", "true");
  }

  /** Starts the forks. Each sets its benchmark up while the next one starts. */
  public void start() throws IOException {
    List<Fork> settingUp = new ArrayList<>();
    for (Fork fork : forks) {
      fork.start(interrupted);
      if (fork.warmsUp()) {
        fork.release();
        settingUp.add(fork);
      }
    }
    for (Fork fork : settingUp) {
      fork.awaitRequest();
    }
  }

  /** Gives a turn to each fork that still warms up, and returns whether there was one. */
  public boolean warmUp() throws IOException {
    List<Fork> cold = nextSweep().stream().filter(Fork::warmsUp).toList();
    for (Fork fork : cold) {
      fork.takeTurn();
    }
    return !cold.isEmpty();
  }

  /** Runs the forks to their ends. One with fewer, longer turns has them evenly spread. */
  public void measure() throws IOException {
    long most = forks.stream().mapToInt(Fork::measurements).max().orElse(1);
    for (long sweep = 0; !forks.stream().allMatch(Fork::hasEnded); sweep++) {
      for (Fork fork : nextSweep()) {
        if (!fork.hasEnded()
            && ((sweep + 1) * fork.measurements() + most / 2) / most
                > (sweep * fork.measurements() + most / 2) / most) {
          fork.takeTurn();
        }
      }
    }
  }

  private List<Fork> nextSweep() {
    List<Fork> order = new ArrayList<>(forks);
    if (sweeps++ % 2 == 1) {
      Collections.reverse(order);
    }
    return order;
  }

  @Override
  public void close() throws IOException {
    // A run that is only starting may make its process yet.
    for (int pause = 0;
        pause < MOST_PAUSES && (endProcesses() || forks.stream().anyMatch(Fork::isRunning));
        pause++) {
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    for (Fork fork : forks) {
      fork.disconnect();
    }
  }

  private boolean endProcesses() {
    List<ProcessHandle> own =
        ProcessHandle.current().descendants().filter(each -> !strangers.contains(each)).toList();
    own.forEach(ProcessHandle::destroyForcibly);
    return !own.isEmpty();
  }
}
