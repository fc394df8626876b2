package org.topbench.solver.search.large;

import org.topbench.solver.moves.Workspace;
import org.topbench.solver.search.Pricing;
import org.topbench.solver.search.RewardScale;
import org.topbench.solver.search.large.LargeConstants.Large;

/**
 * Prices for a large plan. Length costs what it earns at the margin, which is found on the way.
 * Temperatures are in the price of a typical leg, since heavy tails put the mean reward far above
 * those that are in doubt.
 */
final class MarginPricing implements Pricing {
  private static final int SAMPLED_LEGS = 256;
  // The longest legs lead from one region to the next.
  private static final int TYPICAL_LEGS = 224;

  private final Workspace space;
  private final RewardScale scale;
  private final double[] legs = new double[SAMPLED_LEGS];
  private double firstMargin;
  private double firstLoadMargin;
  private double closing;
  private double typicalLeg;

  MarginPricing(Workspace space, RewardScale scale) {
    this.space = space;
    this.scale = scale;
  }

  /** Takes the first margins, and the progress from which a penalty draws routes within tmax. */
  MarginPricing from(double margin, double loadMargin, double closingAt) {
    firstLoadMargin = loadMargin;
    firstMargin = margin;
    closing = closingAt;
    return this;
  }

  /** Returns the stiffness of smooth prices, which rises geometrically. */
  static double stiffness(double first, double most, double visitsPerRoute, double progress) {
    // One leg must not change the price by much, or the price would be a wall again.
    double last = Math.max(first, Math.min(most, Large.STIFFNESS_PER_VISIT * visitsPerRoute));
    return first * StrictMath.exp(progress * StrictMath.log(last / first));
  }

  @Override
  public void begin() {
    space
        .prices()
        .resetToMargins(
            scale.dominant().density(), firstMargin, firstLoadMargin, Large.FIRST_STIFFNESS);
    typicalLeg = Double.POSITIVE_INFINITY;
  }

  @Override
  public void filled() {
    int count = 0;
    int customers = space.network().customers();
    for (int tries = 0; tries < customers && count < legs.length; tries++) {
      int customer = space.random().nextInt(customers);
      if (space.routes().visits(customer)) {
        int slot = count++;
        for (; slot > 0 && legs[slot - 1] > space.routes().leg(customer); slot--) {
          legs[slot] = legs[slot - 1];
        }
        legs[slot] = space.routes().leg(customer);
      }
    }
    int typical = count * TYPICAL_LEGS / SAMPLED_LEGS;
    double sum = 0;
    for (int k = 0; k < typical; k++) {
      sum += legs[k];
    }
    typicalLeg = sum > 0 ? sum / typical : Double.POSITIVE_INFINITY;
  }

  @Override
  public double unit() {
    return Math.min(scale.dominant().prize(), space.prices().tariff().time().margin() * typicalLeg);
  }

  @Override
  public double ceiling() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public void adapt(double progress, int steps, double lateShare, double overloadedShare) {
    double perRoute = (double) scale.visits() / space.routes().count();
    space
        .prices()
        .steer(
            progress < closing ? Large.STEERING * steps / scale.visits() : 0,
            stiffness(Large.FIRST_STIFFNESS, Large.LAST_STIFFNESS, perRoute, progress));
    if (progress >= closing) {
      space.prices().adapt(lateShare, overloadedShare);
    }
  }
}
