package org.topbench.solver.bound;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.RouteRules;
import org.topbench.solver.routes.ScoreOrder;
import org.topbench.solver.routes.VisitTimes;

/**
 * A quick bound for any size. A visit takes at least half of its two shortest legs, and its demand,
 * out of what the whole fleet has. Each is a knapsack, which may take part of a customer.
 */
final class Knapsack {
  private static final double ROUNDING = 1e-12;

  private final Network network;
  private final double[] times;
  private final double timeMargin;
  private final double bound;

  Knapsack(Network network) {
    this.network = network;
    times = VisitTimes.least(network);
    RouteRules rules = network.rules();
    double tolerance = network.instance().tolerance();
    double span =
        IntStream.range(0, network.vehicles())
            .mapToDouble(vehicle -> Math.max(0, rules.span(vehicle) + tolerance))
            .sum();
    double load = IntStream.range(0, network.vehicles()).mapToDouble(rules::capacity).sum();
    timeMargin = margin(at -> times[at], span);
    bound =
        (1 + ROUNDING)
            * Math.min(
                value(at -> times[at], span, timeMargin),
                value(rules::demand, load, margin(rules::demand, load)));
  }

  /** Returns the reward for a unit of weight of the first customer that does not fit, or 0. */
  private double margin(IntToDoubleFunction weight, double room) {
    ScoreOrder order = new ScoreOrder(network.customers());
    for (int at = 0; at < network.customers(); at++) {
      if (weight.applyAsDouble(at) > 0) {
        order.add(at, network.reward(at) / weight.applyAsDouble(at));
      }
    }
    order.sort();
    double left = room;
    for (int rank = 0; rank < order.size(); rank++) {
      left -= weight.applyAsDouble(order.item(rank));
      if (left < 0) {
        return network.reward(order.item(rank)) / weight.applyAsDouble(order.item(rank));
      }
    }
    return 0;
  }

  /** The dual form is a bound at any price of a unit, so the order above need not be exact. */
  private double value(IntToDoubleFunction weight, double room, double price) {
    return price * room
        + IntStream.range(0, network.customers())
            .mapToDouble(at -> Math.max(0, network.reward(at) - price * weight.applyAsDouble(at)))
            .sum();
  }

  /** Returns a bound on the customers' reward. */
  double bound() {
    return bound;
  }

  /** Returns what the time of a visit costs, or the customer's reward if that is less. */
  double prizeAtTheMargin(int customer) {
    return Math.min(network.reward(customer), timeMargin * times[customer]);
  }
}
