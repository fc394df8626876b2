package org.topbench.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.RoutePrices;

/**
 * The units in which temperatures and prices are given, so that one setting suits any instance.
 * Prizes that dwarf the rest form tiers of their own, each with its own units, which follow the
 * best plan so far.
 */
public final class RewardScale {
  /** Share of the trip between the depots that is taken to collect nothing. */
  public static final double LOST_SHARE_OF_DIRECT_TRIP = 0.5;

  // A prize of this many times a tier's mean starts the next tier.
  private static final double GAP = 8;
  // A tier holds at least this share of the prizes that are not below it.
  private static final double LEAST_SHARE = 0.1;

  // What a customer that is left out usually pays, as a share of a visit, and the least share of
  // the units.
  private static final double USUAL_LEFT_OUT = 0.7;
  private static final double LEAST_UNIT = 0.15;

  private final Network network;
  private final Valuation valuation;
  private final List<Tier> tiers = new ArrayList<>();
  private int visits;
  private final LoadMargin load;

  /**
   * The prizes from the tier below up to a ceiling, for which all length has a low price, and that
   * beyond tmax a penalty.
   */
  public static final class Tier implements Pricing {
    private final double ceiling;
    private final double meanOfAll;
    private final int customers;
    private int visits;
    private double total;
    private double prize;
    private double density;
    private double loadMargin;

    private Tier(double ceiling, double meanOfAll, int customers) {
      this.ceiling = ceiling;
      this.meanOfAll = meanOfAll;
      this.customers = customers;
    }

    @Override
    public void begin(Workspace space) {
      space.prices().reset(prize, density, loadMargin, space.random());
    }

    @Override
    public void adapt(
        RoutePrices prices, double progress, int steps, double late, double overloaded) {
      prices.adapt(late, overloaded);
    }

    /**
     * A higher tier's prize outweighs any penalty, and would hold the search beyond tmax for good.
     */
    @Override
    public double ceiling() {
      return ceiling;
    }

    @Override
    public double unit() {
      return prize;
    }

    /** Returns what a visit pays on average, of which the unit may be only a share. */
    public double meanPay() {
      return visits > 0 ? total / visits : meanOfAll;
    }

    /** Returns the value for each unit of the length that the fleet may travel. */
    public double density() {
      return density;
    }
  }

  RewardScale(Network network, Valuation valuation) {
    this.network = network;
    this.valuation = valuation;
    load = new LoadMargin(network, valuation);
    findTiers();
  }

  /** Returns the units of a plan's base rewards. */
  public static RewardScale of(Network network, Plan plan) {
    RewardScale scale = new RewardScale(network, new Valuation(network));
    scale.follow(plan);
    return scale;
  }

  /** Divides the valuation's present prizes into tiers. */
  void findTiers() {
    double[] prizes = new double[network.customers()];
    int count = 0;
    for (int customer = 0; customer < prizes.length; customer++) {
      prizes[count] = valuation.pay(customer);
      count += prizes[count] > 0 ? 1 : 0;
    }
    Arrays.sort(prizes, 0, count);
    tiers.clear();
    int first = 0;
    double sum = 0;
    for (int rank = 0; rank < count; rank++) {
      int size = rank - first;
      if (size >= LEAST_SHARE * (count - first) && prizes[rank] * size > GAP * sum) {
        tiers.add(new Tier(Math.max(prizes[rank - 1], GAP * sum / size), sum / size, size));
        first = rank;
        sum = 0;
      }
      sum += prizes[rank];
    }
    tiers.add(
        new Tier(
            Double.POSITIVE_INFINITY,
            count > 0 ? sum / (count - first) : 1,
            Math.max(1, count - first)));
  }

  void follow(Plan plan) {
    visits = plan.visits();
    for (int level = 0; level < count(); level++) {
      tier(level).visits = 0;
      tier(level).total = 0;
    }
    for (int k = 0; k < visits; k++) {
      count(valuation.pay(plan.visit(k)));
    }
    double usable = network.rules().usableTime(LOST_SHARE_OF_DIRECT_TRIP);
    // A visit of a higher tier takes time too, so it counts as one of this tier.
    int stops = 0;
    for (int level = count() - 1; level >= 0; level--) {
      Tier tier = tier(level);
      stops += tier.visits;
      tier.prize = tier.meanPay();
      tier.density =
          tier.prize * (stops > 0 ? stops : tier.customers) / (network.vehicles() * usable);
    }
    if (network.rules().hasLoads()) {
      load.follow(plan, tier(0).ceiling);
      tier(0).loadMargin = load.margin();
      tier(0).prize *= load.shareOfPrize();
      tier(0).density *= load.shareOfDensity();
    }
    if (network.rules().mostlyWindows()) {
      followTheMargin(tier(0));
    }
  }

  /**
   * Under wide windows a plan may visit nearly all, and only customers that pay little are in
   * doubt. The units then shrink toward those that it leaves out, which the usual ones would drown.
   */
  private static void followTheMargin(Tier tier) {
    int unvisited = tier.customers - tier.visits;
    double leftOut = unvisited > 0 ? (tier.meanOfAll * tier.customers - tier.total) / unvisited : 0;
    double share = Math.max(LEAST_UNIT, Math.min(1, leftOut / (USUAL_LEFT_OUT * tier.prize)));
    tier.prize *= share;
    tier.density *= share;
  }

  private void count(double prize) {
    int level = 0;
    while (prize > tier(level).ceiling) {
      level++;
    }
    tier(level).visits += prize > 0 ? 1 : 0;
    tier(level).total += prize;
  }

  /** Returns the number of tiers. */
  int count() {
    return tiers.size();
  }

  /** Returns a tier. That of the least prizes is 0. */
  Tier tier(int level) {
    return tiers.get(level);
  }

  /** Returns a tier's claim on the effort for itself and those below it. */
  double share(int level) {
    double all = 0;
    for (int lower = 0; lower <= level; lower++) {
      all += tier(lower).visits + 1;
    }
    return (tier(level).visits + 1) / all;
  }

  /** Returns the highest tier that has a good share of the best plan's visits. */
  public Tier dominant() {
    int level = count() - 1;
    while (level > 0 && tier(level).visits < LEAST_SHARE * visits) {
      level--;
    }
    return tier(level);
  }
}
