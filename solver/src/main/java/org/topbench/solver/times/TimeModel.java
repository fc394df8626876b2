package org.topbench.solver.times;

import java.util.random.RandomGenerator;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;

/**
 * A black box: what a leg or a service really takes. An implementation must be safe to share among
 * threads.
 */
public interface TimeModel {
  /**
   * Draws the time of a trip, from {@code random} alone. This is all that a learner gets to see.
   */
  double sample(Trip trip, RandomGenerator random);

  /** Returns the mean of {@link #sample}. Only the oracle needs it. */
  default double mean(Trip trip) {
    throw unknownMoments();
  }

  /** Returns the variance of {@link #sample}. Only the oracle needs it. */
  default double variance(Trip trip) {
    throw unknownMoments();
  }

  /** Returns the model for one instance, which lets it look at the map or at tmax once. */
  default TimeModel on(Instance instance) {
    return this;
  }

  private InvalidInputException unknownMoments() {
    return new InvalidInputException(
        "the oracle needs "
            + getClass().getName()
            + " to implement mean and variance; or choose learner pooled");
  }
}
