package org.topbench.solver.rewards;

import java.util.random.RandomGenerator;

/**
 * The black box of Reyes-Rubiano et al. (2020): a route's first customer pays a bonus and its last
 * a penalty, both in percent of the base reward. A route's only customer gets both.
 */
record PaperRewards(Triangle bonus, Triangle penalty) implements RewardModel {
  private static final double PERCENT = 0.01;

  @Override
  public double sample(Visit visit, RandomGenerator random) {
    double gain = visit.first() ? bonus.sample(random) : 0;
    double loss = visit.last() ? penalty.sample(random) : 0;
    return visit.baseReward() * (1 + (gain - loss) * PERCENT);
  }

  @Override
  public double expected(Visit visit) {
    double gain = visit.first() ? bonus.mean() : 0;
    double loss = visit.last() ? penalty.mean() : 0;
    return visit.baseReward() * (1 + (gain - loss) * PERCENT);
  }
}
