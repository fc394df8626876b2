package org.topbench.solver.objective;

import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Outlook;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.RouteRules;
import org.topbench.solver.routes.VisitValues;

/**
 * What the search maximises: moves are proposed by a fixed prize per customer, and accepted by the
 * {@link Objective}. A mandatory customer has a bonus on top, which outweighs all other prizes
 * together.
 */
public final class Valuation {
  private static final double BONUS_PER_TOTAL = 16;

  private final Network network;
  private final double[] prizes;
  private final double[] firstBonus;
  private final double[] lastBonus;

  private final double[] pays;
  private double bonus;
  private Objective objective;
  private boolean placed;

  public Valuation(Network network) {
    this.network = network;
    objective = new Objective.Rewards(network);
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
  public void use(VisitValues value, int typicalRouteSize) {
    objective = new Objective.ByPlace(network.rules(), value);
    placed = true;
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
  public double pay(int customer) {
    return pays[customer];
  }

  /** Returns the value of a plan with every mandatory customer, without their bonuses. */
  public double net(double value) {
    return value - bonus * network.rules().mandatoryCount();
  }

  /** Accepts moves by an outlook from now on, which has to hold the values in use. */
  public void use(Outlook random) {
    objective = new Objective.UnderRisk(random, placed || !random.forfeits());
  }

  public Objective objective() {
    return objective;
  }

  /** Returns whether a route has to be walked to be valued. */
  public boolean byRoute() {
    return !(objective instanceof Objective.Rewards);
  }

  /** Returns whether a route that keeps the rules may still be too long. */
  public boolean underRisk() {
    return objective instanceof Objective.UnderRisk;
  }

  public double prize(int customer) {
    return prizes[customer];
  }

  public double firstBonus(int node) {
    return firstBonus[node];
  }

  public double lastBonus(int node) {
    return lastBonus[node];
  }

  public double of(Plan plan) {
    RouteRules rules = network.rules();
    return objective.of(plan) + bonus * (rules.mandatoryCount() - rules.missing(plan));
  }

  public double of(LinkedRoutes routes, int r) {
    double sum = objective.of(routes, r);
    if (network.rules().mandatoryCount() == 0) {
      return sum;
    }
    for (int node = routes.next(routes.start(r));
        routes.isCustomer(node);
        node = routes.next(node)) {
      sum += prizes[node] - pays[node];
    }
    return sum;
  }
}
