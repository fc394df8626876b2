package org.topbench.analysis.report.quality;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Ranking;

/** The performance profile of Dolan and Moré (2002), on mean rewards. */
record PerformanceProfile(Ranking ranking) {
  private static final int MOST_CURVES = 7;
  private static final double ROUNDING = 1e9;

  void write(Chapter chapter) {
    Cohort drawn = ranking.leading(MOST_CURVES);
    double[][] ratios =
        ratios(drawn.configurations().stream().map(drawn::values).toArray(double[][]::new));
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
          Arrays.stream(factors).map(factor -> percentUpTo(factor, own)).toArray());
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
  private static double[][] ratios(double[][] rewards) {
    double[] best =
        IntStream.range(0, rewards[0].length)
            .mapToDouble(at -> Stream.of(rewards).mapToDouble(own -> own[at]).max().orElseThrow())
            .toArray();
    return Stream.of(rewards)
        .map(
            own ->
                IntStream.range(0, own.length)
                    .mapToDouble(
                        at ->
                            best[at] == 0 ? 1 : Math.rint(ROUNDING * best[at] / own[at]) / ROUNDING)
                    .toArray())
        .toArray(double[][]::new);
  }
}
