package org.topbench.analysis.statistics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/** Seeded 95% bootstrap intervals. The same values always give the same interval. */
public final class Bootstrap {
  private static final int RESAMPLES = 4000;
  private static final long SEED = 1;
  private static final double UPPER_TAIL = 0.975;

  private Bootstrap() {}

  /** Returns the mean of one value per instance. With a single value the bounds are NaN. */
  public static Interval mean(double[] values) {
    int count = values.length;
    if (count < 2) {
      return new Interval(Samples.mean(values), Double.NaN, Double.NaN);
    }
    SplittableRandom random = new SplittableRandom(SEED);
    double[] means = new double[RESAMPLES];
    for (int resample = 0; resample < RESAMPLES; resample++) {
      double sum = 0;
      for (int draw = 0; draw < count; draw++) {
        sum += values[random.nextInt(count)];
      }
      means[resample] = sum / count;
    }
    return percentiles(Samples.mean(values), means, count);
  }

  /**
   * Returns any statistic of {@code count} instances, such as a ratio of sums.
   *
   * @param statistic computes it from the indices of the drawn instances; a resample on which it is
   *     not finite is left out
   */
  public static Interval of(int count, ToDoubleFunction<int[]> statistic) {
    int[] drawn = IntStream.range(0, count).toArray();
    double estimate = statistic.applyAsDouble(drawn);
    if (count < 2) {
      return new Interval(estimate, Double.NaN, Double.NaN);
    }
    SplittableRandom random = new SplittableRandom(SEED);
    double[] values = new double[RESAMPLES];
    for (int resample = 0; resample < RESAMPLES; resample++) {
      Arrays.setAll(drawn, unused -> random.nextInt(count));
      values[resample] = statistic.applyAsDouble(drawn);
    }
    return percentiles(estimate, Arrays.stream(values).filter(Double::isFinite).toArray(), count);
  }

  // Plain percentiles are too narrow for the dozen instances of a typical study. These are moved
  // outward by the amount that separates Student's t interval from the normal one.
  private static Interval percentiles(double estimate, double[] resampled, int count) {
    if (resampled.length == 0) {
      return new Interval(estimate, Double.NaN, Double.NaN);
    }
    double student = new TDistribution(null, count - 1).inverseCumulativeProbability(UPPER_TAIL);
    double widened = student * Math.sqrt(count / (count - 1.0));
    double tail = new NormalDistribution(null, 0, 1).cumulativeProbability(-widened);
    Arrays.sort(resampled);
    return new Interval(
        estimate,
        Samples.snap(Samples.quantile(resampled, tail)),
        Samples.snap(Samples.quantile(resampled, 1 - tail)));
  }
}
