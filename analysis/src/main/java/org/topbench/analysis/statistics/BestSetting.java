package org.topbench.analysis.statistics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The best of a parameter's ordered values, and how sure that is. Values are given by their
 * positions.
 *
 * @param best the value with the lowest mean
 * @param unbeaten the values that it does not beat, itself among them, in order
 */
public record BestSetting(int best, List<Integer> unbeaten) {
  /** Returns the low end of a 95% interval for which value is best. */
  public int from() {
    return unbeaten.get(0);
  }

  public int to() {
    return unbeaten.get(unbeaten.size() - 1);
  }

  /**
   * Takes results by the parameter's value, then by instance, where lower is better. The interval
   * spans the values that the winner does not beat. The truly best value is left out only if one of
   * its rivals beats it by chance, so they share the level.
   */
  public static BestSetting of(double[][] results) {
    int best = lowest(results);
    double twoSidedLevel =
        Math.min(
            PairedComparison.LEVEL, 2 * PairedComparison.LEVEL / Math.max(1, results.length - 1));
    List<Integer> unbeaten =
        IntStream.range(0, results.length)
            .filter(
                value ->
                    !isPositive(
                        PairedComparison.differences(results[value], results[best]), twoSidedLevel))
            .boxed()
            .toList();
    return new BestSetting(best, unbeaten);
  }

  /** Returns this with another value as the best, if that has the same results. */
  public BestSetting preferring(int value, double[][] results) {
    return Arrays.equals(results[value], results[best]) ? new BestSetting(value, unbeaten) : this;
  }

  /** Returns the value with the lowest mean. */
  public static int lowest(double[][] results) {
    List<Double> means = Arrays.stream(results).map(Samples::mean).map(Samples::snap).toList();
    return means.indexOf(Collections.min(means));
  }

  private static boolean isPositive(double[] differences, double level) {
    Wilcoxon test = Wilcoxon.of(differences);
    return test.pValue() < level
        && test.effectSize() > 0
        && !(MeanInterval.of(differences).low() < 0);
  }
}
