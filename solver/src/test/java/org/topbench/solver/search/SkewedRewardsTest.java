package org.topbench.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.rewards.RewardModels;

class SkewedRewardsTest {
  /** Three customers pay {@code bonus} more, and {@code unit} scales all times. */
  private static Instance raised(
      int nodes, double bonus, double rewardUnit, double unit, double tmax, Random random) {
    TravelTimes times =
        TravelTimes.euclidean(
            random.doubles(nodes, 0, unit).toArray(), random.doubles(nodes, 0, unit).toArray());
    double[] rewards =
        random.ints(nodes, 0, 40).mapToDouble(reward -> rewardUnit * reward).toArray();
    for (int node = 1; node <= 3; node++) {
      rewards[node] += rewardUnit * bonus;
    }
    return Instance.builder(times, rewards, 2, tmax * unit).end(0).build();
  }

  /** The routes are short, so the raised customers often exclude each other. */
  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void theOptimumIsReachedWhateverTheBonusAndTheUnits(@ForAll long seed) {
    Random random = new Random(seed);
    double rewardUnit = Math.pow(2, -30 * random.nextInt(2));
    Instance instance =
        raised(
            16,
            Math.pow(10, 2 + random.nextInt(8)),
            rewardUnit,
            Math.pow(300, random.nextInt(4) - 1),
            1 + random.nextDouble(),
            random);
    Result optimum = Solver.of("exact").solve(instance);
    assertThat(optimum.provenOptimal()).isTrue();
    assertThat(Solver.of("lns").budget(Budget.ofIterations(20_000)).solve(instance).reward())
        .isGreaterThan(optimum.reward() - rewardUnit / 2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e4, 1e9})
  void theOtherCustomersAreServedAsWellAsUnderASmallBonus(double bonus) {
    assertThat(rest(bonus)).isGreaterThan(0.99 * rest(200));
  }

  private static double rest(double bonus) {
    Instance instance = raised(100, bonus, 1, 1, 2.4, new Random(2));
    double rest =
        Solver.of("lns").budget(Budget.ofIterations(50_000)).solve(instance).reward() - 3 * bonus;
    assertThat(rest).isPositive();
    return rest;
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "position-decay"})
  void noiseInAHugeRewardDoesNotKeepTheLearnerFromTheOracle(String model) {
    Instance instance = raised(50, 1e6, 1, 1, 2.4, new Random(2));
    Solver solver =
        Solver.of("lns-lh")
            .budget(Budget.ofIterations(40_000))
            .rewards(RewardModels.parse(model).orElseThrow());
    // The ordinary customers of such a plan pay about 700, give or take 15 with the seed.
    assertThat(meanOfSeeds(solver, instance))
        .isGreaterThan(meanOfSeeds(solver.with("learner", "oracle"), instance) - 20);
  }

  private static double meanOfSeeds(Solver solver, Instance instance) {
    return IntStream.rangeClosed(1, 3)
        .mapToDouble(seed -> solver.seed(seed).solve(instance).expectedReward().orElseThrow())
        .average()
        .orElseThrow();
  }
}
