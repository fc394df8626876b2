package org.topbench.solver.search;

import java.util.Optional;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Outlook;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.RouteRules;
import org.topbench.solver.routes.VisitValues;

/**
 * What the search maximises: base rewards, or values that depend on a visit's place in its route.
 * Moves are proposed by a fixed prize per customer, and accepted by the routes' true values. A
 * mandatory customer has a bonus on top, which outweighs all other prizes together.
 */
final class Valuation {
  private static final double BONUS_PER_TOTAL = 16;

  private final Network network;
  private final double[] prizes;
  private final double[] firstBonus;
  private final double[] lastBonus;
  private Optional<VisitValues> values = Optional.empty();
  private final double[] pays;
  private double bonus;
  private Optional<Outlook> outlook = Optional.empty();

  Valuation(Network network) {
    this.network = network;
    prizes = new double[network.customers()];
    pays = new double[prizes.length];
    for (int customer = 0; customer < prizes.length; customer++) {
      pays[customer] = network.reward(customer);
    }
    addBonus();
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
      pays[customer] = Math.max(0, value.of(customer, (size - 1) / 2, size, arrival));
      firstBonus[customer] =
          value.of(customer, 0, size, arrival) - value.of(customer, 1, size, arrival);
      lastBonus[customer] =
          value.of(customer, size - 1, size, arrival) - value.of(customer, size - 2, size, arrival);
    }
    addBonus();
  }

  private void addBonus() {
    double total = 0;
    for (double pay : pays) {
      total += pay;
    }
    bonus = BONUS_PER_TOTAL * (total > 0 ? total : pays.length);
    for (int customer = 0; customer < prizes.length; customer++) {
      prizes[customer] = pays[customer] + (network.rules().isMandatory(customer) ? bonus : 0);
    }
  }

  /** Returns a prize without the bonus. */
  double pay(int customer) {
    return pays[customer];
  }

  /** Returns the value of a plan with every mandatory customer, without their bonuses. */
  double net(double value) {
    return value - bonus * network.rules().mandatoryCount();
  }

  /** Accepts moves by an outlook from now on, which has to hold the values in use. */
  void use(Outlook random) {
    outlook = Optional.of(random);
  }

  Optional<Outlook> outlook() {
    return outlook;
  }

  /** Returns whether the order of a route's visits changes their values. */
  boolean byPlace() {
    return values.isPresent() || (outlook.isPresent() && !outlook.get().forfeits());
  }

  /** Returns whether a route has to be walked to be valued. */
  boolean byRoute() {
    return values.isPresent() || outlook.isPresent();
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
    RouteRules rules = network.rules();
    double worth =
        outlook.isPresent()
            ? outlook.get().worth(plan)
            : values.isPresent() ? rules.worth(plan, values.get()) : rules.worth(plan);
    return worth + bonus * (rules.mandatoryCount() - rules.missing(plan));
  }

  double of(LinkedRoutes routes, int r) {
    double sum =
        outlook.isPresent()
            ? outlook.get().forecast().of(routes, r)
            : values.isPresent() ? network.rules().worth(routes, r, values.get()) : 0;
    if (byRoute() && network.rules().mandatoryCount() == 0) {
      return sum;
    }
    for (int node = routes.next(routes.start(r));
        routes.isCustomer(node);
        node = routes.next(node)) {
      sum += byRoute() ? prizes[node] - pays[node] : prizes[node];
    }
    return sum;
  }
}
