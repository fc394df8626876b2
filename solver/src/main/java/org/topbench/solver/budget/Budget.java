package org.topbench.solver.budget;

import org.topbench.solver.model.InvalidInputException;

/**
 * When a search stops: at whichever limit comes first. Only a budget of iterations alone gives the
 * same routes every time.
 *
 * @param iterations the most iterations, or {@link Long#MAX_VALUE} for no limit
 * @param seconds the most wall time, set-up included, or infinity for no limit
 */
public record Budget(long iterations, double seconds) {
  /** Refuses limits that are not positive. */
  public Budget {
    if (iterations < 1) {
      throw new InvalidInputException("iterations must be at least 1, not " + iterations);
    }
    if (!(seconds > 0)) {
      throw new InvalidInputException("time must be more than 0 seconds, not " + seconds);
    }
  }

  public static Budget ofIterations(long iterations) {
    return new Budget(iterations, Double.POSITIVE_INFINITY);
  }

  public static Budget ofSeconds(double seconds) {
    return new Budget(Long.MAX_VALUE, seconds);
  }

  public boolean limitsIterations() {
    return iterations != Long.MAX_VALUE;
  }

  public boolean limitsTime() {
    return Double.isFinite(seconds);
  }

  /** Returns whether this budget ends no later than {@code other}, by either limit. */
  public boolean within(Budget other) {
    return iterations <= other.iterations && seconds <= other.seconds;
  }
}
