package org.topbench.solver.learning;

import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.routes.VisitValues;
import org.topbench.solver.run.Run;

/** The yardstick: a learner that is given the expected rewards, and so has nothing to learn. */
final class Oracle implements Learner {
  private final VisitValues truth;

  Oracle(Run run) {
    if (run.history().isPresent()) {
      throw new InvalidInputException(
          "the oracle reads a black box and cannot use a history; choose learner pooled or mean");
    }
    truth =
        run.blackBox().isPresent()
            ? run.blackBox().get().expected()
            : (customer, position, routeSize, arrival) -> run.network().reward(customer);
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
  public double doubt(int customer, Role role) {
    return 0;
  }
}
