package org.topbench.analysis.statistics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * Confidence intervals for a mean over instances. Gaps are skewed and often tied, and on such
 * values Student's interval and the percentile bootstrap miss the mean up to a third of the time.
 * So this one is Student's, stretched toward the long tail, and withheld where a sample says too
 * little.
 */
public final class MeanInterval {
  /** With fewer values off the median, their spread is a guess. */
  private static final int LEAST_UNTIED = 3;

  /**
   * The shifts of the long and the short side, in units of third moment / (n × variance). The first
   * term of the Cornish-Fisher expansion gives 1.4 for both, but a sample of a skewed distribution
   * mostly lacks its tail. These are set to cover in {@code CoverageTest}.
   */
  private static final double LONG_SIDE = 10;

  private static final double SHORT_SIDE = 0.5;

  /** The variance is scaled by n / (n − this), for the same reason. */
  private static final int SMALL_SAMPLE = 4;

  private MeanInterval() {}

  /** Returns the mean of one value per instance, with a 95% interval or else NaN bounds. */
  public static Interval of(double[] values) {

    int count = values.length;
    double mean = Samples.mean(values);
    if (count < PairedComparison.MINIMUM_INSTANCES || untied(values) < LEAST_UNTIED) {
      return Interval.unbounded(mean);
    }
    double variance = Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum() / count;
    double third = Arrays.stream(values).map(value -> Math.pow(value - mean, 3)).sum() / count;
    double student =
        new TDistribution(null, count - 1)
            .inverseCumulativeProbability(1 - PairedComparison.LEVEL / 2);
    double margin = student * Math.sqrt(variance / (count - 1) * count / (count - SMALL_SAMPLE));
    double skew = Math.abs(third) / variance / count;
    double longer = margin + LONG_SIDE * skew;
    double shorter = margin - SHORT_SIDE * skew;
    double low = mean - (third >= 0 ? shorter : longer);
    double high = mean + (third >= 0 ? longer : shorter);
    // Values of one sign, as gaps mostly are, give no bound of the other.
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return new Interval(
        mean,
        Samples.snap(range.getMin() >= 0 ? Math.max(0, low) : low),
        Samples.snap(range.getMax() <= 0 ? Math.min(0, high) : high));
  }

  private static long untied(double[] values) {
    double[] sorted = Arrays.stream(values).map(Samples::snap).sorted().toArray();
    return Arrays.stream(sorted).filter(value -> value != sorted[sorted.length / 2]).count();
  }

  /** Returns a ratio of two sums over the instances, with an interval from its linearisation. */
  public static Interval ofRatio(double[] parts, double[] wholes) {
    double whole = Samples.mean(wholes);
    double ratio = Samples.mean(parts) / whole;
    Interval linear =
        of(
            IntStream.range(0, parts.length)
                .mapToDouble(i -> ratio + (parts[i] - ratio * wholes[i]) / whole)
                .toArray());
    // The linearisation is too narrow by as much as the denominator may be overestimated.
    Interval denominator = of(wholes);
    double stretch = denominator.isBounded() ? Math.sqrt(whole / denominator.low()) : 1;
    return Double.isFinite(stretch) && untied(parts) >= LEAST_UNTIED
        ? new Interval(
            ratio,
            ratio - stretch * (ratio - linear.low()),
            ratio + stretch * (linear.high() - ratio))
        : Interval.unbounded(ratio);
  }
}
