package org.topbench.solver.rewards;

import java.util.List;
import java.util.OptionalDouble;
import org.topbench.solver.model.InvalidInputException;

/**
 * A log of routes that were driven, and of what each visit paid.
 *
 * @param routes each route's customers in the order of visiting, without the depots
 */
public record History(List<List<Stop>> routes) {
  private static final double MAX_AMOUNT = 1e15;

  /** Copies the routes, and refuses a log without visits. */
  public History {
    routes = routes.stream().filter(route -> !route.isEmpty()).map(List::copyOf).toList();
    if (routes.isEmpty()) {
      throw new InvalidInputException("the history has no visits");
    }
  }

  /**
   * One past visit.
   *
   * @param customer the customer's node number in the instance
   * @param reward what the visit paid, which may be a loss
   * @param arrival the time since the route began; without it, the instance's times are used
   */
  public record Stop(int customer, double reward, OptionalDouble arrival) {
    /** Refuses numbers that are out of range. */
    public Stop {
      if (!(Math.abs(reward) <= MAX_AMOUNT)) {
        throw new InvalidInputException(
            "an observed reward must be a number from -1e15 to 1e15, not " + reward);
      }
      double time = arrival.orElse(0);
      if (!(time >= 0 && time <= MAX_AMOUNT)) {
        throw new InvalidInputException(
            "an arrival time must be a number from 0 to 1e15, not " + time);
      }
    }
  }
}
