package org.topbench.solver.routes;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * What routes and moves cost, in units of reward. All length has a price, since slack can later be
 * turned into reward. A broken rule pays a penalty on top, which lets a search exchange customers
 * through plans that are slightly too long.
 */
public sealed class RoutePrices permits ExcessPrices {
  // Penalties are in units of the plan's reward per unit of time. A higher one finds allowed plans
  // sooner, and a lower one crosses between them more easily.
  private static final double FIRST_PENALTY = 0.9;
  private static final double LEAST_PENALTY = 0.05;
  private static final double LEAST_PRICE = 0.001;
  private static final double MOST_PUSH = 5;
  private static final double GREATEST_PENALTY = 1000;
  // The penalty moves by this share a step, toward plans that are allowed this share of the time.
  private static final double PENALTY_STEP = 0.09;
  private static final double FEASIBLE_SHARE = 0.8;
  // A fixed part of the penalty, in mean rewards, so that no search settles a hair too long.
  private static final double TOLL = 0.15;

  // Under random times, the share of the price of length that is left, since the risk prices it.
  private static final double PRICE_BESIDE_RISK = 0.15;
  // The least that a route is taken to risk, as a share of what a mean route collects.
  private static final double LEAST_STAKE = 0.5;

  /** A gain below this share of tmax may be a rounding error, and taking it could cycle. */
  private static final double LEAST_GAIN = 1e-9;

  private final LinkedRoutes routes;
  private final double limit;
  private final double lengthPrice;
  private final double wantedOverlongShare;
  private double density;
  private final double[] perUnit;
  private final SmoothPrices smooth;
  private boolean smoothed;
  private final RiskPrices risk;
  private boolean risky;
  private double leastStake;
  private double penalty;
  private double toll;

  RoutePrices(RouteRules rules, LinkedRoutes routes, double lengthPrice) {
    this.routes = routes;
    this.lengthPrice = lengthPrice;
    limit = rules.limit();
    perUnit = new double[routes.count()];
    smooth = new SmoothPrices(rules);
    risk = new RiskPrices(routes.count());
    wantedOverlongShare = 1 - StrictMath.pow(FEASIBLE_SHARE, 1.0 / routes.count());
  }

  /** Takes the price of length as a share of the reward per unit of time. */
  public static RoutePrices of(Network network, LinkedRoutes routes, double lengthPrice) {
    return network.plain()
        ? new RoutePrices(network.rules(), routes, lengthPrice)
        : ExcessPrices.create(network.rules(), routes, lengthPrice);
  }

  /** Starts a search. A few start strict, for instances where a little excess gains a lot. */
  public void reset(double meanReward, double rewardPerTime, RandomGenerator random) {
    density = rewardPerTime;
    toll = TOLL * meanReward / density;
    Arrays.fill(perUnit, lengthPrice * density);
    smoothed = false;
    risky = false;
    leastStake = LEAST_STAKE * density * limit;
    penalty = FIRST_PENALTY * density / (1 - random.nextDouble());
  }

  /**
   * Prices the risk of a route's being late from now on, by a forecast that was just made of it.
   */
  public void fitRisk(int r, Outlook outlook) {
    risky = outlook.isWary();
    risk.fit(r, outlook.forecast(), outlook, leastStake);
    perUnit[r] = lengthPrice * density * (outlook.forfeits() ? PRICE_BESIDE_RISK : 1);
  }

  /** Returns whether a route breaks a rule, or is too likely to be late. */
  public boolean strained(int r) {
    return routes.overlong(r) || (risky && routes.length(r) > risk.prudentLength(r));
  }

  /** Returns the price of the risk that a change in a route's length adds. */
  final double ofRisk(int r, double change) {
    return risky ? risk.of(r, routes.length(r) + change) - risk.of(r, routes.length(r)) : 0;
  }

  /** Starts a search of a large plan, with {@link SmoothPrices} and no penalty until it adapts. */
  public void resetToMargin(double rewardPerTime, double margin, double stiffness) {
    density = rewardPerTime;
    toll = 0;
    penalty = 0;
    smoothed = true;
    smooth.set(margin, stiffness);
    steer(0, stiffness);
  }

