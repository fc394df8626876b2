package org.topbench.solver.rewards;

/** The reward falls in a straight line with the arrival time, by a given share at tmax. */
final class TimeDecay extends NoisyRewards {
  private final double decay;

  TimeDecay(double decay, double noise) {
    super(noise);
    this.decay = decay;
  }

  @Override
  public double expected(Visit visit) {
    double elapsed = visit.arrival() < visit.tmax() ? visit.arrival() / visit.tmax() : 1;
    return visit.baseReward() * (visit.tmax() > 0 ? 1 - decay * elapsed : 1);
  }
}
