package org.topbench.solver.learning.rewards;

import org.topbench.solver.routes.VisitValues;

/**
 * The learner of Reyes-Rubiano et al. (2020): the mean of what each customer paid in each role. A
 * role in which a customer was never seen is taken to pay the base reward.
 */
public final class MeanLearner implements Learner {
  private final double[] base;
  private final long[] counts;
  // Sums of differences from the base reward, so that static rewards give it back exactly.
  private final double[] surplus;
  private final double[] means;
  private final VisitValues estimates;

  public MeanLearner(double[] baseRewards) {
    base = baseRewards.clone();
    counts = new long[base.length * RoutePosition.COUNT];
    surplus = new double[counts.length];
    double[] table = new double[counts.length];
    means = table;
    estimates =
        (customer, position, routeSize, arrival) ->
            table[customer * RoutePosition.COUNT + RoutePosition.index(position, routeSize)];
    fit();
  }

  @Override
  public void observe(int customer, int position, int routeSize, double arrival, double reward) {
    int cell = customer * RoutePosition.COUNT + RoutePosition.index(position, routeSize);
    counts[cell]++;
    surplus[cell] += reward - base[customer];
  }

  @Override
  public void fit() {
    for (int cell = 0; cell < means.length; cell++) {
      means[cell] =
          base[cell / RoutePosition.COUNT] + surplus[cell] / (double) Math.max(1, counts[cell]);
    }
  }

  @Override
  public VisitValues estimates() {
    return estimates;
  }

  /** A plain mean carries no measure of doubt, so what is explored for it is left to chance. */
  @Override
  public double doubt(int customer, RoutePosition role) {
    return 1;
  }
}
