package org.topbench.analysis.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Sample;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.text.Numbers;

/**
 * How quality depends on time: convergence curves, and the distribution of the time to a target.
 */
final class Anytime {
  private static final int MOST_CURVES = 7;
  private static final int POINTS = 80;
  private static final double STARTED_SHARE = 0.9;
  private static final double SHORTEST_TIME = 1e-6;
  private static final double LOGARITHMIC_FROM = 30;
  private static final double[] TARGET_GAPS = {0, 0.1, 0.5, 1, 2, 5, 10, 20, 50};
  private static final double PERCENT = 100;
  private static final String TIME = "Time (s, logarithmic)";

  private final Results results;
  private final Ranking ranking;
  private final List<String> instances;
  private final List<Integer> shown;

  Anytime(Results results, Ranking ranking) {
    this.results = results;
    this.ranking = ranking;
    instances = ranking.cohort().instances();
    shown =
        ranking.leading(MOST_CURVES).stream()
            .filter(place -> finished(place).findAny().isPresent())
            .filter(place -> finished(place).allMatch(run -> run.seconds() >= 0))
            .toList();
  }

  void write(Placement placement) {
    if (shown.isEmpty() || ranking.cohort().dynamic()) {
      return;
    }
    Reference reference = Reference.of(results, ranking.cohort());
    String selection = ranking.selection(shown);
    String scope = ranking.scope(results, shown);
    boolean traced = shown.stream().allMatch(this::traced);
    placement
        .chapter()
        .figure(
            placement.name("convergence"),
            scope,
            "Mean gap against time. A curve begins when 90% of the runs have a plan; the rest count with their first."
                + (traced
                    ? ""
                    : " A solver that reports only its final plan is a point at its mean time.")
                + selection,
            convergence(reference));
    double target = target();
    String goal =
        target == 0 ? "reached the " : "come within " + Numbers.natural(target) + "% of the ";
    placement
        .chapter()
        .figure(
            placement.name("time-to-target"),
            scope,
            "Share of the runs that have "
                + goal
                + reference.noun()
                + " by a given time, with each instance weighted equally. The target is the tightest of a fixed scale that half of the leader's runs meet."
                + selection,
            timeToTarget(target, reference));
  }

  private Stream<Sample> finished(int place) {
    return results.samples(ranking.contender(place), instances).stream()
        .flatMap(List::stream)
        .filter(run -> !run.failed());
  }

  private boolean traced(int place) {
    return finished(place).anyMatch(Sample::traced);
  }

  private double longest(int place) {
    return Math.max(
        SHORTEST_TIME, finished(place).mapToDouble(Sample::seconds).max().orElseThrow());
  }

  private XyPlot convergence(Reference reference) {
    Map<Integer, double[][]> curves = new LinkedHashMap<>();
    shown.forEach(place -> curves.put(place, curve(place)));
    DoubleSummaryStatistics range =
        curves.values().stream()
            .flatMapToDouble(curve -> Arrays.stream(curve[1]))
            .summaryStatistics();
    boolean logarithmic =
        range.getMin() > Attainment.TOLERANCE && range.getMax() > LOGARITHMIC_FROM * range.getMin();
    String title = "Mean gap to the " + reference.noun();
    XyPlot plot =
        new XyPlot(
            Axis.logarithmic(TIME),
            logarithmic
                ? Axis.logarithmic(title + " (%, log.)")
                : Axis.linear(title + " (%)").including(0));
    curves.forEach((place, curve) -> plot.line(ranking.label(place), curve[0], curve[1]));
    return plot;
  }

  // Returns the times, then the mean gaps at them.
  private double[][] curve(int place) {
    // Waiting for the very last first plan would let one stalled run hide the whole curve.
    double first =
        Samples.quantile(
            finished(place).mapToDouble(run -> run.timeTo(0)).sorted().toArray(), STARTED_SHARE);
    if (!traced(place) || first >= longest(place)) {
      double seconds = finished(place).mapToDouble(Sample::seconds).average().orElseThrow();
      return new double[][] {
        {Math.max(SHORTEST_TIME, seconds)}, {Samples.mean(ranking.gaps(place))}
      };
    }
    double[] times = spaced(first, longest(place));
    double[] gaps =
        Arrays.stream(times)
            .map(
                time ->
                    mean(
                        place,
                        (instance, run) ->
                            run.failed()
                                ? PERCENT
                                : results.gap(
                                    Configuration.STATIC,
                                    instance,
                                    run.valueAt(Math.max(time, run.timeTo(0))))))
            .toArray();
    return new double[][] {times, gaps};
  }

  private double target() {
    return Arrays.stream(TARGET_GAPS)
        .filter(gap -> shareBy(Collections.min(shown), gap, Double.MAX_VALUE) >= PERCENT / 2)
        .findFirst()
        .orElse(TARGET_GAPS[TARGET_GAPS.length - 1]);
  }

  private XyPlot timeToTarget(double gap, Reference reference) {
    XyPlot plot =
        new XyPlot(
            Axis.logarithmic(TIME),
            Axis.linear(
                    "Runs "
                        + (gap == 0 ? "at" : "within " + Numbers.natural(gap) + "% of")
                        + " the "
                        + reference.noun()
                        + " (%)")
                .including(0)
                .including(PERCENT));
    double earliest =
        shown.stream()
            .flatMap(this::finished)
            .filter(run -> run.value() > 0)
            .mapToDouble(run -> run.timeTo(run.value() * (1 - gap / PERCENT)))
            .min()
            .orElse(SHORTEST_TIME);
    for (int place : shown) {
      double[] times = spaced(Math.min(earliest, longest(place)) / 2, longest(place));
      plot.steps(
          ranking.label(place),
          times,
          Arrays.stream(times).map(time -> shareBy(place, gap, time)).toArray());
    }
    return plot;
  }

  private double shareBy(int place, double gap, double time) {
    return mean(
        place,
        (instance, run) -> {
          double target = results.reference(Configuration.STATIC, instance) * (1 - gap / PERCENT);
          return run.timeTo(target) <= time ? PERCENT : 0;
        });
  }

  private double mean(int place, ToDoubleBiFunction<String, Sample> measure) {
    List<List<Sample>> samples = results.samples(ranking.contender(place), instances);
    double sum = 0;
    for (int index = 0; index < instances.size(); index++) {
      for (Sample run : samples.get(index)) {
        sum += measure.applyAsDouble(instances.get(index), run) / samples.get(index).size();
      }
    }
    return sum / instances.size();
  }

  private static double[] spaced(double from, double to) {
    double start = Math.max(SHORTEST_TIME, from);
    return IntStream.rangeClosed(0, POINTS)
        .mapToDouble(
            point -> point == POINTS ? to : start * Math.pow(to / start, (double) point / POINTS))
        .toArray();
  }
}
