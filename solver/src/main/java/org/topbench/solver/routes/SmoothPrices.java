package org.topbench.solver.routes;

/**
 * The price of length in a large plan, as an augmented Lagrangian. A long route gains by adding
 * customers here and dropping others far away, which a wall at tmax would bar. So a unit of length
 * costs about what it could earn elsewhere: the margin at tmax, less below it and more beyond.
 */
public final class SmoothPrices {
  // However short a route is, a unit of length costs this share of the margin.
  private static final double LEAST_SHARE = 0.1;

  private final double limit;
  private double margin;
  private double slope;
  private double flatBelow;

  public SmoothPrices(RouteRules rules) {
    limit = rules.limit();
  }

  /** Sets the price of a unit at tmax, and the percent that it rises by for each percent beyond. */
  public void set(double marginalPrice, double stiffness) {
    margin = marginalPrice;
    slope = stiffness / limit;
    flatBelow = (LEAST_SHARE - 1) / slope;
  }

  /** Returns the price of a route, less that of one of exactly tmax. */
  public double of(double length) {
    double excess = length - limit;
    double curved = excess > flatBelow ? excess : flatBelow;
    return margin * (curved * (1 + 0.5 * slope * curved) + LEAST_SHARE * (excess - curved));
  }

  /** Returns the price of one more unit on a route of this length. */
  public double ofMore(double length) {
    return margin * Math.max(LEAST_SHARE, 1 + slope * (length - limit));
  }

  public double margin() {
    return margin;
  }
}
