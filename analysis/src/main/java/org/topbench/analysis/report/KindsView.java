package org.topbench.analysis.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.HeatMap;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Grouping;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Scope;
import org.topbench.analysis.statistics.BestSetting;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.MeanInterval;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** A parameter's best value for each kind of instance, from paired differences within the kind. */
record KindsView(Results results, Cohort cohort, ParameterGrid grid, String subject) {
  private static final int MOST_ROWS_DRAWN = 24;
  private static final int MOST_NAMED = 3;

  /** Instances that a grouping puts together. */
  private record Kind(String by, String name, List<String> instances) {}

  void write(Placement placement) {
    Grouping customers = Grouping.byCustomers();
    Grouping vehicles =
        Grouping.byCount("vehicles", InstanceFacts::vehicles, name -> Optional.empty());
    Grouping tightness = Grouping.byTightness();
    List<Grouping> splitting =
        Stream.of(customers, vehicles, tightness).filter(each -> kinds(each).size() > 1).toList();
    List<Grouping> groupings = new ArrayList<>(results.presentation().grouping().stream().toList());
    groupings.addAll(splitting);
    int drawn = distinct(groupings).size();
    for (int first = 0; first < splitting.size(); first++) {
      splitting.subList(first + 1, splitting.size()).stream()
          .map(splitting.get(first)::and)
          .forEach(groupings::add);
    }
    List<Kind> kinds = distinct(groupings);
    if (kinds.stream().allMatch(kind -> kind.instances.size() < 2)
        && results.presentation().grouping().isEmpty()) {
      return;
    }
    Placement part =
        placement.details("The best " + grid.parameter() + " for each kind of instance");
    placement.say(verdict(kinds));
    map(kinds.subList(0, Math.min(drawn, MOST_ROWS_DRAWN)), part);
    part.chapter().table(table(placement.name(grid.parameter() + "-by-kind"), kinds));
  }

  private List<Kind> distinct(List<Grouping> groupings) {
    return groupings.stream().flatMap(each -> kinds(each).stream()).distinct().toList();
  }

  private List<Kind> kinds(Grouping grouping) {
    return grouping.split(results, cohort.instances()).entrySet().stream()
        .map(group -> new Kind(grouping.title(), group.getKey(), group.getValue()))
        .toList();
  }

  private int overall(int budget) {
    return BestSetting.of(grid.gaps(results, budget, cohort.instances())).best();
  }

  /**
   * Names the kinds whose own best beats the overall best, allowing for every kind and value tried.
   */
  private String verdict(List<Kind> kinds) {
    int budget = grid.largestBudget();
    int overall = overall(budget);
    SortedMap<Double, String> others = new TreeMap<>();
    for (Kind kind : kinds) {
      double[][] gaps = grid.gaps(results, budget, kind.instances);
      int best = BestSetting.of(gaps).best();
      PairedComparison own = PairedComparison.of(gaps[best], gaps[overall]);
      double corrected = Math.min(1, own.pValue() * kinds.size() * (gaps.length - 1));
      if (own.corrected(corrected).verdict() == PairedComparison.Verdict.FIRST_BETTER) {
        others.putIfAbsent(
            own.difference().estimate(),
            "%s for %s (by %s gap points, %s)"
                .formatted(
                    grid.values().get(best),
                    words(kind),
                    Numbers.gap(-own.difference().estimate()),
                    Numbers.pEquals(corrected)));
      }
    }
    String usual =
        grid.parameter()
            + " "
            + grid.values().get(overall)
            + " for "
            + subject
            + Labels.atBudget(grid.budgets().get(budget));
    return others.isEmpty()
        ? "No kind of instance is shown to want another value than " + usual + "."
        : "Some kinds of instance do better than with "
            + usual
            + ". The largest gains are with "
            + Sentences.list(others.values().stream().limit(MOST_NAMED).toList())
            + ".";
  }

  private static String words(Kind kind) {
    return "the "
        + Numbers.count(kind.instances.size(), "instance")
        + " of the kind '"
        + kind.name
        + "'";
  }

  private void map(List<Kind> kinds, Placement placement) {
    double[][] losses =
        kinds.stream()
            .map(
                kind -> {
                  double[] means =
                      Arrays.stream(grid.gaps(results, grid.largestBudget(), kind.instances))
                          .mapToDouble(Samples::mean)
                          .toArray();
                  double least = StatUtils.min(means);
                  return Arrays.stream(means).map(mean -> mean - least).toArray();
                })
            .toArray(double[][]::new);
    List<String> rows =
        kinds.stream().map(kind -> kind.name + " (n = " + kind.instances.size() + ")").toList();
    placement
        .chapter()
        .figure(
            placement.name(grid.parameter() + "-by-kind"),
            Scope.of(results, grid.contenders(), cohort.instances()),
            "What each "
                + grid.parameter()
                + " loses to the best of its row, on the same instances. An instance is loose, medium or tight by the third of its reachable reward that the reference leaves uncollected.",
            new HeatMap(
                Axis.categories(grid.parameter(), grid.values()),
                Axis.categories("Kind of instance", rows),
                "Mean loss (gap points)",
                losses));
  }

  private Table table(String name, List<Kind> kinds) {
    Table table =
        new Table(
                name,
                "The best "
                    + grid.parameter()
                    + " of "
                    + subject
                    + " for each budget and kind of instance, with the 95% interval of the values that it does not beat. Its gain over the best for all instances is paired, and is a little optimistic, since the same runs chose it.")
            .text("Budget")
            .text("By")
            .text("Kind")
            .number("Instances");
    grid.bestColumns(table)
        .group("Gain (gap points)")
        .number("Mean", 3)
        .number("CI low", 3)
        .number("CI high", 3);
    for (int budget = grid.largestBudget(); budget >= 0; budget--) {
      int overall = overall(budget);
      for (Kind kind : kinds) {
        double[][] gaps = grid.gaps(results, budget, kind.instances);
        BestSetting best = BestSetting.of(gaps);
        Interval gain =
            MeanInterval.of(PairedComparison.differences(gaps[overall], gaps[best.best()]));
        table.rowOf(
            List.of(
                Labels.budget(grid.budgets().get(budget)),
                kind.by,
                kind.name,
                kind.instances.size()),
            grid.cells(best, kind.instances.size()),
            List.of(gain.estimate(), gain.low(), gain.high()));
      }
    }
    return table;
  }
}
