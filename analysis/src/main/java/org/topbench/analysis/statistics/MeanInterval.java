package org.topbench.analysis.statistics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * The symmetric bootstrap-t interval of Hall (1988). Gaps are skewed and often tied, and of the
 * published methods in {@code CoverageTest} this one covers them best. It is withheld where a
 * sample says too little.
 */
public final class MeanInterval {
  /** With fewer values off the median, their spread is a guess. */
  private static final int LEAST_UNTIED = 3;

  private static final int RESAMPLES = 1999;

  /** A resample whose spread is below this share of the sample's has none but rounding. */
  private static final double NO_SPREAD = 1e-10;

  private MeanInterval() {}

  /** Returns the mean, with a 95% interval or else NaN bounds. */
  public static Interval of(double[] values) {
    return ofRatio(values, DoubleStream.generate(() -> 1).limit(values.length).toArray());
  }

  /** The same for gaps in percent, of which none can pass 100. */
  public static Interval ofGaps(double[] gaps) {
    Interval mean = of(gaps);
    return new Interval(mean.estimate(), mean.low(), Math.min(100, mean.high()));
  }

  /** The same for a ratio of two sums, whose standard error is that of the delta method. */
  public static Interval ofRatio(double[] parts, double[] wholes) {
    return ofRatio(parts, wholes, RESAMPLES);
  }

  static Interval ofRatio(double[] parts, double[] wholes, int resamples) {
    int count = parts.length;
    double ratio = Samples.mean(parts) / Samples.mean(wholes);
    if (count < PairedComparison.MINIMUM_INSTANCES || untied(parts) < LEAST_UNTIED) {
      return Interval.unbounded(ratio);
    }
    double[] errors = MathArrays.ebeSubtract(parts, MathArrays.scale(ratio, wholes));
    double[] weights = wholes.clone();
    // Sorted, so that the same values in any order get the same interval.
    MathArrays.sortInPlace(errors, weights);
    double squares = StatUtils.sumSq(errors);
    // One seed for all samples would give each size a lasting error of its own.
    SplittableRandom random = new SplittableRandom(Float.hashCode((float) squares));
    double[] pivots =
        DoubleStream.generate(() -> pivot(errors, weights, NO_SPREAD * squares, random))
            .limit(resamples)
            .sorted()
            .toArray();
    double margin =
        pivots[(int) Math.round((1 - PairedComparison.LEVEL) * (resamples + 1)) - 1]
            * Math.sqrt(squares)
            / Math.abs(StatUtils.sum(wholes));
    // Values of one sign, as gaps mostly are, give no bound of the other.
    return Double.isFinite(margin)
        ? new Interval(
            ratio,
            Samples.snap(
                Math.max(ratio - margin, StatUtils.min(parts) >= 0 ? 0 : -Double.MAX_VALUE)),
            Samples.snap(
                Math.min(ratio + margin, StatUtils.max(parts) <= 0 ? 0 : Double.MAX_VALUE)))
        : Interval.unbounded(ratio);
  }

  /** Returns one resample's error over its own spread, which is |t| but for a constant factor. */
  private static double pivot(
      double[] errors, double[] weights, double least, SplittableRandom random) {
    double error = 0;
    double weight = 0;
    double errorSquares = 0;
    double products = 0;
    double weightSquares = 0;
    for (int draw = 0; draw < errors.length; draw++) {
      int at = (int) (random.nextDouble() * errors.length);
      error += errors[at];
      weight += weights[at];
      errorSquares += errors[at] * errors[at];
      products += errors[at] * weights[at];
      weightSquares += weights[at] * weights[at];
    }
    double shift = error / weight;
    double squares = errorSquares - 2 * shift * products + shift * shift * weightSquares;
    return squares > least ? Math.abs(error) / Math.sqrt(squares) : Double.POSITIVE_INFINITY;
  }

  private static long untied(double[] values) {
    double[] sorted = Arrays.stream(values).map(Samples::snap).sorted().toArray();
    return Arrays.stream(sorted).filter(value -> value != sorted[sorted.length / 2]).count();
  }
}
