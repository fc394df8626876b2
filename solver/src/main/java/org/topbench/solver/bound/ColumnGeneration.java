package org.topbench.solver.bound;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;

/**
 * Bounds the reward by the linear programme over all ng-routes. Prices are smoothed toward the best
 * so far (Wentges, 1997), and most pricings are heuristic. Whenever the programme is nearly solved,
 * an exact pricing gives a bound, and the sets grow where its routes have cycles.
 */
public final class ColumnGeneration {
  /** The most customers, and the most legs of all types of vehicle together. */
  public static final int MOST_CUSTOMERS = 600;

  private static final int MOST_TYPES = 16;
  private static final int MOST_LEGS = 1_000_000;
  private static final int FIRST_MEMBERS = 3;
  private static final int ROUTES_PER_PRICING = 15;
  private static final double SMOOTHING = 0.85;

  /** The gap, as a share of the value, at which a programme counts as nearly solved. */
  private static final double NEARLY = 0.008;

  private static final double SOLVED = 1e-5;

  /** The rounding of the sums, as a share of their size. */
  private static final double ROUNDING = 1e-12;

  /** The sets stop growing once the time left pays for fewer exact pricings than this. */
  private static final int PRICINGS_LEFT = 6;

  /**
   * An exact pricing that finds more than so many times the gap shows that the heuristic ones have
   * misled.
   */
  private static final double TRUSTED = 3;

  /**
   * Cycles are barred from this length up, until the sets have grown by a share of the customers.
   */
  private static final int SHORT_CYCLE = 4;

  private static final double GROWTH = 0.25;

  /** A route is taken to keep at least this share of its reward as a prize. */
  private static final double LEAST_PRIZE = 0.05;

  private final Network network;
  private final RewardStep step;
  private final DoubleSupplier secondsLeft;
  private final BooleanSupplier expired;
  private final Master master;
  private final NgSets sets;
  private final RoutePricer[] pricers;
  private double bound = Double.POSITIVE_INFINITY;

  // The best prices so far, and the highest surpluses that have been found at them.
  private double[] centre;
  private double[] surpluses;

  private double exactSeconds;
  private double gap = NEARLY;
  private Effort heuristic = Effort.QUICK;
  // With so many seconds left, an exact pricing is due however far the programme has come.
  private double due;

  ColumnGeneration(
      Network network, Plan plan, Knapsack knapsack, RewardStep step, DoubleSupplier secondsLeft) {
    this.network = network;
    this.secondsLeft = secondsLeft;
    expired = () -> secondsLeft.getAsDouble() <= 0;
    due = secondsLeft.getAsDouble() / 2;
    this.step = step;
    master = new Master(network);
    sets = new NgSets(network, FIRST_MEMBERS);
    Dominance table = new Dominance(sets, network.customers());
    LabelPool ahead = new LabelPool(network.customers());
    LabelPool behind = new LabelPool(network.customers());
    pricers = new RoutePricer[network.types()];
    for (int vehicle = 0; vehicle < network.vehicles(); vehicle++) {
      if (pricers[network.type(vehicle)] == null) {
        pricers[network.type(vehicle)] =
            new RoutePricer(TickGraph.of(network, vehicle), sets, table, ahead, behind);
      }
    }
    for (int route = 0; route < plan.routes(); route++) {
      int own = route;
      add(
          network.type(plan.vehicle(route)),
          IntStream.range(0, plan.size(route)).map(stop -> plan.stop(own, stop)).toArray());
    }
    centre = master.pricesLeaving(knapsack::prizeAtTheMargin);
    surpluses = master.surpluses(centre);
  }

  /** Returns whether its tables fit in memory. */
  public static boolean takes(Network network) {
    int customers = network.customers();
    return customers <= MOST_CUSTOMERS
        && network.types() <= MOST_TYPES
        && network.types() * customers * customers <= MOST_LEGS;
  }

