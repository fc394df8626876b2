package org.topbench.bench.cli;

import org.jspecify.annotations.Nullable;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine.Option;

/** Whether an upper bound is wanted, and in what time. */
final class BoundOptions {
  private static final double DEFAULT_SECONDS = 10;
  private static final int MAX_SECONDS = 86_400;

  @Option(
      names = "--bound",
      description = "Find a reward that no plan can pass, which may prove one optimal.")
  private boolean wanted;

  @Option(
      names = "--bound-time",
      paramLabel = "SECONDS",
      description =
          "The most time for an instance's bound, on one core (default 10). It implies --bound.")
  private @Nullable Double seconds;

  /** Returns the time, or 0 for no bound. */
  double seconds() {
    if (seconds == null) {
      return wanted ? DEFAULT_SECONDS : 0;
    }
    if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
      throw new InvalidInputException(
          "--bound-time must be above 0 and at most " + MAX_SECONDS + " seconds, not " + seconds);
    }
    return seconds;
  }
}
