package org.topbench.analysis.statistics;

import java.util.Comparator;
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
    int best =
        IntStream.range(0, results.length)
            .boxed()
            .min(Comparator.comparingDouble(value -> Samples.snap(Samples.mean(results[value]))))
            .orElseThrow();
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

  private static boolean isPositive(double[] differences, double level) {
    Wilcoxon test = Wilcoxon.of(differences);
    return test.pValue() < level
        && test.effectSize() > 0
        && !(MeanInterval.of(differences).low() < 0);
  }
}
