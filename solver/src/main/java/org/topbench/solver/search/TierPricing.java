package org.topbench.solver.search;

import org.topbench.solver.moves.Workspace;

/** Prices for one tier of prizes: a low price on all length, and a penalty beyond tmax. */
final class TierPricing implements Pricing {
  private final Workspace space;
  private final RewardScale scale;
  private int level;

  TierPricing(Workspace space, RewardScale scale) {
    this.space = space;
    this.scale = scale;
  }

  TierPricing at(int tier) {
    level = tier;
    return this;
  }

  @Override
  public void begin() {
    space
        .prices()
        .reset(
            unit(),
            scale.tier(level).density(),
            level == 0 ? scale.loadMargin() : 0,
            space.random());
  }

  @Override
  public double unit() {
    return scale.tier(level).prize();
  }

  /**
   * A higher tier's prize outweighs any penalty, and would hold the search beyond tmax for good.
   */
  @Override
  public double ceiling() {
    return scale.tier(level).ceiling();
  }

  @Override
  public void adapt(double progress, int steps, double lateShare, double overloadedShare) {
    space.prices().adapt(lateShare, overloadedShare);
  }
}
