package org.topbench.analysis.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's step-down correction for a family of tests. */
public final class Holm {
  private Holm() {}

  /** Returns the corrected p-values in the order of the given ones. */
  public static double[] correct(double[] pValues) {
    int count = pValues.length;
    List<Integer> ascending =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(test -> pValues[test]))
            .toList();
    double[] corrected = new double[count];
    double highest = 0;
    for (int step = 0; step < count; step++) {
      int test = ascending.get(step);
      highest = Math.max(highest, Math.min(1, (count - step) * pValues[test]));
      corrected[test] = highest;
    }
    return corrected;
  }

  /**
   * Tests every pair of contenders with Wilcoxon's test and corrects the whole family. That stays
   * valid when one contender is singled out afterwards for being the best.
   *
   * @param values by contender, then by instance
   * @return a symmetric matrix of corrected p-values, with 1 on its diagonal
   */
  public static double[][] allPairs(double[][] values) {
    int count = values.length;
    double[] raw = new double[count * (count - 1) / 2];
    int pair = 0;
    for (int first = 0; first < count; first++) {
      for (int second = 0; second < first; second++) {
        raw[pair++] =
            Wilcoxon.of(PairedComparison.differences(values[first], values[second])).pValue();
      }
    }
    double[] corrected = correct(raw);
    double[][] matrix = new double[count][count];
    pair = 0;
    for (int first = 0; first < count; first++) {
      matrix[first][first] = 1;
      for (int second = 0; second < first; second++) {
        matrix[first][second] = corrected[pair];
        matrix[second][first] = corrected[pair++];
      }
    }
    return matrix;
  }
}
