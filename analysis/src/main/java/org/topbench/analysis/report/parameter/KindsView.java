package org.topbench.analysis.report.parameter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.HeatMap;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Grouping;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.ParameterGrid;
import org.topbench.analysis.statistics.BestSetting;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.MeanInterval;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** A parameter's best value for each kind of instance, from paired differences within the kind. */
record KindsView(ParameterGrid grid) {
  private static final int MOST_ROWS_DRAWN = 24;
  private static final int MOST_NAMED = 3;

  /** Instances that a grouping puts together. */
  private record Kind(String by, String name, Cohort cohort) {}

  void write(Chapter chapter) {
    Grouping customers = Grouping.byCustomers();
    Grouping vehicles =
        Grouping.byCount("vehicles", InstanceFacts::vehicles, name -> Optional.empty());
    Grouping tightness = Grouping.byTightness();
    List<Grouping> splitting =
        Stream.of(customers, vehicles, tightness).filter(each -> kinds(each).size() > 1).toList();
    Optional<Grouping> asked = grid.cohort().results().presentation().grouping();
    List<Grouping> groupings = new ArrayList<>(asked.stream().toList());
    groupings.addAll(splitting);
    int drawn = distinct(groupings).size();
    for (int first = 0; first < splitting.size(); first++) {
      splitting.subList(first + 1, splitting.size()).stream()
          .map(splitting.get(first)::and)
          .forEach(groupings::add);
    }
    List<Kind> kinds = distinct(groupings);
    if (kinds.stream().allMatch(kind -> kind.cohort.size() < 2) && asked.isEmpty()) {
      return;
    }
    Chapter part = chapter.aside("The best " + grid.parameter() + " for each kind of instance");
    chapter.finding(verdict(kinds));
    map(kinds.subList(0, Math.min(drawn, MOST_ROWS_DRAWN)), part);
    part.table(table(kinds));
  }

  private List<Kind> distinct(List<Grouping> groupings) {
    return groupings.stream().flatMap(each -> kinds(each).stream()).distinct().toList();
  }

  private List<Kind> kinds(Grouping grouping) {
    return grid.cohort().split(grouping).entrySet().stream()
        .map(group -> new Kind(grouping.title(), group.getKey(), group.getValue()))
        .toList();
  }

  /**
   * Names the kinds whose own best beats the overall best, allowing for every kind and value tried.
   */
  private String verdict(List<Kind> kinds) {
    int budget = grid.largestBudget();
    int overall = grid.bestValue(budget);
    SortedMap<Double, String> others = new TreeMap<>();
    for (Kind kind : kinds) {
      double[][] gaps = grid.on(kind.cohort).gaps(budget);
      int best = BestSetting.lowest(gaps);
      PairedComparison own = PairedComparison.of(gaps[best], gaps[overall]);
      double corrected = Math.min(1, own.pValue() * kinds.size() * (gaps.length - 1));
      if (own.corrected(corrected).verdict() == PairedComparison.Verdict.FIRST_BETTER) {
        others.putIfAbsent(
            own.difference().estimate(),
            "%s for the %s of the kind '%s' (by %s percentage points, %s)"
                .formatted(
                    grid.values().get(best),
                    Numbers.count(kind.cohort.size(), "instance"),
                    kind.name,
                    Numbers.gap(-own.difference().estimate()),
                    Numbers.pEquals(corrected)));
      }
    }
    String usual =
        grid.parameter() + " " + grid.values().get(overall) + " for " + grid.subjectAt(budget);
    return others.isEmpty()
        ? "No kind of instance is shown to want another value than " + usual + "."
        : "Some kinds of instance do better than with %s. The largest gains are with %s."
            .formatted(usual, Sentences.list(others.values().stream().limit(MOST_NAMED).toList()));
  }

  private void map(List<Kind> kinds, Chapter chapter) {
    double[][] losses =
        kinds.stream()
            .map(kind -> Samples.means(grid.on(kind.cohort).gaps(grid.largestBudget())))
            .map(ArrayRealVector::new)
            .map(means -> means.mapSubtract(means.getMinValue()).toArray())
            .toArray(double[][]::new);
    List<String> rows =
        kinds.stream().map(kind -> kind.name + " (n = " + kind.cohort.size() + ")").toList();
    chapter.figure(
        grid.parameter() + "-by-kind",
        grid.row(grid.largestBudget()).scope(),
        "What each "
            + grid.parameter()
            + " loses to the best of its row, on the same instances. An instance is loose, medium or tight by the third of its reachable reward that the reference leaves uncollected.",
        new HeatMap(
            Axis.categories(grid.parameter(), grid.values()),
            Axis.categories("Kind of instance", rows),
            "Mean loss (percentage points)",
            losses));
  }

  private Table table(List<Kind> kinds) {
    Table table =
        ParameterView.bestValues(
                grid,
                grid.parameter() + "-by-kind",
                "budget and kind of instance",
                " Its gain over the best for all instances is paired, and is a little optimistic, since the same runs chose it.")
            .text("Budget")
            .text("By")
            .text("Kind")
            .number("Instances")
            .interval("Best " + grid.parameter(), "Value", Numbers::natural)
            .interval("Gain (percentage points)");
    for (int budget = grid.largestBudget(); budget >= 0; budget--) {
      int overall = grid.bestValue(budget);
      for (Kind kind : kinds) {
        double[][] gaps = grid.on(kind.cohort).gaps(budget);
        BestSetting best = BestSetting.of(gaps).preferring(overall, gaps);
        Interval gain =
            MeanInterval.of(PairedComparison.differences(gaps[overall], gaps[best.best()]));
        table.row(
            Labels.budget(grid.at(budget, 0)),
            kind.by,
            kind.name,
            kind.cohort.size(),
            ParameterView.bestValue(grid.on(kind.cohort), best),
            gain);
      }
    }
    return table;
  }
}
