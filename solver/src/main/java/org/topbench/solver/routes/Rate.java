package org.topbench.solver.routes;

/**
 * The price of one resource of a route, time or load, in units of reward. All of it costs the
 * <i>margin</i>, since what is spare can later be turned into reward. Passing the limit pays a
 * penalty on top, which lets a search exchange customers through plans that are slightly over.
 *
 * <p>A long route gains by adding customers here and dropping others far away, which a penalty
 * would bar. So in a large plan the price rises smoothly instead, as in an augmented Lagrangian.
 */
public final class Rate {
  // Penalties are in units of the plan's reward per unit of the resource. A higher one finds
  // allowed plans sooner, and a lower one crosses between them more easily.
  private static final double LEAST_PENALTY = 0.05;
  private static final double GREATEST_PENALTY = 1000;

  /** The share by which the penalty moves in a step. */
  private static final double PENALTY_STEP = 0.09;

  private double density;
  private double margin;
  private double floor;
  private double slope;
  private double flatBelow;
  private double penalty;
  private double toll;

  /**
   * Starts over. The toll is a fixed part of the penalty, so that no search settles a hair over.
   */
  void reset(double rewardPerUnit, double firstPenalty, double tollInReward) {
    density = rewardPerUnit;
    penalty = firstPenalty * density;
    toll = tollInReward / density;
    setMargin(0, 0, 0);
  }

  /** Sets the price of a unit at the limit, its rise with each further unit, and its least. */
  void setMargin(double atLimit, double rise, double least) {
    margin = atLimit;
    slope = rise;
    floor = rise > 0 ? least : atLimit;
    flatBelow = rise > 0 ? (least - atLimit) / rise : 0;
  }

  /** Moves the penalty, by how many times too often routes have passed the limit. */
  void adapt(double multiple) {
    penalty *= 1 + PENALTY_STEP * Math.min(multiple - 1, 10);
    penalty = Math.max(LEAST_PENALTY * density, Math.min(GREATEST_PENALTY * density, penalty));
  }

  /** Returns the price of a route that is this far over its limit, less that of one at it. */
  double of(double over) {
    double curved = over > flatBelow ? over : flatBelow;
    return curved * (margin + 0.5 * slope * curved) + floor * (over - curved);
  }

  /** Returns the price of one more unit on such a route. */
  double ofMore(double over) {
    return Math.max(floor, margin + slope * over);
  }

  double ofExcess(double excess) {
    return excess > 0 ? penalty * (toll + excess) : 0;
  }

  public double margin() {
    return margin;
  }

  double penalty() {
    return penalty;
  }

  double density() {
    return density;
  }

  /** Returns max(0, value) without a branch, which the processor could not predict. */
  public static double positivePart(double value) {
    return 0.5 * (value + Math.abs(value));
  }
}
