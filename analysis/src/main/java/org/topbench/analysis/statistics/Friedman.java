package org.topbench.analysis.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** Friedman's test, corrected for ties, of whether contenders rank alike over the instances. */
public final class Friedman {
  private final int instances;
  private final double[] rankSums;
  private final double squaredRanks;

  /**
   * Ranks the contenders on each instance, from 1 for the lowest value.
   *
   * @param values by contender, then by instance; at least two contenders, and no NaN
   */
  public Friedman(double[][] values) {
    instances = values[0].length;
    RealMatrix byInstance = MatrixUtils.createRealMatrix(values).transpose();
    List<double[]> ranks = Stream.of(byInstance.getData()).map(Samples::ranks).toList();
    rankSums = ranks.stream().reduce(MathArrays::ebeAdd).orElseThrow();
    squaredRanks = ranks.stream().mapToDouble(StatUtils::sumSq).sum();
  }

  public double[] meanRanks() {
    return Arrays.stream(rankSums).map(sum -> sum / instances).toArray();
  }

  /** Returns the chi-square statistic, which is 0 when all contenders tie everywhere. */
  public double statistic() {
    int contenders = rankSums.length;
    double middle = (contenders + 1) / 2.0;
    double spread = squaredRanks - instances * middle * middle * contenders;
    double between = Arrays.stream(rankSums).map(s -> Math.pow(s - instances * middle, 2)).sum();
    return spread == 0 ? 0 : (contenders - 1) * between / spread;
  }

  public double pValue() {
    return Gamma.regularizedGammaQ((rankSums.length - 1) / 2.0, statistic() / 2);
  }
}
