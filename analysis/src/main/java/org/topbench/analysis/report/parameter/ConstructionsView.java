package org.topbench.analysis.report.parameter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.Chart;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Figure;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Constructions;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.ParameterGrid;
import org.topbench.analysis.results.References;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Scope;
import org.topbench.analysis.statistics.BestSetting;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/**
 * Why a value of a parameter wins: what its single constructions collect, and what the best of N of
 * them is expected to.
 *
 * @param samples by the parameter's value, then by instance
 */
record ConstructionsView(
    ParameterGrid grid, Cohort cohort, References references, List<List<Constructions>> samples) {
  // Those on which the parameter matters most.
  private static final int INSTANCES_DRAWN = 3;
  private static final int BARS = 30;

  /** Returns the view, if every value has a sample on every instance. */
  static Optional<ConstructionsView> of(ParameterGrid grid) {
    Cohort cohort = grid.cohort();
    Results results = cohort.results();
    List<List<Constructions>> samples =
        grid.row(0).configurations().stream()
            .map(
                each ->
                    cohort.instances().stream()
                        .flatMap(name -> results.constructions(each, name).stream())
                        .toList())
            .toList();
    return samples.stream().allMatch(row -> row.size() == cohort.instances().size())
        ? Optional.of(new ConstructionsView(grid, cohort, results.references(), samples))
        : Optional.empty();
  }

  void write(Chapter chapter) {
    Chapter part = chapter.aside("Why this " + grid.parameter() + "? Single constructions");
    chapter.finding(reason()).finding(bestByBudget());
    double[][] gaps = expectedGaps(limit());
    Comparator<Integer> effect =
        Comparator.comparingDouble(
            at -> StatUtils.variance(Arrays.stream(gaps).mapToDouble(row -> row[at]).toArray()));
    IntStream.range(0, cohort.instances().size())
        .boxed()
        .sorted(effect.reversed())
        .limit(INSTANCES_DRAWN)
        .forEach(instance -> distributions(instance, part));
    part.table(singles("constructions-by-" + grid.parameter()));
    curves(part);
    part.table(budgets("best-of-n-by-" + grid.parameter()));
    check(part);
  }

  /** Returns as many evenly spaced values as a figure can tell apart. */
  private int[] drawnValues() {
    return IntStream.range(0, Chart.MOST_SERIES)
        .map(k -> k * (samples.size() - 1) / (Chart.MOST_SERIES - 1))
        .distinct()
        .toArray();
  }

  /** Returns the largest N that every sample can speak for. */
  private long limit() {
    return samples.stream()
        .flatMap(List::stream)
        .mapToLong(Constructions::size)
        .min()
        .orElseThrow();
  }

  private double[] gaps(int value, ToDoubleFunction<Constructions> reward) {
    double[] best = cohort.perInstance(name -> references.value(Configuration.STATIC, name));
    return Samples.paired(
        best, samples.get(value).stream().mapToDouble(reward).toArray(), RunRecord::gapPercent);
  }

  private double meanGap(int value, ToDoubleFunction<Constructions> reward) {
    return Samples.mean(gaps(value, reward));
  }

  private double[][] expectedGaps(long draws) {
    return IntStream.range(0, samples.size())
        .mapToObj(value -> gaps(value, sample -> sample.expectedBest(draws)))
        .toArray(double[][]::new);
  }

  private double expectedGap(int value, long draws) {
    return meanGap(value, sample -> sample.expectedBest(draws));
  }

  private double percent(int value, ToDoubleFunction<Constructions> share) {
    return 100 * samples.get(value).stream().mapToDouble(share).average().orElseThrow();
  }

  private double beatingGreedy(int value) {
    return percent(value, sample -> sample.shareAbove(sample.greedy()));
  }

  private double distinct(int value) {
    return percent(value, sample -> (double) sample.distinct() / sample.size());
  }

  private String name(int value) {
    return grid.parameter() + " " + grid.values().get(value);
  }

  private String reason() {
    int best = grid.bestValue(grid.largestBudget());
    StringJoiner text =
        new StringJoiner(" ")
            .add(
                "A run of "
                    + grid.subject()
                    + " keeps its best construction, so it needs ones that are good and that differ.");
    for (int value : IntStream.of(best, 0, samples.size() - 1).distinct().toArray()) {
      text.add(
          "With %s, one construction has a mean gap of %s%%, %s%% of them beat the greedy plan, and %s%% are distinct."
              .formatted(
                  name(value),
                  Numbers.gap(meanGap(value, Constructions::mean)),
                  Numbers.gap(beatingGreedy(value)),
                  Numbers.fixed(distinct(value), 0)));
    }
    return text.toString();
  }

  /** Says at which of the steps of N the best value changes. */
  private String bestByBudget() {
    List<String> changes = new ArrayList<>();
    int before = -1;
    for (long draws : steps()) {
      int best = BestSetting.lowest(expectedGaps(draws));
      if (best != before) {
        changes.add(grid.values().get(best) + " from N = " + Numbers.natural((double) draws));
      }
      before = best;
    }
    return "For runs of N constructions, up to %s, the samples put the best %s at %s. Close values can change places by chance."
        .formatted(Numbers.natural((double) limit()), grid.parameter(), Sentences.list(changes));
  }

  private void distributions(int instance, Chapter chapter) {
    String on = cohort.instances().get(instance);
    List<Constructions> own = samples.stream().map(row -> row.get(instance)).toList();
    double low = own.stream().mapToDouble(sample -> sample.counts().firstKey()).min().orElseThrow();
    double high = own.stream().mapToDouble(sample -> sample.counts().lastKey()).max().orElseThrow();
    double width = barWidth(own, high - low);
    double[] middles =
        DoubleStream.iterate(
                low - width, reward -> reward <= high + width, reward -> reward + width)
            .toArray();
    XyPlot bulk =
        new XyPlot(
            Axis.linear("Reward of one construction"),
            Axis.linear("Constructions (%)").including(0));
    XyPlot tail =
        new XyPlot(
            Axis.linear("Reward of one construction"),
            Axis.logarithmic("Constructions that collect at least this (%)"));
    for (int value : drawnValues()) {
      Constructions sample = own.get(value);
      String distinct = Numbers.fixed(100.0 * sample.distinct() / sample.size(), 0);
      String label = name(value) + " (" + distinct + "% distinct)";
      bulk.curve(label, middles, middle -> percentIn(sample, middle, width));
      drawTail(sample, label, tail);
    }
    for (XyPlot plot : List.of(bulk, tail)) {
      plot.verticalLine(
          "greedy plan", own.stream().mapToDouble(Constructions::greedy).max().orElseThrow());
      plot.verticalLine(
          references.kind(Configuration.STATIC, on).noun(),
          references.value(Configuration.STATIC, on));
    }
    String name = "constructions-" + grid.parameter() + "-" + on;
    String scope =
        scope(List.of(on), own.stream().mapToLong(Constructions::size).min().orElseThrow());
    chapter.figures(
        new Figure(name, scope, caption(on, own, width), bulk),
        new Figure(
            name + "-tail",
            scope,
            "Their upper tail, which decides a run: one of N constructions reaches about the reward at a share of 1 in N.",
            tail));
  }

  private static double percentIn(Constructions sample, double middle, double width) {
    return 100 * (sample.shareAbove(middle - width / 2) - sample.shareAbove(middle + width / 2));
  }

  private static void drawTail(Constructions sample, String label, XyPlot plot) {
    double[] rewards = sample.counts().keySet().stream().mapToDouble(Double::doubleValue).toArray();
    if (rewards.length == 1) {
      plot.points(label, rewards, new double[] {100});
    } else {
      plot.curve(label, rewards, reward -> 100 * sample.shareAbove(Math.nextDown(reward)));
    }
  }

  private String caption(String on, List<Constructions> own, double width) {
    boolean oneGreedy = own.stream().map(Constructions::greedy).distinct().count() == 1;
    return "Single constructions of %s on %s, in bins of %s.%s%s"
        .formatted(
            grid.subject(),
            on,
            Numbers.significant(width),
            cohort.instances().size() > INSTANCES_DRAWN
                ? " It is one of the instances on which " + grid.parameter() + " matters most."
                : "",
            oneGreedy ? "" : " The best of the greedy plans is marked.");
  }

  /**
   * Returns a width that is a multiple of the rewards' least step, so that no bin is empty by
   * rounding.
   */
  private static double barWidth(List<Constructions> samples, double span) {
    double[] rewards =
        samples.stream()
            .flatMap(sample -> sample.counts().keySet().stream())
            .mapToDouble(Double::doubleValue)
            .sorted()
            .distinct()
            .toArray();
    double step =
        IntStream.range(1, rewards.length)
            .mapToDouble(at -> rewards[at] - rewards[at - 1])
            .min()
            .orElse(Math.max(1, Math.abs(rewards[0]) / 100));
    return step * Math.max(1, Math.ceil(span / BARS / step));
  }

  private String scope(List<String> instances, long size) {
    return String.join(
        " · ",
        grid.subject(),
        Scope.instances(cohort.results(), instances),
        "samples of " + Numbers.count(size, "construction"));
  }

  private Table singles(String name) {
    Table table =
        new Table(
                name,
                "Single constructions of "
                    + grid.subject()
                    + ", as means over the instances. The share of distinct plans falls as a sample grows.")
            .text(grid.parameter())
            .number("Sample")
            .group("Gap (%)")
            .number("Greedy plan", 2)
            .number("Mean", 2)
            .number("Best", 2)
            .group("Constructions (%)")
            .number("Above greedy", Numbers::gap)
            .number("Distinct", 1);
    for (int value = 0; value < samples.size(); value++) {
      table.row(
          grid.values().get(value),
          Math.round(percent(value, Constructions::size) / 100),
          meanGap(value, Constructions::greedy),
          meanGap(value, Constructions::mean),
          meanGap(value, sample -> sample.counts().lastKey()),
          beatingGreedy(value),
          distinct(value));
    }
    return table;
  }

  /** Returns 1, 2, 5, 10 and so on, and the limit. */
  private long[] steps() {
    long limit = limit();
    return LongStream.concat(
            LongStream.iterate(1, ten -> ten < limit, ten -> 10 * ten)
                .flatMap(ten -> LongStream.of(ten, 2 * ten, 5 * ten))
                .filter(draws -> draws < limit),
            LongStream.of(limit))
        .toArray();
  }

  /** Returns the budgets of the real runs that an estimate can be held against. */
  private List<Integer> checkedBudgets() {
    long limit = limit();
    return IntStream.rangeClosed(0, grid.largestBudget())
        .filter(budget -> grid.at(budget, 0).seconds().isEmpty() && iterations(budget) <= limit)
        .boxed()
        .toList();
  }

  private long iterations(int budget) {
    return grid.at(budget, 0).iterations().orElse(Long.MAX_VALUE);
  }

  private double measured(int budget, int value) {
    return cohort.meanGap(grid.at(budget, value));
  }

  private void curves(Chapter chapter) {
    double[] steps = LongStream.of(steps()).asDoubleStream().toArray();
    List<Integer> budgets = checkedBudgets();
    XyPlot plot =
        new XyPlot(Axis.logarithmic("Constructions, N"), Axis.linear(cohort.reference().axis()));
    for (int value : drawnValues()) {
      plot.curve(name(value), steps, draws -> expectedGap(value, (long) draws));
      if (!budgets.isEmpty()) {
        plot.points(
            name(value),
            budgets.stream().mapToDouble(this::iterations).toArray(),
            budgets.stream().mapToDouble(budget -> measured(budget, value)).toArray());
      }
    }
    chapter.figure(
        "best-of-n-by-" + grid.parameter(),
        scope(cohort.instances(), limit()),
        "The expected gap of the best of N constructions and the greedy plan, estimated from one sample, for every N up to its size of %s.%s"
            .formatted(
                Numbers.natural((double) limit()),
                budgets.isEmpty()
                    ? ""
                    : " Markers are the sweep's own runs, which share no construction with the sample."),
        plot);
  }

  private Table budgets(String name) {
    Table table =
        ParameterView.bestValues(grid, name, "budget", " It is estimated from the samples.")
            .number("Constructions")
            .interval("Best " + grid.parameter(), "Value", Numbers::natural)
            .number("Expected gap (%)", 3);
    for (long draws : steps()) {
      double[][] gaps = expectedGaps(draws);
      BestSetting best = BestSetting.of(gaps);
      table.row(
          draws,
          ParameterView.bestValue(grid.on(cohort.overInstances()), best),
          Samples.mean(gaps[best.best()]));
    }
    return table;
  }

  private void check(Chapter chapter) {
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (int budget : checkedBudgets()) {
      for (int value = 0; value < samples.size(); value++) {
        errors.accept(Math.abs(expectedGap(value, iterations(budget)) - measured(budget, value)));
      }
    }
    if (errors.getCount() > 0) {
      chapter.finding(
          "Against the sweep's %s, the estimate is off by %s percentage points on average, and by %s at most."
              .formatted(
                  Numbers.count(errors.getCount(), "mean gap"),
                  Numbers.gap(errors.getAverage()),
                  Numbers.gap(errors.getMax())));
    }
  }
}
