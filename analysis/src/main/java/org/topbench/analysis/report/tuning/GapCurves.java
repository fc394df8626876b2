package org.topbench.analysis.report.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Decimals;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.Trace;
import org.topbench.analysis.records.TuningFormat;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.StoredTuning;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.text.Numbers;

/** The gap against each numeric parameter, by iteration budget and by instance size. */
final class GapCurves {
  private static final int SIZE_GROUPS = 3;
  private static final int SHORTER_BUDGETS = 2;
  private static final int DECADE = 10;

  private final StoredTuning tuning;
  private final List<LinearSpline> splines;
  private final Configuration anchor;
  private final Optional<Configuration> winner;
  private final Map<String, Fit> byBudget = new LinkedHashMap<>();
  private final Map<String, Fit> bySize = new LinkedHashMap<>();

  private record Fit(GapModel model, List<RunRecord> runs) {}

  /** While one parameter varies, the others keep their values in {@code anchor}, a candidate. */
  GapCurves(
      StoredTuning tuning,
      List<LinearSpline> splines,
      Configuration anchor,
      Optional<Configuration> winner) {
    this.winner = winner;
    this.tuning = tuning;
    this.splines = splines;
    this.anchor = anchor;
    for (long iterations : shorterBudgets()) {
      byBudget.put(
          Numbers.count(iterations, "iteration"),
          fit(tuning.training(), run -> rewardAfter(run, iterations)));
    }
    byBudget.put(fullBudget(), fit(tuning.training(), RunRecord::value));
    for (List<RunRecord> group : sizeGroups()) {
      IntSummaryStatistics nodes = group.stream().mapToInt(RunRecord::nodes).summaryStatistics();
      String from = nodes.getMin() == nodes.getMax() ? "" : nodes.getMin() + " to ";
      bySize.put(from + nodes.getMax() + " nodes", fit(group, RunRecord::value));
    }
  }

  private Fit fit(List<RunRecord> runs, ToDoubleFunction<RunRecord> value) {
    return new Fit(
        new GapModel(splines, runs, run -> tuning.gap(run, value.applyAsDouble(run))), runs);
  }

  private String fullBudget() {
    return Labels.budget(anchor).isEmpty()
        ? "all runs"
        : Labels.budget(anchor).split(" or ", -1)[0];
  }

  /** Returns the last powers of ten that every run has passed, where its trace is exact. */
  private List<Long> shorterBudgets() {
    if (!Boolean.parseBoolean(tuning.setting(TuningFormat.PREFIXES)) || anchor.dynamic()) {
      return List.of();
    }
    long done =
        tuning.training().stream()
            .mapToLong(RunRecord::iterations)
            .filter(n -> n > 0)
            .min()
            .orElse(0);
    List<Long> budgets = new ArrayList<>();
    for (long budget = DECADE;
        budget < done && budget < Long.MAX_VALUE / DECADE;
        budget *= DECADE) {
      budgets.add(budget);
    }
    return budgets.subList(Math.max(0, budgets.size() - SHORTER_BUDGETS), budgets.size());
  }

  private static double rewardAfter(RunRecord run, long iterations) {
    return run.trace().points().stream()
        .filter(point -> point.iterations() <= iterations)
        .mapToDouble(Trace.Point::reward)
        .max()
        .orElse(run.value());
  }

  /** Cuts the instances into thirds by size, as far as instances of one size can stay together. */
  private List<List<RunRecord>> sizeGroups() {
    int[] sizes =
        tuning.training().stream()
            .map(run -> Map.entry(run.instance(), run.nodes()))
            .distinct()
            .mapToInt(Map.Entry::getValue)
            .sorted()
            .toArray();
    List<List<RunRecord>> groups = new ArrayList<>();
    int below = -1;
    for (int group = 1; group <= SIZE_GROUPS; group++) {
      int least = below;
      int most = sizes[(group * sizes.length - 1) / SIZE_GROUPS];
      if (most > least) {
        groups.add(
            tuning.training().stream()
                .filter(run -> run.nodes() > least && run.nodes() <= most)
                .toList());
      }
      below = most;
    }
    return groups;
  }

  void byBudget(LinearSpline spline, Chapter chapter) {
    figure(spline, byBudget, "budget", "the budget of a run", chapter);
  }

  void bySize(LinearSpline spline, Chapter chapter) {
    if (bySize.size() > 1) {
      figure(spline, bySize, "size", "instance size, at " + fullBudget(), chapter);
    }
  }

  private void figure(
      LinearSpline spline, Map<String, Fit> curves, String name, String by, Chapter chapter) {
    XyPlot plot = new XyPlot(spline.axis(), Axis.linear("Mean gap (%)"));
    curves.forEach((label, fit) -> addCurve(plot, label, spline, fit));
    winner
        .flatMap(each -> each.number(spline.name()))
        .ifPresent(value -> plot.verticalLine("winner", value));
    String others = splines.size() > 1 ? ", with the other parameters at the leader's values" : "";
    chapter.figure(
        "tuning-" + spline.name() + "-by-" + name,
        tuning.scope(),
        "Gap against %s, by %s. The curves are fitted to the training runs%s. A band is a 95%% interval for a curve's shape, without the spread between instances."
            .formatted(spline.name(), by, others),
        plot);
  }

  private void addCurve(XyPlot plot, String label, LinearSpline spline, Fit fit) {
    DoubleSummaryStatistics tried =
        fit.runs().stream()
            .mapToDouble(run -> spline.number(run.configuration()))
            .filter(Double::isFinite)
            .summaryStatistics();
    double[] xs =
        spline.knots().filter(knot -> knot >= tried.getMin() && knot <= tried.getMax()).toArray();
    List<Interval> gaps =
        Arrays.stream(xs)
            .mapToObj(x -> fit.model().gap(anchor.with(spline.name(), Decimals.plain(x))))
            .toList();
    if (!gaps.isEmpty() && gaps.stream().allMatch(Interval::isBounded)) {
      plot.band(label, xs, pick(gaps, Interval::low), pick(gaps, Interval::high));
    }
    plot.line(label, xs, pick(gaps, Interval::estimate));
  }

  private static double[] pick(List<Interval> intervals, ToDoubleFunction<Interval> part) {
    return intervals.stream().mapToDouble(part).toArray();
  }
}
