package org.topbench.solver.routes;

/** The price of a {@link Segment}: a {@link Rate} for its time, and one for its load. */
public final class Tariff {
  /** However short a route is, a unit of time costs this share of the margin. */
  private static final double LEAST_SHARE = 0.1;

  /** Where load is free, its price rises as if the margin were this share of the mean. */
  private static final double LEAST_LOAD_SCALE = 0.2;

  // Under smooth prices: the share of the margin that waiting is spared, since it can be filled,
  // and the margins that a unit of time warp costs.
  private static final double WAITING_REBATE = 0.5;
  private static final double WARP_PRICE = 5;

  private final RouteRules rules;
  private final Rate time = new Rate();
  private final Rate load = new Rate();
  private double rebate;
  private double warpPrice;

  public Tariff(RouteRules rules) {
    this.rules = rules;
  }

  /** Starts over, for plans that earn this much for each unit of time. */
  public void reset(double rewardPerTime, double firstPenalty, double toll) {
    time.reset(rewardPerTime, firstPenalty, toll);
    load.reset(rewardPerTime * rules.timePerLoad(), firstPenalty, toll);
  }

  /** Prices each unit of length and of load alike. Waiting is then free. */
  void setFlat(double ofLength, double ofLoad) {
    time.setMargin(ofLength, 0, 0);
    load.setMargin(ofLoad, 0, 0);
    rebate = ofLength;
    warpPrice = 0;
  }

  /** Sets the prices at the limits, and the percent that they rise by for each percent beyond. */
  public void setSmooth(double ofTime, double ofLoad, double stiffness) {
    time.setMargin(ofTime, stiffness * ofTime / rules.limit(), LEAST_SHARE * ofTime);
    double scale = Math.max(ofLoad, LEAST_LOAD_SCALE * load.density());
    load.setMargin(ofLoad, stiffness * scale * rules.timePerLoad() / rules.limit(), 0);
    rebate = WAITING_REBATE * ofTime;
    warpPrice = WARP_PRICE * ofTime;
  }

  public Rate time() {
    return time;
  }

  public Rate load() {
    return load;
  }

  /**
   * Returns the price of a vehicle's route. Only differences between such prices have a meaning.
   */
  public double of(int vehicle, Segment route) {
    double over = rules.overtime(vehicle, route);
    double price = time.of(over) + time.ofExcess(Rate.positivePart(over) + route.warp);
    if (rules.hasWindows()) {
      price += warpPrice * route.warp - rebate * (route.waiting - route.warp);
    }
    if (rules.hasLoads()) {
      double overload = rules.overload(vehicle, route);
      price += load.of(overload) + load.ofExcess(overload);
    }
    return price;
  }

  /** Returns the price of a unit of warp, without the toll. */
  double ofWarp() {
    return warpPrice + time.penalty();
  }

  /** Returns the price of a unit of waiting. */
  double ofWaiting() {
    return time.margin() - rebate;
  }
}
