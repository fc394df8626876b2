package org.topbench.bench.experiment;

import java.util.Optional;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.InvalidInputException;

/** How long a run of someone else's code may take before it counts as hung. */
public record HangLimit(Optional<Double> given) {
  public static final HangLimit USUAL = new HangLimit(Optional.empty());

  /** Twice the time limit is allowed, plus this for starting up. */
  private static final double START_UP_SECONDS = 10;

  private static final double UNTIMED_SECONDS = 600;

  /** Refuses a time that no run could keep. */
  public HangLimit {
    if (given.isPresent() && !(given.get() > 0)) {
      throw new InvalidInputException("--timeout must be more than 0 seconds, not " + given.get());
    }
  }

  public double seconds(Budget budget) {
    return given.orElse(
        budget.limitsTime() ? 2 * budget.seconds() + START_UP_SECONDS : UNTIMED_SECONDS);
  }
}
