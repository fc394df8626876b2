package org.topbench.solver.learning;

import java.util.Optional;
import org.topbench.solver.learning.rewards.Learner;
import org.topbench.solver.learning.rewards.RoutePosition;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.routes.VisitValues;
import org.topbench.solver.run.Run;
import org.topbench.solver.times.TimeModel;

/**
 * The yardstick: a learner that is given the expected rewards and the model of times, and so has
 * nothing to learn.
 */
final class Oracle implements Learner {
  private final VisitValues truth;
  private final Optional<TimeModel> times;

  Oracle(Run run) {
    if (run.history().isPresent()) {
      throw new InvalidInputException(
          "the oracle reads a black box and cannot use a history; choose learner pooled or mean");
    }
    times = run.times().truth();
    truth =
        run.blackBox().isPresent()
            ? run.blackBox().get().expected()
            : (customer, position, routeSize, arrival) -> run.network().reward(customer);
  }

  Optional<TimeModel> times() {
    return times;
  }

  @Override
  public void observe(int customer, int position, int routeSize, double arrival, double reward) {}

  @Override
  public void fit() {}

  @Override
  public VisitValues estimates() {
    return truth;
  }

  @Override
  public double doubt(int customer, RoutePosition role) {
    return 0;
  }
}
