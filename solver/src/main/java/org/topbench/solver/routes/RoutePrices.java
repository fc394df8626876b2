package org.topbench.solver.routes;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * What the moves of {@link LinkedRoutes} cost, under a {@link Tariff} that adapts to the search.
 */
public final class RoutePrices {
  // In units of the plan's reward per unit of time.
  private static final double FIRST_PENALTY = 0.9;
  private static final double FORBIDDING = 1e6;
  private static final double LEAST_MARGIN = 0.001;
  private static final double GREATEST_MARGIN = 1000;

  /** The most that one route pulls at a margin, as a multiple of it. */
  private static final double MOST_PUSH = 5;

  /**
   * The overtime that a unit of warp pulls at the margin for. Warp sets the clock back, so a route
   * of any length would otherwise seem to have time to spare, and length would become free.
   */
  private static final double WARP_PUSH = 2;

  /** The share of the time for which the penalties should keep the whole plan allowed. */
  private static final double FEASIBLE_SHARE = 0.8;

  /** The fixed part of a penalty, in mean rewards. */
  private static final double TOLL = 0.15;

  // Under random times, the share of the price of length that is left, since the risk prices it.
  private static final double PRICE_BESIDE_RISK = 0.15;
  // The least that a route is taken to risk, as a share of what a mean route collects.
  private static final double LEAST_STAKE = 0.5;

  /** A gain below this share of tmax may be a rounding error, and taking it could cycle. */
  private static final double LEAST_GAIN = 1e-9;

  private final RouteRules rules;
  private final LinkedRoutes routes;
  private final Trials trials;
  private final Tariff tariff;
  private final Rate time;
  private final Rate load;
  private final RiskPrices risk;
  private final double wantedShare;

  // By route, the price of one more unit of length, and of load.
  private final double[] perLength;
  private final double[] perLoad;
  private final double lengthPrice;
  private final Checkpoints checkpoints;
  private final double[] spans;
  private final boolean timed;
  private final boolean loaded;
  private double waitShare;
  private boolean risky;

  /** Takes the price of length as a share of the reward per unit of time. */
  public RoutePrices(Network network, LinkedRoutes routes, double lengthPrice) {
    this.routes = routes;
    this.lengthPrice = lengthPrice;
    rules = network.rules();
    trials = routes.trials();
    checkpoints = trials.checkpoints();
    spans = IntStream.range(0, routes.count()).mapToDouble(rules::span).toArray();
    timed = rules.hasWindows();
    loaded = rules.hasLoads();
    tariff = new Tariff(rules);
    time = tariff.time();
    load = tariff.load();
    perLength = new double[routes.count()];
    perLoad = new double[routes.count()];
    risk = new RiskPrices(routes.count());
    wantedShare = 1 - StrictMath.pow(FEASIBLE_SHARE, 1.0 / routes.count());
  }

  /** Starts a search. A few start strict, for instances where a little excess gains a lot. */
  public void reset(
      double meanReward, double rewardPerTime, double ofLoad, RandomGenerator random) {
    tariff.reset(rewardPerTime, FIRST_PENALTY / (1 - random.nextDouble()), TOLL * meanReward);
    risky = false;
    setFlat(lengthPrice * rewardPerTime, ofLoad);
  }

  /** Puts the rules before any length. */
  public void forbidExcess() {
    tariff.reset(1, FORBIDDING, rules.limit());
    setFlat(1, 0);
  }

  private void setFlat(double ofLength, double ofLoad) {
    tariff.setFlat(ofLength, ofLoad);
    Arrays.fill(perLength, time.margin());
    Arrays.fill(perLoad, load.margin());
  }

  /** Moves the penalties, by the shares of the routes that were late and that were overloaded. */
  public void adapt(double lateShare, double overloadedShare) {
    time.adapt(lateShare / wantedShare);
    if (loaded) {
      load.adapt(overloadedShare / wantedShare);
    }
  }

  /** Starts a search of a large plan, with smooth prices and no penalty until it adapts. */
  public void resetToMargins(double rewardPerTime, double ofTime, double ofLoad, double stiffness) {
    tariff.reset(rewardPerTime, 0, 0);
    tariff.setSmooth(ofTime, ofLoad, stiffness);
    waitShare = tariff.ofWaiting() / tariff.ofWarp();
    steer(0, stiffness);
  }

  /**
   * Moves the margins by about a share {@code step}, toward routes that are exactly at their
   * limits.
   */
  public void steer(double step, double stiffness) {
    double timePush = 0;
    double loadPush = 0;
    for (int r = 0; r < routes.count(); r++) {
      if (!routes.isEmpty(r)) {
        double over = rules.overtime(r, routes.whole(r)) + WARP_PUSH * routes.whole(r).warp;
        timePush += Math.min(MOST_PUSH, time.ofMore(over) / time.margin() - 1);
        loadPush +=
            Math.min(
                MOST_PUSH * load.density(),
                load.ofMore(rules.overload(r, routes.whole(r))) - load.margin());
      }
    }
    double ofTime = time.margin() * (1 + Math.max(-0.5, step * timePush / routes.count()));
    tariff.setSmooth(
        Math.max(LEAST_MARGIN * time.density(), Math.min(GREATEST_MARGIN * time.density(), ofTime)),
        loaded ? Math.max(0, load.margin() + step * loadPush / routes.count()) : 0,
        stiffness);
    for (int r = 0; r < routes.count(); r++) {
      perLength[r] = time.ofMore(rules.overtime(r, routes.whole(r)));
      perLoad[r] = load.ofMore(rules.overload(r, routes.whole(r)));
    }
  }

