package org.topbench.analysis.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;
import org.apache.commons.math3.util.MathArrays;

/** Means, quantiles and ranks of a sample. */
public final class Samples {
  /** Values count as tied when they agree to nine decimals, so rounding never decides a win. */
  private static final double TIE_SCALE = 1e9;

  private Samples() {}

  /** Returns the mean, which is NaN for no values. */
  public static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }

  public static double[] means(double[][] rows) {
    return Arrays.stream(rows).mapToDouble(Samples::mean).toArray();
  }

  public static double[] negated(double[] values) {
    return MathArrays.scale(-1, values);
  }

  /** Returns a function of each pair of values. */
  public static double[] paired(double[] first, double[] second, DoubleBinaryOperator function) {
    if (first.length != second.length) {
      throw new IllegalArgumentException("paired samples must have the same length");
    }
    return IntStream.range(0, first.length)
        .mapToDouble(at -> function.applyAsDouble(first[at], second[at]))
        .toArray();
  }

  /** Returns the highest value at each place of at least one row. */
  public static double[] highest(List<double[]> rows) {
    return rows.stream().reduce((one, other) -> paired(one, other, Math::max)).orElseThrow();
  }

  /** Returns a quantile, interpolated as R does by default (type 7). */
  public static double quantile(double[] values, double probability) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, 100 * probability);
  }

  static double snap(double value) {
    // Adding zero turns -0.0 into 0.0, which ranking would otherwise tell apart.
    return Math.rint(value * TIE_SCALE) / TIE_SCALE + 0.0;
  }

  /** Returns ranks from 1 for the lowest value. Tied values share the mean of their ranks. */
  static double[] ranks(double[] values) {
    if (values.length == 0) {
      return values;
    }
    return new NaturalRanking(NaNStrategy.FAILED, TiesStrategy.AVERAGE)
        .rank(Arrays.stream(values).map(Samples::snap).toArray());
  }
}
