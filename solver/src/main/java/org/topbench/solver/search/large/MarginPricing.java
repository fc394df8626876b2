package org.topbench.solver.search.large;

import java.util.Arrays;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.routes.RoutePrices;
import org.topbench.solver.search.Pricing;
import org.topbench.solver.search.RewardScale;

/**
 * Prices for a large plan. Length costs what it earns at the margin, which is found on the way.
 * Temperatures are in the price of a typical leg, since heavy tails put the mean reward far above
 * those that are in doubt.
 */
final class MarginPricing implements Pricing {
  // How fast the margin moves, in as many iterations as there are visits. Faster would swing.
  private static final double STEERING = 0.3;
  // Percent by which length gets dearer for each percent beyond tmax: at first, at last, and at
  // most for each visit of a route. Stiff prices keep routes near tmax, and bar exchanges.
  private static final double FIRST_STIFFNESS = 5;
  private static final double LAST_STIFFNESS = 50;
  private static final double STIFFNESS_PER_VISIT = 0.4;
  private static final int SAMPLED_LEGS = 256;
  // The longest legs lead from one region to the next.
  private static final int TYPICAL_LEGS = 224;

  private final Workspace space;
  private final RewardScale scale;
  private final int visits;
  private final double[] legs = new double[SAMPLED_LEGS];
  private double firstMargin;
  private double firstLoadMargin;
  private double closing;
  private double typicalLeg;

  MarginPricing(Workspace space, RewardScale scale, int visits) {
    this.visits = visits;
    this.space = space;
    this.scale = scale;
  }

  /** Takes a member's margins, and the progress from which a penalty draws routes within tmax. */
  MarginPricing from(Member start, double closingAt) {
    firstLoadMargin = start.loadMargin();
    firstMargin = start.margin();
    closing = closingAt;
    return this;
  }

  /** Returns the stiffness of smooth prices, which rises geometrically. */
  static double stiffness(double first, double most, double visitsPerRoute, double progress) {
    // One leg must not change the price by much, or the price would be a wall again.
    double last = Math.max(first, Math.min(most, STIFFNESS_PER_VISIT * visitsPerRoute));
    return first * StrictMath.exp(progress * StrictMath.log(last / first));
  }

  @Override
  public void begin(Workspace own) {
    own.prices()
        .resetToMargins(scale.dominant().density(), firstMargin, firstLoadMargin, FIRST_STIFFNESS);
    typicalLeg = Double.POSITIVE_INFINITY;
  }

  @Override
  public void filled() {
    int count = 0;
    int customers = space.network().customers();
    for (int tries = 0; tries < customers && count < legs.length; tries++) {
      int customer = space.random().nextInt(customers);
      if (space.routes().visits(customer)) {
        legs[count++] = space.routes().leg(customer);
      }
    }
    Arrays.sort(legs, 0, count);
    int typical = count * TYPICAL_LEGS / SAMPLED_LEGS;
    double sum = 0;
    for (int k = 0; k < typical; k++) {
      sum += legs[k];
    }
    typicalLeg = sum > 0 ? sum / typical : Double.POSITIVE_INFINITY;
  }

  @Override
  public double unit() {
    return Math.min(scale.dominant().unit(), space.prices().tariff().time().margin() * typicalLeg);
  }

  @Override
  public double ceiling() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public void adapt(
      RoutePrices prices, double progress, int steps, double lateShare, double overloadedShare) {
    double perRoute = (double) visits / space.routes().count();
    prices.steer(
        progress < closing ? STEERING * steps / visits : 0,
        stiffness(FIRST_STIFFNESS, LAST_STIFFNESS, perRoute, progress));
    if (progress >= closing) {
      prices.adapt(lateShare, overloadedShare);
    }
  }
}
