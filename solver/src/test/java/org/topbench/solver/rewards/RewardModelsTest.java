package org.topbench.solver.rewards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.solver.model.InvalidInputException;

class RewardModelsTest {
  private static RewardModel model(String spec) {
    return RewardModels.parse(spec).orElseThrow();
  }

  private static Visit visit(double base, int position, int size) {
    return new FixedVisit(7, base, position, size, 30, 120);
  }

  private static SummaryStatistics draws(RewardModel model, Visit visit) {
    RandomGenerator random = new SplittableRandom(1);
    SummaryStatistics draws = new SummaryStatistics();
    IntStream.range(0, 20_000).forEach(draw -> draws.addValue(model.sample(visit, random)));
    return draws;
  }

  @ParameterizedTest
  @CsvSource({
    "paper, 300, 0, 5, 317",
    "paper, 300, 2, 5, 300",
    "paper, 300, 4, 5, 288",
    "paper, 300, 0, 1, 305",
    "paper:bonus-mode=20:bonus-max=40, 300, 0, 5, 360",
    "paper-absolute, 300, 4, 5, 296",
    "paper-absolute:bonus-mode=5, 0, 0, 5, 5",
    "paper-absolute, 0, 4, 5, 0",
    "position-decay:decay=0.1, 300, 2, 5, 243",
    "position-decay:decay=1, 300, 0, 5, 300",
    "position-decay:decay=0.001, 1000, 300, 400, 740.7070321560992",
    "time-decay:decay=0.4, 300, 2, 5, 270",
    "per-customer, 300, 2, 5, 300"
  })
  void expectedRewardsFollowTheDefinitions(
      String spec, double base, int position, int size, double expected) {
    assertThat(model(spec).expected(visit(base, position, size))).isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "paper",
        "paper:bonus-mode=0:penalty-mode=7",
        "paper-absolute",
        "paper-absolute:bonus-mode=0:bonus-max=0",
        "paper-absolute:bonus-mode=3:bonus-max=3:penalty-mode=0:penalty-max=20",
        "position-decay",
        "time-decay:noise=0.5",
        "per-customer:noise=0.5"
      })
  void drawsAverageToTheExpectedRewardAndAreNeverNegative(String spec) {
    RewardModel model = model(spec);
    for (double base : new double[] {0, 1, 5.5, 40}) {
      for (int[] place : new int[][] {{0, 1}, {0, 3}, {1, 3}, {2, 3}}) {
        Visit visit = visit(base, place[0], place[1]);
        SummaryStatistics draws = draws(model, visit);
        double error = draws.getStandardDeviation() / Math.sqrt((double) draws.getN());
        assertThat(draws.getMean()).isCloseTo(model.expected(visit), within(4 * error + 1e-9));
        assertThat(draws.getMin()).isNotNegative();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 3, 6.5})
  void theFloorAtZeroIsIntegratedExactlyForAnOnlyCustomer(double base) {
    TriangularDistribution bonus = new TriangularDistribution(0, 7, 10);
    TriangularDistribution penalty = new TriangularDistribution(0, 5, 7);
    double step = 0.01;
    double mean = 0;
    for (int i = 0; i < 1000; i++) {
      for (int j = 0; j < 700; j++) {
        double gain = (i + 0.5) * step;
        double loss = (j + 0.5) * step;
        mean += Math.max(0, base + gain - loss) * bonus.density(gain) * penalty.density(loss);
      }
    }
    assertThat(model("paper-absolute").expected(visit(base, 0, 1)))
        .isCloseTo(mean * step * step, within(1e-5));
  }

  @Test
  void thePapersBonusIsTriangular() {
    RandomGenerator random = new SplittableRandom(2);
    RewardModel paper = model("paper");
    double[] bonuses =
        IntStream.range(0, 5000)
            .mapToDouble(draw -> paper.sample(visit(100, 0, 3), random) - 100)
            .toArray();
    TriangularDistribution stated = new TriangularDistribution(0, 7, 10);
    // The critical value at 1%.
    assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(stated, bonuses))
        .isLessThan(1.63 / Math.sqrt(bonuses.length));
  }

  @Test
  void noiseIsTheStandardDeviationAsAShareOfTheMean() {
    SummaryStatistics draws = draws(model("time-decay:noise=0.2"), visit(80, 1, 3));
    assertThat(draws.getStandardDeviation() / draws.getMean()).isCloseTo(0.2, within(0.005));
  }

  @Test
  void customersEffectsGoBothWaysAndFollowTheModelsOwnSeed() {
    double[] effects = firstEffects("per-customer:spread=0.2:seed=3");
    assertThat(IntStream.range(0, effects.length).filter(k -> effects[k] > 0).count())
        .isBetween(80L, 120L);
    assertThat(effects)
        .containsExactly(firstEffects("per-customer:seed=3:spread=0.2:noise=0"))
        .isNotEqualTo(firstEffects("per-customer:spread=0.2:seed=4"));
  }

  private static double[] firstEffects(String spec) {
    return IntStream.range(0, 200)
        .mapToDouble(node -> model(spec).expected(new FixedVisit(node, 1, 0, 3, 1, 9)) - 1)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "' Static ', static",
    "PAPER, paper",
    "position-decay:noise=0.10, position-decay",
    "position-decay: Noise=0.20:decay=5e-2, position-decay:decay=0.05:noise=0.2"
  })
  void equalBlackBoxesHaveOneSpelling(String typed, String canonical) {
    assertThat(RewardModels.canonical(typed)).isEqualTo(canonical);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "papers | choose from static, paper, paper-absolute",
        "static:noise=1 | no parameters",
        "paper:noise=1 | paper has no parameter 'noise'",
        "paper:bonus-mode=11 | bonus-mode must not be more than bonus-max",
        "time-decay:0.3 | NAME=VALUE",
        "time-decay:decay=2 | from 0 to 1",
        "time-decay:decay=0.1:decay=0.2 | given twice",
        "class:no.Such | TOPBENCH_CLASSPATH",
        "class:java.lang.String | does not implement",
        "class:org.topbench.solver.rewards.TimeDecay | public constructor"
      })
  void aFaultySpecificationNamesItsFault(String spec, String message) {
    assertThatThrownBy(() -> RewardModels.parse(spec))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
