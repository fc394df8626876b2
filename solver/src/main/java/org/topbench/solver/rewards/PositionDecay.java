package org.topbench.solver.rewards;

/** Each stop pays a fixed share less than the one before it would. */
final class PositionDecay extends NoisyRewards {
  private static final int TABULATED = 256;

  private final double kept;
  private final double[] factors = new double[TABULATED];

  PositionDecay(double decay, double noise) {
    super(noise);
    kept = 1 - decay;
    for (int position = 0; position < TABULATED; position++) {
      factors[position] = StrictMath.pow(kept, position);
    }
  }

  @Override
  public double expected(Visit visit) {
    int position = visit.position();
    return visit.baseReward()
        * (position < TABULATED ? factors[position] : StrictMath.pow(kept, position));
  }
}
