package org.topbench.analysis.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.results.Results;

/** The performance profile of Dolan and Moré (2002), on mean rewards. */
record PerformanceProfile(Results results, Ranking ranking) {
  private static final int MOST_CURVES = 7;
  private static final double ROUNDING = 1e9;

  void write(Placement placement) {
    List<Integer> places = ranking.leading(MOST_CURVES);
    double[][] ratios =
        ratios(
            places.stream()
                .map(
                    place -> results.values(ranking.contender(place), ranking.cohort().instances()))
                .toArray(double[][]::new));
    double worst =
        Stream.of(ratios).flatMapToDouble(Arrays::stream).filter(Double::isFinite).max().orElse(1);
    double end = worst + Math.max(0.001, (worst - 1) / 20);
    XyPlot plot =
        new XyPlot(
            Axis.linear("Factor: best reward / own reward"),
            Axis.linear("Instances within the factor (%)").including(0).including(100));
    for (int curve = 0; curve < ratios.length; curve++) {
      double[] own = ratios[curve];
      double[] factors =
          DoubleStream.concat(DoubleStream.of(1, end), Arrays.stream(own).filter(Double::isFinite))
              .sorted()
              .distinct()
              .toArray();
      plot.steps(
          ranking.label(places.get(curve)),
          factors,
          Arrays.stream(factors)
              .map(
                  factor ->
                      100.0
                          * Arrays.stream(own).filter(ratio -> ratio <= factor).count()
                          / own.length)
              .toArray());
    }
    placement
        .chapter()
        .figure(
            placement.name("performance-profile"),
            ranking.scope(results, places),
            "Performance profile: the share of the instances on which a configuration's mean reward is within a factor of the best one shown. Higher is better, and at 1 it counts wins and ties."
                + ranking.selection(places),
            plot);
  }

  /**
   * Returns the best reward over each configuration's own, by configuration and then by instance.
   */
  static double[][] ratios(double[][] rewards) {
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
