package org.topbench.solver.search;

import java.util.Arrays;
import java.util.Optional;
import org.topbench.solver.network.Network;
import org.topbench.solver.network.Plan;
import org.topbench.solver.network.VisitValues;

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
    Arrays.setAll(prizes, network::reward);
    // Depots have entries too, which stay 0.
    firstBonus = new double[network.customers() + 2 * network.vehicles()];
    lastBonus = new double[firstBonus.length];
  }

  /** Switches to values by place. A prize is the value midway through a typical route. */
  void use(Optional<VisitValues> byPlace, int typicalRouteSize) {
    values = byPlace;
    VisitValues value = byPlace.orElseThrow();
    int size = Math.max(typicalRouteSize, 4);
    for (int customer = 0; customer < prizes.length; customer++) {
      double earliest = network.time(network.start(), customer);
      double latest = network.limit() - network.leastTimeToEnd(customer);
      double arrival = network.arrival(customer, Math.min((earliest + latest) / 2, latest));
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
    return values.isPresent() ? values.get().total(network, plan) : network.reward(plan);
  }

  double of(Routes routes, int r) {
    int first = routes.next(routes.start(r));
    int size = 0;
    double sum = 0;
    for (int node = first; routes.isCustomer(node); node = routes.next(node)) {
      size++;
      sum += prizes[node];
    }
    if (values.isEmpty()) {
      return sum;
    }
    VisitValues value = values.get();
    sum = 0;
    double legs = routes.leg(routes.start(r));
    for (int position = 0, node = first; position < size; position++, node = routes.next(node)) {
      sum += value.of(node, position, size, network.arrival(node, legs));
      legs += routes.leg(node);
    }
    return sum;
  }
}
