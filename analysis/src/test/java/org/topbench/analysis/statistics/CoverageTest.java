package org.topbench.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Draws gaps of known mean, and counts how often a printed interval misses it. */
class CoverageTest {
  private static final int TRIALS = Integer.getInteger("topbench.coverage.trials", 400);
  private static final int RESAMPLES = 199;
  private static final int[] SIZES = {6, 10, 15, 40, 157};

  /** Five percent, and three standard errors of this simulation. */
  private static final double MOST_MISSES = 0.05 + 3 * Math.sqrt(0.05 * 0.95 / TRIALS);

  /** What docs/statistics.md admits for a long tail in a small sample. */
  private static final double MOST_ADMITTED = MOST_MISSES + 0.08;

  /** The published methods that the product's is held against, written plainly. */
  enum Method {
    STUDENT,
    WILLINK,
    PERCENTILE,
    BOOTSTRAP_T,
    SYMMETRIC_BOOTSTRAP_T;

    Interval of(double[] values, Random random) {
      int count = values.length;
      double mean = StatUtils.mean(values);
      double error = Math.sqrt(StatUtils.variance(values) / count);
      double student =
          QUANTILES.computeIfAbsent(
              count, any -> new TDistribution(count - 1).inverseCumulativeProbability(0.975));
      double skew = new Skewness().evaluate(values) / 6 / Math.sqrt(count);
      DoubleUnaryOperator unskew =
          t -> Math.abs(skew) < 1e-9 ? t : (Math.cbrt(1 + 6 * skew * (t - skew)) - 1) / (2 * skew);
      return switch (this) {
        case STUDENT -> new Interval(mean, mean - student * error, mean + student * error);
        case WILLINK ->
            new Interval(
                mean,
                mean - unskew.applyAsDouble(student) * error,
                mean - unskew.applyAsDouble(-student) * error);
        case PERCENTILE -> {
          double[] ends = ends(values, StatUtils::mean, random);
          yield new Interval(mean, ends[0], ends[1]);
        }
        case BOOTSTRAP_T -> {
          double[] ends =
              ends(
                  values,
                  drawn ->
                      (StatUtils.mean(drawn) - mean)
                          / Math.sqrt(1e-30 + StatUtils.variance(drawn) / count),
                  random);
          yield new Interval(mean, mean - ends[1] * error, mean - ends[0] * error);
        }
        case SYMMETRIC_BOOTSTRAP_T ->
            MeanInterval.ofRatio(
                values, DoubleStream.generate(() -> 1).limit(count).toArray(), RESAMPLES);
      };
    }

    private static double[] ends(
        double[] values, ToDoubleFunction<double[]> statistic, Random random) {
      SplittableRandom quick = new SplittableRandom(random.nextLong());
      double[] drawn = new double[values.length];
      double[] all = new double[RESAMPLES];
      for (int resample = 0; resample < RESAMPLES; resample++) {
        Arrays.setAll(drawn, any -> values[quick.nextInt(values.length)]);
        all[resample] = statistic.applyAsDouble(drawn);
      }
      Arrays.sort(all);
      return new double[] {all[4], all[RESAMPLES - 5]};
    }
  }

  private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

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

  /** Returns the share of the intervals that miss, of those that are printed. */
  private static double misses(double truth, Supplier<Interval> trial) {
    return Stream.generate(trial)
            .limit(20L * TRIALS)
            .filter(Interval::isBounded)
            .limit(TRIALS)
            .filter(each -> truth < each.low() || truth > each.high())
            .count()
        / (double) TRIALS;
  }

  private static Interval whereGiven(Method method, double[] values, Random random) {
    double median = DoubleStream.of(values).sorted().toArray()[values.length / 2];
    return DoubleStream.of(values).filter(value -> value != median).count() < 3
        ? Interval.unbounded(0)
        : method.of(values, random);
  }

  @Test
  void theProductsIntervalFallsShortLeastAndOnlyWhereTheManualSays() {
    Map<Method, Double> shortfalls = new EnumMap<>(Method.class);
    for (Method method : Method.values()) {
      for (Gaps gaps : Gaps.values()) {
        double[] misses =
            IntStream.of(SIZES)
                .parallel()
                .mapToDouble(
                    size -> {
                      Random random = new Random(size + 1000L * gaps.ordinal());
                      return misses(
                          gaps.mean, () -> whereGiven(method, gaps.sample(size, random), random));
                    })
                .toArray();
        System.out.println(method + " " + gaps + " misses " + Arrays.toString(misses));
        shortfalls.merge(
            method,
            DoubleStream.of(misses).map(share -> Math.max(0, share - 0.05)).sum(),
            Double::sum);
        if (method == Method.SYMMETRIC_BOOTSTRAP_T) {
          assertThat(StatUtils.max(misses))
              .as("%s", gaps)
              .isLessThan(gaps == Gaps.LOG_NORMAL ? MOST_ADMITTED : MOST_MISSES + 0.02);
        }
      }
    }
    System.out.println("Summed misses beyond 5%: " + shortfalls);
    // Its lead over the next two shows from some thousand trials on.
    assertThat(shortfalls.get(Method.SYMMETRIC_BOOTSTRAP_T))
        .isLessThan(Collections.min(shortfalls.values()) + (TRIALS < 4000 ? 0.15 : 1e-9))
        .isLessThan(shortfalls.get(Method.STUDENT) / 2);
  }

  @ParameterizedTest
  @EnumSource
  void ofARatioOfSums(Gaps gaps) {
    Random random = new Random(2);
    for (int size : new int[] {6, 15, 40}) {
      double misses =
          misses(
              gaps.mean,
              () -> {
                double[] wholes = Gaps.LOG_NORMAL.sample(size, random);
                double[] parts =
                    Arrays.stream(wholes)
                        .map(whole -> whole * gaps.draw.applyAsDouble(random))
                        .toArray();
                return MeanInterval.ofRatio(parts, wholes, RESAMPLES);
              });
      System.out.println("RATIO " + gaps + " of " + size + " misses " + misses);
      assertThat(misses).isLessThan(MOST_ADMITTED + 0.02);
    }
  }

  @ParameterizedTest
  @EnumSource
  void ofTheBestValueWhereItLeadsByNextToNothing(Gaps gaps) {
    Random random = new Random(3);
    for (int size : new int[] {2, 5, 6, 8, 15, 40}) {
      assertThat(
              misses(
                  0,
                  () -> {
                    BestSetting best =
                        BestSetting.of(
                            Stream.generate(() -> gaps.sample(size, random))
                                .limit(5)
                                .toArray(double[][]::new));
                    return new Interval(best.best(), best.from(), best.to());
                  }))
          .isLessThan(MOST_MISSES);
    }
  }

  @Test
  void anIntervalIsStudentsOnManySymmetricValues() {
    Interval interval = MeanInterval.of(IntStream.range(0, 440).mapToDouble(i -> i % 11).toArray());

    // The mean is 5 and the variance 10, so Student's margin is 1.9654 * sqrt(10 / 439).
    assertThat(interval.low()).isCloseTo(5 - 0.2966, within(0.015));
    assertThat(interval.high()).isCloseTo(5 + 0.2966, within(0.015));
  }

  @Test
  void theOrderOfTheValuesDoesNotMatter() {
    assertThat(MeanInterval.of(new double[] {0, 1, 2, 4, 8, 16, 3, 6}))
        .isEqualTo(MeanInterval.of(new double[] {16, 3, 0, 8, 6, 2, 1, 4}));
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