  public Tariff tariff() {
    return tariff;
  }

  /**
   * Prices the risk of a route's being late from now on, by a forecast that was just made of it.
   */
  public void fitRisk(int r, Outlook outlook) {
    risky = outlook.isWary();
    risk.fit(r, outlook.forecast(), outlook, LEAST_STAKE * time.density() * rules.limit());
    double price = lengthPrice * time.density() * (outlook.forfeits() ? PRICE_BESIDE_RISK : 1);
    if (price != time.margin()) {
      setFlat(price, load.margin());
    }
  }

  /** Returns whether a route breaks a rule, or is too likely to be late. */
  public boolean strained(int r) {
    return routes.breaksRule(r) || (risky && routes.length(r) > risk.prudentLength(r));
  }

  /** Returns the least change in length that counts as one. */
  public double leastGain() {
    return LEAST_GAIN * rules.limit();
  }

  /** Returns the price of a length that breaks no rule. */
  public double ofLength(int r, double length) {
    return perLength[r] * length;
  }

  /** Returns the price of a customer's demand on a route that is at its capacity. */
  public double ofDemand(int customer) {
    return load.margin() * rules.demand(customer);
  }

  private double ofRisk(int r, double change) {
    return risky ? risk.of(r, routes.length(r) + change) - risk.of(r, routes.length(r)) : 0;
  }

  private double ofChange(int r, Segment tried) {
    Segment whole = routes.totals(r);
    return tariff.of(r, tried) - tariff.of(r, whole) + ofRisk(r, tried.length - whole.length);
  }

  /**
   * Returns the price of a route's edits since the last commit, without the risk, which its value
   * holds.
   */
  public double ofEdits(int r) {
    return tariff.of(r, routes.whole(r)) - tariff.of(r, routes.committed(r));
  }

  public double ofInsertion(int customer, int after) {
    return ofChange(routes.routeOf(after), trials.insertion(customer, after));
  }

  public double ofRemoval(int customer) {
    return ofChange(
        routes.routeOf(customer), trials.removal(customer, customer, routes.saving(customer)));
  }

  /**
   * Returns a price that ranks the places of a customer, without the toll.
   *
   * @param strictness 1 to count the penalties, and 0 to ignore tmax and the capacity
   */
  public double ofPlace(int customer, int from, int to, int r, double strictness) {
    if (timed) {
      return ofTimelyPlace(customer, from, to, r, strictness);
    }
    double detour = routes.detour(customer, from, to);
    double excess = Rate.positivePart(detour - Rate.positivePart(spans[r] - routes.length(r)));
    double price = perLength[r] * detour + strictness * time.penalty() * excess;
    return risky || loaded ? price + besideTime(customer, r, detour, strictness) : price;
  }

  /** Ignoring windows would put a customer at any time of day, so they always count. */
  private double ofTimelyPlace(int customer, int from, int to, int r, double strictness) {
    double inward = routes.inward(from, customer);
    double outward = routes.time(customer, to);
    double detour = inward + outward - routes.leg(from);
    double warp =
        checkpoints.warpWith(customer, from, to, inward, outward, waitShare)
            - routes.totals(r).warp;
    double price = perLength[r] * detour + tariff.ofWarp() * warp;
    return risky || loaded ? price + besideTime(customer, r, detour, strictness) : price;
  }

  private double besideTime(int customer, int r, double detour, double strictness) {
    double price = risky ? strictness * ofRisk(r, detour) : 0;
    if (loaded) {
      double demand = rules.demand(customer);
      double excess =
          Rate.positivePart(demand - Rate.positivePart(-rules.overload(r, routes.totals(r))));
      price += perLoad[r] * demand + strictness * load.penalty() * excess;
    }
    return price;
  }

  /**
   * Returns whether exchanging all that follows two nodes shortens the plan and lowers its price.
   */
  public boolean tailSwapPays(int a, int b) {
    double change =
        routes.time(a, routes.next(b))
            + routes.time(b, routes.next(a))
            - routes.leg(a)
            - routes.leg(b);
    int r = routes.routeOf(a);
    int s = routes.routeOf(b);
    return change < -leastGain()
        && trials.areAlike(r, s)
        && ofChange(r, trials.continuation(a, b)) + ofChange(s, trials.continuation(b, a)) < 0;
  }

  /**
   * Returns whether the move of a string, from {@code first} on to {@code last}, which shortens the
   * plan, also lowers its price.
   *
   * @param kept whether it keeps its direction
   * @param target the node that it is to follow
   * @param shed the time that its own route loses
   * @param taken the time that the target's route gains
   */
  public boolean relocationPays(
      int first, int last, boolean kept, int target, double shed, double taken) {
    int r = routes.routeOf(first);
    int s = routes.routeOf(target);
    if (r != s) {
      return ofChange(r, trials.removal(first, last, shed))
              + ofChange(s, trials.adoption(first, last, kept, target, taken))
          < 0;
    }
    return !timed
        || (trials.mayReorder(first, target)
            && ofChange(r, trials.relocation(first, last, kept, target, taken - shed)) < 0);
  }
}
