package org.topbench.analysis.report.anytime;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.Chart;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Ranking;
import org.topbench.analysis.results.Reference;
import org.topbench.analysis.results.References;
import org.topbench.analysis.results.Sample;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.text.Numbers;

/**
 * How quality depends on time: convergence curves, and the distribution of the time to a target.
 */
public final class Convergence {
  private static final int POINTS = 80;
  private static final double STARTED_SHARE = 0.9;
  private static final double SHORTEST_TIME = 1e-6;
  private static final double LOGARITHMIC_FROM = 30;
  private static final double[] TARGET_GAPS = {0, 0.1, 0.5, 1, 2, 5, 10, 20, 50};
  private static final String TIME = "Time (s, logarithmic)";

  private final References references;
  private final Ranking ranking;
  private final Cohort cohort;

  public Convergence(Ranking ranking) {
    this.ranking = ranking;
    Cohort leading = ranking.leading(Chart.MOST_SERIES);
    references = leading.results().references();
    cohort =
        leading.only(
            each -> isTimed(leading, each) && !leading.allRuns(each).allMatch(Sample::failed));
  }

  static boolean isTimed(Cohort cohort, Configuration contender) {
    return cohort.allRuns(contender).allMatch(run -> run.failed() || run.seconds() >= 0);
  }

  public void write(Chapter chapter) {
    List<Configuration> shown = cohort.configurations();
    if (shown.isEmpty() || cohort.dynamic()) {
      return;
    }
    Reference reference = cohort.reference();
    String selection = ranking.selection(cohort);
    String scope = cohort.scope();
    boolean traced = shown.stream().allMatch(this::traced);
    chapter.figure(
        "convergence",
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
    chapter.figure(
        "time-to-target",
        scope,
        "Share of the runs that have %s%s by a given time, with each instance weighted equally. The target is the tightest of a fixed scale that half of the leader's runs meet.%s"
            .formatted(goal, reference.noun(), selection),
        timeToTarget(target, reference));
  }

  private boolean traced(Configuration contender) {
    return cohort.finished(contender).anyMatch(Sample::traced);
  }

  private double longest(Configuration contender) {
    return Math.max(
        SHORTEST_TIME, cohort.finished(contender).mapToDouble(Sample::seconds).max().orElseThrow());
  }

  private XyPlot convergence(Reference reference) {
    Map<Configuration, double[][]> curves = new LinkedHashMap<>();
    cohort.configurations().forEach(contender -> curves.put(contender, curve(contender)));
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
    curves.forEach((contender, curve) -> plot.line(ranking.label(contender), curve[0], curve[1]));
    return plot;
  }

  // Returns the times, then the mean gaps at them.
  private double[][] curve(Configuration contender) {
    // Waiting for the very last first plan would let one stalled run hide the whole curve.
    double first =
        Samples.quantile(
            cohort.finished(contender).mapToDouble(run -> run.timeTo(0)).toArray(), STARTED_SHARE);
    if (!traced(contender) || first >= longest(contender)) {
      double seconds =
          cohort.finished(contender).mapToDouble(Sample::seconds).average().orElseThrow();
      return new double[][] {{Math.max(SHORTEST_TIME, seconds)}, {cohort.meanGap(contender)}};
    }
    double[] times = spaced(first, longest(contender));
    return new double[][] {
      times, Arrays.stream(times).map(time -> gapAt(contender, time)).toArray()
    };
  }

  private double gapAt(Configuration contender, double time) {
    return mean(
        contender,
        (run, reference) ->
            run.failed()
                ? References.FAILURE_GAP
                : RunRecord.gapPercent(reference, run.valueAt(Math.max(time, run.timeTo(0)))));
  }

  /** Averages a measure of a run and its reference over the seeds, and then over the instances. */
  private double mean(Configuration contender, ToDoubleBiFunction<Sample, Double> measure) {
    return Samples.mean(
        cohort.means(
            contender,
            (name, run) ->
                measure.applyAsDouble(run, references.value(Configuration.STATIC, name))));
  }

  private double target() {
    Configuration leader =
        Collections.min(
            cohort.configurations(), Comparator.comparing(ranking.contenders()::indexOf));
    return Arrays.stream(TARGET_GAPS)
        .filter(gap -> shareBy(leader, gap, Double.MAX_VALUE) >= 50)
        .findFirst()
        .orElse(TARGET_GAPS[TARGET_GAPS.length - 1]);
  }

  private XyPlot timeToTarget(double gap, Reference reference) {
    String title =
        "Runs %s the %s (%%)"
            .formatted(
                gap == 0 ? "at" : "within " + Numbers.natural(gap) + "% of", reference.noun());
    XyPlot plot =
        new XyPlot(Axis.logarithmic(TIME), Axis.linear(title).including(0).including(100));
    double earliest =
        cohort.configurations().stream()
            .flatMap(cohort::finished)
            .filter(run -> run.value() > 0)
            .mapToDouble(run -> run.timeTo(run.value() * (1 - gap / 100)))
            .min()
            .orElse(SHORTEST_TIME);
    for (Configuration contender : cohort.configurations()) {
      double[] times = spaced(Math.min(earliest, longest(contender)) / 2, longest(contender));
      plot.steps(ranking.label(contender), times, time -> shareBy(contender, gap, time));
    }
    return plot;
  }

  private double shareBy(Configuration contender, double gap, double time) {
    return mean(
        contender, (run, reference) -> run.timeTo(reference * (1 - gap / 100)) <= time ? 100 : 0);
  }

  private static double[] spaced(double from, double to) {
    return Axis.spaced(Math.max(SHORTEST_TIME, from), to, POINTS);
  }
}
