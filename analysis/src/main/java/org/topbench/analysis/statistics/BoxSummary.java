package org.topbench.analysis.statistics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Tukey's box: quartiles, and whiskers that end at the last values within 1.5 box lengths. */
public record BoxSummary(
    double lowWhisker,
    double lowerQuartile,
    double median,
    double upperQuartile,
    double highWhisker,
    double mean,
    List<Double> outliers) {
  private static final double FENCE = 1.5;
  private static final double QUARTER = 0.25;

  /** Summarises the finite values, if there are any. */
  public static Optional<BoxSummary> of(double[] sample) {
    double[] values =
        Arrays.stream(sample).filter(Double::isFinite).map(Samples::snap).sorted().toArray();
    if (values.length == 0) {
      return Optional.empty();
    }
    double lower = Samples.quantile(values, QUARTER);
    double upper = Samples.quantile(values, 1 - QUARTER);
    double reach = FENCE * (upper - lower);
    DoubleSummaryStatistics inside =
        Arrays.stream(values)
            .filter(value -> value >= lower - reach && value <= upper + reach)
            .summaryStatistics();
    return Optional.of(
        new BoxSummary(
            Math.min(lower, inside.getMin()),
            lower,
            Samples.quantile(values, 2 * QUARTER),
            upper,
            Math.max(upper, inside.getMax()),
            Samples.mean(values),
            Arrays.stream(values)
                .filter(value -> value < inside.getMin() || value > inside.getMax())
                .boxed()
                .toList()));
  }
}