  /** Returns a bound on the customers' reward, which is infinite if there was no time for any. */
  double bound(double reached) {
    boolean promising = true;
    while (promising && !expired.getAsBoolean() && !step.proves(bound, reached)) {
      double value = master.solve(expired);
      double[] known = master.surpluses(centre);
      Arrays.setAll(surpluses, type -> Math.max(surpluses[type], known[type]));
      double estimate = master.lagrangian(centre, surpluses);
      if (secondsLeft.getAsDouble() < due) {
        due = secondsLeft.getAsDouble() / 2;
        price(centre, surpluses, Effort.EXACT);
      } else if (estimate - value > gap * estimate) {
        double[] prices = master.prices();
        Arrays.setAll(prices, row -> SMOOTHING * centre[row] + (1 - SMOOTHING) * prices[row]);
        tryPrices(prices, heuristic);
      } else if (heuristic == Effort.QUICK) {
        heuristic = Effort.CAREFUL;
        price(centre, surpluses, heuristic);
      } else {
        promising =
            price(centre, surpluses, Effort.EXACT)
                && (master.lagrangian(centre, surpluses) - value > TRUSTED * gap * estimate
                    || tighten(value));
      }
    }
    return bound;
  }

  /**
   * Makes a nearly solved programme of this value stronger, or asks more of its solution. Returns
   * false if neither can help.
   */
  private boolean tighten(double value) {
    if (exactSeconds * PRICINGS_LEFT < secondsLeft.getAsDouble() && growSets()) {
      heuristic = Effort.QUICK;
    } else if (gap > SOLVED && step.roundDown(bound) > value) {
      gap /= 2;
    } else {
      tryPrices(master.prices(), Effort.EXACT);
      return false;
    }
    return true;
  }

  private void tryPrices(double[] prices, Effort effort) {
    double[] found = master.surpluses(prices);
    if (price(prices, found, effort)
        && master.lagrangian(prices, found) < master.lagrangian(centre, surpluses)) {
      centre = prices;
      surpluses = found;
    }
  }

  /**
   * Adds the routes that pass each type's surplus, and raises that. Returns whether it finished.
   */
  private boolean price(double[] prices, double[] found, Effort effort) {
    double before = secondsLeft.getAsDouble();
    for (int type = 0; type < pricers.length; type++) {
      double credit = master.credit(prices, type);
      double typical =
          Math.max(
              found[type], LEAST_PRIZE * master.lagrangian(prices, found) / network.vehicles());
      double best =
          pricers[type].price(
              master.prizes(prices, type), found[type] - credit, typical, effort, expired);
      if (Double.isNaN(best)) {
        return false;
      }
      found[type] = best + credit;
      for (int[] route : pricers[type].routes(ROUTES_PER_PRICING)) {
        add(type, route);
      }
    }
    if (effort == Effort.EXACT) {
      bound = Math.min(bound, master.lagrangian(prices, found) + ROUNDING * master.scale());
      double left = secondsLeft.getAsDouble();
      exactSeconds = before - left;
      due = Math.min(left / 2, Math.max(left / 4, 2 * exactSeconds));
    }
    return true;
  }

  private void add(int type, int[] route) {
    master.add(type, route);
    pricers[type].admit(route);
  }

  /** Bars the shortest cycles of the routes in use, and returns whether there were any. */
  private boolean growSets() {
    int before = sets.version();
    List<int[]> used = master.used();
    for (int longest = SHORT_CYCLE;
        sets.version() - before <= GROWTH * network.customers()
            && longest < 4 * network.customers();
        longest += longest / 2) {
      for (int[] route : used) {
        sets.barCycles(route, longest);
      }
    }
    if (sets.version() == before) {
      return false;
    }
    master.keepTo(sets);
    surpluses = master.surpluses(centre);
    price(centre, surpluses, Effort.CAREFUL);
    return true;
  }
}
