package org.topbench.solver.search;

import java.util.Arrays;
import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.RouteRules;

/**
 * The price of load in the ordinary search, which follows the best plan. Where vehicles are full, a
 * visit is worth only its <i>surplus</i> over another of the same demand. That may be a small part
 * of its reward, so temperatures and the price of length have to shrink with it.
 */
final class LoadMargin {
  /** The share of its capacity from which a vehicle is full. */
  private static final double FULL = 0.9;

  /** The visits that pay least for their demand, as a share of all, which set the price. */
  private static final double POOREST = 0.1;

  // The price as a share of what those pay: where time is spare, and where it is scarce too.
  private static final double SHARE = 0.92;
  private static final double SHARE_IN_HASTE = 0.77;

  // The shares of their time that routes use, between which it turns from spare to scarce.
  private static final double SPARE = 0.85;
  private static final double SCARCE = 0.98;

  // The units shrink as this power of the surplus, and a scarce time's price as the second.
  private static final double SHRINKING = 1.4;
  private static final double SHRINKING_IN_HASTE = 1.05;
  private static final double LEAST_SURPLUS = 0.05;

  private final Network network;
  private final RouteRules rules;
  private final Valuation valuation;
  private final double[] ratios;
  private double margin;
  private double surplus = 1;
  private double haste;

  LoadMargin(Network network, Valuation valuation) {
    this.network = network;
    this.valuation = valuation;
    rules = network.rules();
    ratios = new double[rules.hasLoads() ? network.customers() : 0];
  }

  /** Takes a plan's optional visits that pay up to {@code ceiling}. */
  void follow(Plan plan, double ceiling) {
    int count = 0;
    double pay = 0;
    double load = 0;
    double full = 0;
    for (int r = 0; r < plan.routes(); r++) {
      double carried = 0;
      for (int k = 0; k < plan.size(r); k++) {
        int customer = plan.stop(r, k);
        carried += rules.demand(customer);
        if (!network.mandatory().contains(customer) && valuation.pay(customer) <= ceiling) {
          ratios[count] = valuation.pay(customer) / rules.demand(customer);
          count += rules.demand(customer) > 0 ? 1 : 0;
          pay += valuation.pay(customer);
          load += rules.demand(customer);
        }
      }
      full += rules.carries(plan.vehicle(r), carried / FULL) ? 0 : 1.0 / plan.routes();
    }
    Arrays.sort(ratios, 0, count);
    double used = rules.cost(plan) / (network.vehicles() * rules.usableTime(0));
    haste = Math.max(0, Math.min(1, (used - SPARE) / (SCARCE - SPARE)));
    margin =
        count == 0
            ? 0
            : full * (SHARE + haste * (SHARE_IN_HASTE - SHARE)) * ratios[(int) (POOREST * count)];
    surplus = margin > 0 ? Math.max(LEAST_SURPLUS, 1 - margin * load / pay) : 1;
  }

  double margin() {
    return margin;
  }

  double shareOfPrize() {
    return StrictMath.exp(SHRINKING * StrictMath.log(surplus));
  }

  double shareOfDensity() {
    return StrictMath.exp(
        (SHRINKING + haste * (SHRINKING_IN_HASTE - SHRINKING)) * StrictMath.log(surplus));
  }
}
