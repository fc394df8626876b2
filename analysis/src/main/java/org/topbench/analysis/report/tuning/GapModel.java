package org.topbench.analysis.report.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.MeanInterval;
import org.topbench.analysis.statistics.Samples;

/**
 * The least-squares fit of gap = the instance's level + an effect of each parameter. A race runs
 * good candidates on more instances than bad ones, so their plain means cannot be compared.
 */
final class GapModel {
  /** Each spline sums to one, so without a little ridge the equations have no single solution. */
  private static final double RIDGE = 1e-4;

  private final List<LinearSpline> splines;
  private final RealVector effects;
  private final List<RealVector> effectsWithoutOne = new ArrayList<>();
  private final RealVector meanColumns;
  private final double meanGap;

  /** An instance's means, and its normal equations once those are taken out. */
  private record Moments(RealVector columns, double gap, RealMatrix squares, RealVector products) {
    Moments plus(Moments other) {
      return new Moments(
          columns.add(other.columns),
          gap + other.gap,
          squares.add(other.squares),
          products.add(other.products));
    }
  }

  /** Fits at least one run. */
  GapModel(List<LinearSpline> splines, List<RunRecord> runs, ToDoubleFunction<RunRecord> gap) {
    this.splines = splines;
    List<Moments> instances =
        runs.stream()
            .collect(Collectors.groupingBy(RunRecord::instance, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(each -> moments(each, gap))
            .toList();
    Moments total = instances.stream().reduce(Moments::plus).orElseThrow();
    meanColumns = total.columns().mapDivide(instances.size());
    meanGap = total.gap() / instances.size();
    effects = solve(total.squares(), total.products());
    for (Moments one : instances) {
      effectsWithoutOne.add(
          solve(
              total.squares().subtract(one.squares()), total.products().subtract(one.products())));
    }
  }

  private Moments moments(List<RunRecord> runs, ToDoubleFunction<RunRecord> gap) {
    List<RealVector> rows = runs.stream().map(run -> columns(run.configuration())).toList();
    RealVector mean = rows.stream().reduce(RealVector::add).orElseThrow().mapDivide(rows.size());
    double[] gaps = runs.stream().mapToDouble(gap).toArray();
    RealMatrix centred =
        MatrixUtils.createRealMatrix(
            rows.stream().map(row -> row.subtract(mean).toArray()).toArray(double[][]::new));
    return new Moments(
        mean,
        StatUtils.mean(gaps),
        centred.transpose().multiply(centred),
        centred.preMultiply(new ArrayRealVector(gaps)));
  }

  private static RealVector solve(RealMatrix squares, RealVector products) {
    RealMatrix ridge =
        MatrixUtils.createRealIdentityMatrix(products.getDimension()).scalarMultiply(RIDGE);
    return new LUDecomposition(squares.add(ridge)).getSolver().solve(products);
  }

  private RealVector columns(Configuration configuration) {
    return new ArrayRealVector(
        splines.stream()
            .flatMapToDouble(spline -> Arrays.stream(spline.columns(configuration)))
            .toArray());
  }

  /**
   * Returns the mean gap over the instances. The interval, by a jackknife over them, is that of the
   * difference from the average run: it leaves out how much the instances' own levels vary.
   */
  Interval gap(Configuration configuration) {
    RealVector offset = columns(configuration).subtract(meanColumns);
    double estimate = meanGap + offset.dotProduct(effects);
    double[] replicates = effectsWithoutOne.stream().mapToDouble(offset::dotProduct).toArray();
    double centre = Samples.mean(replicates);
    Interval band =
        MeanInterval.of(
            Arrays.stream(replicates)
                .map(each -> estimate + (replicates.length - 1) * (centre - each))
                .toArray());
    return new Interval(estimate, band.low(), band.high());
  }
}
