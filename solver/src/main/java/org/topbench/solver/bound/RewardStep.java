package org.topbench.solver.bound;

import java.math.BigInteger;
import org.topbench.solver.routes.Network;

/** The least amount by which the rewards of two plans can differ, if all rewards are whole. */
public final class RewardStep {
  private static final double ROUNDING = 1e-10;

  private final double step;

  public RewardStep(Network network) {
    BigInteger divisor = BigInteger.ZERO;
    boolean whole = true;
    for (int customer = 0; customer < network.customers() && whole; customer++) {
      double reward = network.reward(customer);
      whole = reward == Math.rint(reward);
      divisor = divisor.gcd(BigInteger.valueOf((long) reward));
    }
    step = whole ? divisor.doubleValue() : 0;
  }

  /** Returns the greatest common divisor of whole rewards, and 0 for any others. */
  public double size() {
    return step;
  }

  public double roundDown(double bound) {
    return step > 0 ? step * Math.floor(bound / step) : bound;
  }

  /** Returns whether a bound leaves no room for a better plan than one of this reward. */
  public boolean proves(double bound, double reward) {
    return roundDown(bound) <= reward * (step > 0 ? 1 : 1 + ROUNDING);
  }
}
