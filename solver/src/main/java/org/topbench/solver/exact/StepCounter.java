package org.topbench.solver.exact;

import java.util.function.BooleanSupplier;

/** Counts the steps of a proof, and reads the clock once in many of them. */
final class StepCounter {
  private static final int STEPS_PER_CLOCK_READING = 4096;

  private final BooleanSupplier expired;
  private final long most;
  private long steps;
  private long nextReading;
  private boolean exhausted;

  StepCounter(BooleanSupplier expired) {
    this(expired, Long.MAX_VALUE);
  }

  StepCounter(BooleanSupplier expired, long most) {
    this.most = most;
    this.expired = expired;
  }

  /** Counts some steps, and returns whether the proof may go on. */
  boolean spend(int more) {
    steps += more;
    if (steps >= nextReading) {
      nextReading = steps + STEPS_PER_CLOCK_READING;
      exhausted |= steps >= most || expired.getAsBoolean();
    }
    return !exhausted;
  }

  long steps() {
    return steps;
  }
}
