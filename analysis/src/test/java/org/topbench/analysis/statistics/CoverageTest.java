package org.topbench.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Draws gaps of known mean, and counts how often a printed interval misses it. */
class CoverageTest {
  private static final int TRIALS = 1500;
  private static final int[] SIZES = {2, 3, 4, 5, 6, 7, 8, 10, 15, 24, 40, 157};

  /** Five percent, and three standard errors of this simulation. */
  private static final double MOST_MISSES = 0.067;

  enum Gaps {
    NORMAL(0, Random::nextGaussian),
    UNIFORM(0.5, Random::nextDouble),
    EXPONENTIAL(1, Random::nextExponential),
    LOG_NORMAL(Math.exp(0.5), random -> Math.exp(random.nextGaussian())),
    HALF_TIED(0.5, random -> tied(0.5, random)),
    MOSTLY_TIED(0.2, random -> tied(0.8, random)),
    NEARLY_ALL_TIED(0.05, random -> tied(0.95, random)),
    ALL_OR_NOTHING(0.2, random -> random.nextDouble() < 0.2 ? 1 : 0),
    TIED_DIFFERENCES(0.2, random -> tied(0.7, random) - tied(0.9, random));

    final double mean;
    final ToDoubleFunction<Random> draw;

    Gaps(double mean, ToDoubleFunction<Random> draw) {
      this.mean = mean;
      this.draw = draw;
    }

    private static double tied(double share, Random random) {
      return random.nextDouble() < share ? 0 : random.nextExponential();
    }

    double[] sample(int size, Random random) {
      return DoubleStream.generate(() -> draw.applyAsDouble(random)).limit(size).toArray();
    }
  }

  /** Misses count against the intervals that were printed, unless those are too few to tell. */
  private static void assertCovers(double truth, int size, Supplier<Interval> trial) {
    List<Interval> printed =
        Stream.generate(trial).limit(TRIALS).filter(Interval::isBounded).toList();
    long misses =
        printed.stream().filter(each -> truth < each.low() || truth > each.high()).count();

    assertThat((double) misses / Math.max(printed.size(), TRIALS / 3))
        .as("misses at n = " + size)
        .isLessThan(MOST_MISSES);
    if (size == 157) {
      assertThat(printed).hasSizeGreaterThan(TRIALS * 9 / 10);
    }
  }

  @ParameterizedTest
  @EnumSource
  void ofAMean(Gaps gaps) {
    Random random = new Random(1);
    for (int size : SIZES) {
      assertCovers(gaps.mean, size, () -> MeanInterval.of(gaps.sample(size, random)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void ofARatioOfSums(Gaps gaps) {
    Random random = new Random(2);
    for (int size : SIZES) {
      assertCovers(
          gaps.mean,
          size,
          () -> {
            double[] wholes = Gaps.LOG_NORMAL.sample(size, random);
            double[] parts =
                Arrays.stream(wholes)
                    .map(whole -> whole * gaps.draw.applyAsDouble(random))
                    .toArray();
            return MeanInterval.ofRatio(parts, wholes);
          });
    }
  }

  @ParameterizedTest
  @EnumSource
  void ofTheBestValueWhereItLeadsByNextToNothing(Gaps gaps) {
    Random random = new Random(3);
    for (int size : new int[] {2, 5, 6, 8, 15, 40}) {
      assertCovers(
          0,
          size,
          () -> {
            BestSetting best =
                BestSetting.of(
                    Stream.generate(() -> gaps.sample(size, random))
                        .limit(5)
                        .toArray(double[][]::new));
            return new Interval(best.best(), best.from(), best.to());
          });
    }
  }

  @Test
  void anIntervalIsStudentsOnManySymmetricValues() {
    Interval interval = MeanInterval.of(IntStream.range(0, 440).mapToDouble(i -> i % 11).toArray());

    // The mean is 5 and the variance 10, so Student's margin is 1.9654 * sqrt(10 / 439).
    assertThat(interval.low()).isCloseTo(5 - 0.2966, within(0.002));
    assertThat(interval.high()).isCloseTo(5 + 0.2966, within(0.002));
  }

  @Test
  void twoInstancesAndEqualValuesGiveNoInterval() {
    assertThat(MeanInterval.of(new double[] {0.98, 1.02})).isEqualTo(Interval.unbounded(1));
    assertThat(MeanInterval.of(new double[30])).isEqualTo(Interval.unbounded(0));
  }

  @Test
  void aClearBestSettingStandsAloneAndTiedOnesShareTheInterval() {
    double[] low = {1, 2, 1, 3, 2, 1, 2, 3};
    double[] high = {5, 6, 4, 7, 6, 5, 7, 5};

    assertThat(BestSetting.of(new double[][] {high, low, high}))
        .isEqualTo(new BestSetting(1, List.of(1)));
    assertThat(BestSetting.of(new double[][] {high, low, low, high}))
        .isEqualTo(new BestSetting(1, List.of(1, 2)));
  }
}
