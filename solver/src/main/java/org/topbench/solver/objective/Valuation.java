package org.topbench.solver.objective;

import java.util.Arrays;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Outlook;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.RoutePrices;
import org.topbench.solver.routes.VisitValues;

/**
 * What a search maximises: moves and merges are proposed by a fixed prize per customer, and routes
 * are judged by the {@link Objective}. A mandatory customer has a bonus on top of both.
 */
public final class Valuation {
  /** The fewest stops of a route that has two between its first and its last. */
  private static final int LEAST_SIZE = 4;

  private final Network network;
  private final double[] pays;
  private final double[] prizes;
  private final double[] firstBonus;
  private final double[] lastBonus;
  private double bonus;
  private Objective objective;
  private boolean byPlace;

  public Valuation(Network network) {
    this.network = network;
    objective = new Objective.Rewards(network);
    pays = new double[network.customers()];
    prizes = new double[pays.length];
    Arrays.setAll(pays, network::reward);
    addBonus();
    // Depots have entries too, which stay 0.
    firstBonus = new double[network.customers() + 2 * network.vehicles()];
    lastBonus = new double[firstBonus.length];
  }

  /** Switches to values by place. A prize is the value midway through a route like this plan's. */
  public void use(VisitValues value, Plan typical) {
    objective = new Objective.ByPlace(network, value);
    byPlace = true;
    int size = typicalSize(typical);
    for (int customer = 0; customer < prizes.length; customer++) {
      double arrival = network.rules().typicalArrival(customer);
      pays[customer] = Math.max(0, value.of(customer, (size - 1) / 2, size, arrival));
      firstBonus[customer] =
          value.of(customer, 0, size, arrival) - value.of(customer, 1, size, arrival);
      lastBonus[customer] =
          value.of(customer, size - 1, size, arrival) - value.of(customer, size - 2, size, arrival);
    }
    addBonus();
  }

  /** Judges routes by an outlook from now on, which has to hold the values in use. */
  public void use(Outlook outlook) {
    objective = new Objective.UnderRisk(outlook);
    byPlace |= !outlook.forfeits();
  }

  /** Returns the stops of a route like a plan's, on which the effects of a place can be probed. */
  public static int typicalSize(Plan plan) {
    return Math.max(LEAST_SIZE, plan.visits() / Math.max(1, plan.routes()));
  }

  private void addBonus() {
    double total = 0;
    for (double pay : pays) {
      total += pay;
    }
    bonus = network.mandatory().bonus(total);
    for (int customer = 0; customer < prizes.length; customer++) {
      prizes[customer] = pays[customer] + (network.mandatory().contains(customer) ? bonus : 0);
    }
  }

  /** Returns a prize without the bonus. */
  public double pay(int customer) {
    return pays[customer];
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

  /** Returns whether the order of a route's visits changes their values. */
  public boolean byPlace() {
    return byPlace;
  }

  /** Returns whether a route has to be walked to be valued. */
  public boolean byRoute() {
    return !(objective instanceof Objective.Rewards);
  }

  /** Returns whether a route that keeps the rules may still be too long. */
  public boolean underRisk() {
    return objective instanceof Objective.UnderRisk;
  }

  /** Lets the prices know the risk of a route as it stands. */
  public void fitRisk(LinkedRoutes routes, int r, RoutePrices prices) {
    if (objective instanceof Objective.UnderRisk risk) {
      risk.of(routes.alone(r), 0);
      prices.fitRisk(r, risk.outlook());
    }
  }

  /** Returns a plan's value, with the bonuses of its mandatory customers. */
  public double of(Plan plan) {
    return objective.of(plan)
        + bonus * (network.mandatory().count() - network.mandatory().missing(plan));
  }

  /** Takes the bonuses of all mandatory customers off such a value. */
  public double net(double value) {
    return value - bonus * network.mandatory().count();
  }

  /** Returns what finished plans are compared by. */
  public double merit(Plan plan) {
    return network.mandatory().merit(plan, objective.of(plan));
  }
}
