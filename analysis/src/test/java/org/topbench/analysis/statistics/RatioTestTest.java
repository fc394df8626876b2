package org.topbench.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RatioTestTest {
  private static final int RUNS = 1000;
  private static final int MOST_PAIRS = 22;

  /**
   * A pair of forks in turns A B B A. The machine's speed walks at random by a third, each JVM has
   * a speed of its own, and one turn in thirty is held up. One fork in twenty is badly compiled.
   */
  private static double pair(Random random, double truth) {
    double[] own = {fork(random), truth * fork(random)};
    double[] work = new double[2];
    double drift = 0.3 * random.nextGaussian();
    for (int turn = 0; turn < 60; turn++) {
      int side = (turn + 1) / 2 % 2;
      drift += 0.02 * random.nextGaussian();
      work[side] += own[side] * Math.exp(drift) * (random.nextInt(30) == 0 ? 0.3 : 1);
    }
    return work[1] / work[0];
  }

  private static double fork(Random random) {
    return Math.exp(0.015 * random.nextGaussian()) * (random.nextInt(20) == 0 ? 0.88 : 1);
  }

  /** Adds pairs until there is a verdict or the time is up. */
  private static Interval run(RatioTest test, Random random, double truth) {
    double[] ratios = DoubleStream.generate(() -> pair(random, truth)).limit(MOST_PAIRS).toArray();
    return IntStream.rangeClosed(5, MOST_PAIRS)
        .mapToObj(pairs -> test.interval(Arrays.copyOf(ratios, pairs)))
        .filter(interval -> test.verdict(interval) != RatioTest.Verdict.UNDECIDED)
        .findFirst()
        .orElse(test.interval(ratios));
  }

  private static List<Interval> runs(RatioTest test, double truth) {
    Random random = new Random(7);
    return Stream.generate(() -> run(test, random, truth)).limit(RUNS).toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.97, 0.9})
  void theIntervalCoversWhereverTheRunStops(double truth) {
    assertThat(runs(new RatioTest(0.05, 1, true), truth))
        .filteredOn(each -> each.low() <= truth && truth <= each.high())
        .hasSizeGreaterThanOrEqualTo(950);
  }

  @Test
  void lookingAgainAndAgainWithStudentsIntervalWouldNotCover() {
    assertThat(runs(new RatioTest(0, 1, false), 1))
        .filteredOn(each -> each.low() > 1 || each.high() < 1)
        .hasSizeGreaterThan(100);
    assertThat(runs(new RatioTest(0, 1, true), 1))
        .filteredOn(each -> each.low() > 1 || each.high() < 1)
        .hasSizeLessThan(50);
  }

  @Test
  void aLossOfATenthIsFoundAndNeverCalledTheSame() {
    RatioTest test = new RatioTest(0.05, 1, true);
    List<RatioTest.Verdict> verdicts = runs(test, 0.9).stream().map(test::verdict).toList();
    assertThat(verdicts).doesNotContain(RatioTest.Verdict.SAME, RatioTest.Verdict.FASTER);
    assertThat(Collections.frequency(verdicts, RatioTest.Verdict.SLOWER)).isGreaterThan(950);
  }

  @Test
  void manyBenchmarksShareTheChanceOfAnAlarm() {
    RatioTest test = new RatioTest(0, 10, true);
    Random random = new Random(3);
    long alarms =
        IntStream.range(0, 200)
            .filter(
                any ->
                    IntStream.range(0, 10)
                        .anyMatch(
                            each ->
                                test.verdict(run(test, random, 1)) != RatioTest.Verdict.UNDECIDED))
            .count();
    assertThat(alarms).isLessThanOrEqualTo(10);
  }

  @Test
  void aFixedNumberOfPairsGivesStudentsInterval() {
    // R's t.test(c(1, 2, 0.5, 3, 1.5, 2.5)) gives 0.768 to 2.732.
    Interval ratio =
        new RatioTest(0.05, 1, false)
            .interval(DoubleStream.of(1, 2, 0.5, 3, 1.5, 2.5).map(Math::exp).toArray());
    assertThat(new double[] {Math.log(ratio.low()), Math.log(ratio.high())})
        .containsExactly(new double[] {0.768, 2.732}, within(1e-3));
  }

  @Test
  void theAdvisedNumberOfPairsDecides() {
    RatioTest test = new RatioTest(0.05, 1, true);
    IntFunction<double[]> pairs =
        count ->
            IntStream.range(0, count).mapToDouble(at -> at % 2 == 0 ? 1.08 : 1 / 1.08).toArray();
    int advised = test.pairsToDecide(pairs.apply(6)).orElseThrow();
    assertThat(test.verdict(test.interval(pairs.apply(advised / 4 * 2))))
        .isEqualTo(RatioTest.Verdict.UNDECIDED);
    assertThat(test.verdict(test.interval(pairs.apply(advised + advised % 2))))
        .isEqualTo(RatioTest.Verdict.SAME);
  }
}
