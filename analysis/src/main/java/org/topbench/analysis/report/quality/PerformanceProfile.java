package org.topbench.analysis.report.quality;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.Chart;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Ranking;
import org.topbench.analysis.statistics.Samples;

/** The performance profile of Dolan and Moré (2002), on mean rewards. */
record PerformanceProfile(Ranking ranking) {
  private static final double ROUNDING = 1e9;

  void write(Chapter chapter) {
    Cohort drawn = ranking.leading(Chart.MOST_SERIES);
    double[][] ratios = ratios(drawn);
    double worst =
        Stream.of(ratios).flatMapToDouble(Arrays::stream).filter(Double::isFinite).max().orElse(1);
    double end = worst + Math.max(0.001, (worst - 1) / 20);
    XyPlot plot =
        new XyPlot(
            Axis.linear("Performance ratio (best reward / own reward)"),
            Axis.linear("Instances within the ratio (%)").including(0).including(100));
    for (int curve = 0; curve < ratios.length; curve++) {
      double[] own = ratios[curve];
      double[] factors =
          DoubleStream.concat(DoubleStream.of(1, end), Arrays.stream(own).filter(Double::isFinite))
              .sorted()
              .distinct()
              .toArray();
      plot.steps(
          ranking.label(drawn.configurations().get(curve)),
          factors,
          factor -> percentUpTo(factor, own));
    }
    chapter.figure(
        "performance-profile",
        drawn.scope(),
        "Performance profile: the share of the instances on which a configuration's mean reward is within a factor of the best one shown. Higher is better, and at 1 it counts wins and ties."
            + ranking.selection(drawn),
        plot);
  }

  private static double percentUpTo(double factor, double[] ratios) {
    return 100.0 * Arrays.stream(ratios).filter(ratio -> ratio <= factor).count() / ratios.length;
  }

  /**
   * Returns the best reward over each configuration's own, by configuration and then by instance.
   */
  private static double[][] ratios(Cohort cohort) {
    List<double[]> rewards = cohort.configurations().stream().map(cohort::values).toList();
    double[] best = Samples.highest(rewards);
    DoubleBinaryOperator ratio =
        (most, own) -> most == 0 ? 1 : Math.rint(ROUNDING * most / own) / ROUNDING;
    return rewards.stream().map(own -> Samples.paired(best, own, ratio)).toArray(double[][]::new);
  }
}