  /** Moves the margin by about a share {@code step}, toward routes of exactly tmax. */
  public void steer(double step, double stiffness) {
    double push = 0;
    for (int r = 0; r < perUnit.length; r++) {
      push +=
          routes.isEmpty(r)
              ? 0
              : Math.min(MOST_PUSH, smooth.ofMore(routes.length(r)) / smooth.margin() - 1);
    }
    double margin = smooth.margin() * (1 + Math.max(-0.5, step * push / perUnit.length));
    smooth.set(
        Math.max(LEAST_PRICE * density, Math.min(GREATEST_PENALTY * density, margin)), stiffness);
    for (int r = 0; r < perUnit.length; r++) {
      perUnit[r] = smooth.ofMore(routes.length(r));
    }
  }

  /** Returns the price of a unit of length at tmax, in a large plan. */
  public double margin() {
    return smooth.margin();
  }

  /** Moves the penalty so that the whole plan is allowed for a set share of the time. */
  public void adapt(double overlongShare) {
    double pressure = Math.min(overlongShare / wantedOverlongShare - 1, 10);
    penalty *= 1 + PENALTY_STEP * pressure;
    penalty = Math.max(LEAST_PENALTY * density, Math.min(GREATEST_PENALTY * density, penalty));
  }

  /** Returns the least change in length that counts as one. */
  public double leastGain() {
    return LEAST_GAIN * limit;
  }

  /** Returns the price of a length that breaks no rule. */
  public double ofLength(int r, double length) {
    return perUnit[r] * length;
  }

  private double of(double length) {
    return (smoothed ? smooth.of(length) : perUnit[0] * length)
        + (length > limit ? penalty * (toll + length - limit) : 0);
  }

  /** Returns the penalty on a route that is this far from keeping its rules. */
  double ofExcess(double excess) {
    return excess > 0 ? penalty * (toll + excess) : 0;
  }

  double penalty() {
    return penalty;
  }

  private double ofChange(int r, double change) {
    double price = of(routes.length(r) + change) - of(routes.length(r));
    return risky ? price + ofRisk(r, change) : price;
  }

  /**
   * Returns the price of a route's edits since the last commit, without the risk, which its value
   * holds.
   */
  public double ofEdits(int r) {
    return of(routes.length(r)) - of(routes.oldLength(r));
  }

  public double ofInsertion(int customer, int after) {
    return ofChange(routes.routeOf(after), routes.detour(customer, after));
  }

  /**
   * Returns a price that ranks the places of a customer, without the toll and without a branch.
   *
   * @param strictness 1 to count the penalty, and 0 to ignore the rules
   */
  public double ofPlace(int customer, int from, int to, int r, double strictness) {
    double detour = routes.detour(customer, from, to);
    double excess = positivePart(detour - positivePart(limit - routes.length(r)));
    double price = perUnit[r] * detour + strictness * penalty * excess;
    return risky ? price + strictness * ofRisk(r, detour) : price;
  }

  public double ofRemoval(int customer) {
    return ofChange(routes.routeOf(customer), -routes.saving(customer));
  }

  /**
   * Returns whether exchanging all that follows two nodes shortens the plan and lowers its price.
   */
  public boolean tailSwapPays(int a, int b) {
    double fromA = routes.time(a, routes.next(b));
    double change = fromA + routes.time(b, routes.next(a)) - routes.leg(a) - routes.leg(b);
    if (change > -leastGain()) {
      return false;
    }
    int r = routes.routeOf(a);
    int s = routes.routeOf(b);
    double tailOfB = routes.length(s) - routes.lengthTo(b) - routes.leg(b);
    double growth = routes.lengthTo(a) + fromA + tailOfB - routes.length(r);
    return ofChange(r, growth) + ofChange(s, change - growth) < 0;
  }

  /**
   * Returns whether a string's move, which shortens the plan, also lowers its price.
   *
   * @param first the string's end that is to come first
   * @param last its other end
   * @param forward whether it keeps its direction
   * @param target the node that it is to follow
   * @param shed the time that its own route loses
   * @param taken the time that the target's route gains
   */
  public boolean relocationPays(
      int first, int last, boolean forward, int target, double shed, double taken) {
    int r = routes.routeOf(first);
    int s = routes.routeOf(target);
    return r == s || ofChange(r, -shed) + ofChange(s, taken) < 0;
  }

  /** Returns max(0, value) without a branch, which the processor could not predict. */
  public static double positivePart(double value) {
    return 0.5 * (value + Math.abs(value));
  }
}
