package org.topbench.solver.search;

import java.util.Optional;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;

/**
 * What the search maximises: base rewards, or values that depend on a visit's place in its route.
 * Moves are proposed by a fixed prize per customer, and accepted by the routes' true values.
 */
final class Valuation {
  private final Network network;
  private final double[] prizes;
  private final double[] firstBonus;
  private final double[] lastBonus;
  private Optional<VisitValues> values = Optional.empty();

  Valuation(Network network) {
    this.network = network;
    prizes = new double[network.customers()];
    for (int customer = 0; customer < prizes.length; customer++) {
      prizes[customer] = network.reward(customer);
    }
    // Depots have entries too, which stay 0.
    firstBonus = new double[network.customers() + 2 * network.vehicles()];
    lastBonus = new double[firstBonus.length];
  }

  /** Switches to values by place. A prize is the value midway through a typical route. */
  void use(VisitValues value, int typicalRouteSize) {
    values = Optional.of(value);
    int size = Math.max(typicalRouteSize, 4);
    for (int customer = 0; customer < prizes.length; customer++) {
      double latest = network.rules().latestArrival(customer);
      double arrival = Math.min((network.rules().earliestArrival(customer) + latest) / 2, latest);
      prizes[customer] = Math.max(0, value.of(customer, (size - 1) / 2, size, arrival));
      firstBonus[customer] =
          value.of(customer, 0, size, arrival) - value.of(customer, 1, size, arrival);
      lastBonus[customer] =
          value.of(customer, size - 1, size, arrival) - value.of(customer, size - 2, size, arrival);
    }
  }

  boolean byPlace() {
    return values.isPresent();
  }

  double prize(int customer) {
    return prizes[customer];
  }

  double firstBonus(int node) {
    return firstBonus[node];
  }

  double lastBonus(int node) {
    return lastBonus[node];
  }

  double of(Plan plan) {
    return values.isPresent()
        ? network.rules().worth(plan, values.get())
        : network.rules().worth(plan);
  }

  double of(LinkedRoutes routes, int r) {
    if (values.isPresent()) {
      return routes.worth(r, values.get());
    }
    double sum = 0;
    for (int node = routes.next(routes.start(r));
        routes.isCustomer(node);
        node = routes.next(node)) {
      sum += prizes[node];
    }
    return sum;
  }
}
