package org.topbench.analysis.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.topbench.analysis.charts.BoxPlot;
import org.topbench.analysis.charts.CriticalDifferenceDiagram;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Sample;
import org.topbench.analysis.results.Scope;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/** The figures and tables that compare a ranking's contenders. */
final class RankingView {
  static final String BOX_KEY =
      " Boxes span the quartiles, whiskers end at the last value within 1.5 box lengths, and diamonds mark the means.";

  private static final int MOST_WITH_REWARDS = 4;

  private final Results results;
  private final Ranking ranking;
  private final Reference reference;

  RankingView(Results results, Ranking ranking) {
    this.results = results;
    this.ranking = ranking;
    reference = Reference.of(results, ranking.cohort());
  }

  static String unit(Cohort cohort) {
    return " One value per instance, the mean of its seeds ("
        + Numbers.count(cohort.instances().size(), "instance")
        + ").";
  }

  void write(Placement placement) {
    Cohort cohort = ranking.cohort();
    Chapter chapter = placement.chapter();
    if (ranking.size() < cohort.configurations().size()) {
      chapter.text(
          "These are the leading %s of %s. They were picked on the same runs, and the p-values are corrected only for the pairs among them."
              .formatted(
                  ranking.size(), Numbers.count(cohort.configurations().size(), "configuration")));
    }
    boolean severalAlgorithms = cohort.algorithms() > 1;
    BoxPlot boxes = new BoxPlot("", reference.axis());
    boolean grouped = severalAlgorithms && cohort.algorithms() < ranking.size();
    for (int place = 0; place < ranking.size(); place++) {
      boxes.box(
          ranking.label(place),
          grouped ? ranking.contender(place).algorithm() : "",
          ranking.gaps(place));
    }
    String budget =
        ranking.oneBudget()
            ? Labels.atBudget(ranking.contender(0))
            : ", each with the budget that its name gives";
    String subject = severalAlgorithms ? "algorithm" : "configuration";
    chapter.figure(
        placement.name("gap-by-" + subject),
        scope(),
        "Gap by " + subject + budget + "." + unit(cohort) + BOX_KEY,
        boxes);
    // A study's short race is a side note to its three answers.
    if (!cohort.purpose().equals(Grid.EQUAL_TIME)) {
      new Answers(results, ranking).give(placement);
    }
    if (ranking.size() > 1) {
      chapter.table(againstLeader(placement.name("comparison")));
    }
    if (ranking.size() > 2) {
      ranks(placement);
    }
    new Anytime(results, ranking).write(placement.details("Convergence and time to target"));
  }

  private String scope() {
    return Scope.of(
        results,
        IntStream.range(0, ranking.size()).mapToObj(ranking::contender).toList(),
        ranking.cohort().instances());
  }

  private Table againstLeader(String name) {
    Table table =
        new Table(
                name,
                "Each configuration against the leader, "
                    + ranking.fullLabel(0)
                    + ". The difference is in gap points, with its 95% interval. Wins and losses are the leader's, p is Wilcoxon's with Holm's correction, and r is the rank-biserial effect size.")
            .text("Configuration")
            .number("Mean gap (%)", 3);
    pairColumns(table.group("Against the leader"));
    table.row(
        ranking.label(0),
        Table.bold(Samples.mean(ranking.gaps(0))),
        "",
        "",
        "",
        "",
        "",
        "",
        "",
        "",
        "");
    for (int place = 1; place < ranking.size(); place++) {
      table.row(
          pairRow(
              ranking.label(place), Samples.mean(ranking.gaps(place)), ranking.compare(0, place)));
    }
    return table;
  }

  private static Table pairColumns(Table table) {
    return table
        .number("Difference", 3)
        .number("CI low", 3)
        .number("CI high", 3)
        .number("Wins")
        .number("Ties")
        .number("Losses")
        .number("p", Numbers::pValue)
        .number("r", 2)
        .text("Real?");
  }

  private static Object[] pairRow(Object first, Object second, PairedComparison pair) {
    Interval lead = pair.difference().negated();
    String verdict =
        switch (pair.verdict()) {
          case FIRST_BETTER, SECOND_BETTER -> "yes";
          case IDENTICAL -> "tied";
          case TOO_FEW -> "too few";
          case UNCLEAR -> "unclear";
          case NO_DIFFERENCE -> "no";
        };
    return new Object[] {
      first,
      second,
      lead.estimate(),
      lead.low(),
      lead.high(),
      pair.wins(),
      pair.ties(),
      pair.losses(),
      pair.pValue(),
      pair.effectSize(),
      verdict
    };
  }

  private void ranks(Placement placement) {
    placement.chapter().text(new Verdicts(results, ranking).friedman());
    placement
        .chapter()
        .figure(
            placement.name("critical-difference"),
            scope(),
            "Mean ranks over "
                + Numbers.count(ranking.cohort().instances().size(), "instance")
                + ". A bar joins neighbours that Wilcoxon's tests, with Holm's correction, do not tell apart at the 5% level.",
            new CriticalDifferenceDiagram(
                ranking.labels(), ranking.friedman().meanRanks(), ranking.pValues()));
    Table pairs =
        pairColumns(
            new Table(
                    placement.name("pairs"),
                    "Every pair. The difference is the first's lead in gap points, and p is corrected by Holm's method. The 95% intervals are not corrected.")
                .text("First")
                .text("Second"));
    for (int first = 0; first < ranking.size(); first++) {
      for (int second = first + 1; second < ranking.size(); second++) {
        pairs.row(
            pairRow(ranking.label(first), ranking.label(second), ranking.compare(first, second)));
      }
    }
    placement.chapter().details("Every pair").table(pairs);
  }

  Table perInstance(String name) {
    boolean rewards = ranking.size() <= MOST_WITH_REWARDS;
    List<String> instances = ranking.cohort().instances();
    String budget = ranking.oneBudget() ? Labels.atBudget(ranking.contender(0)) : "";
    Table table =
        new Table(
                name,
                (rewards ? "Reward and mean gap" : "Mean gap (%)")
                    + " to the "
                    + reference.noun()
                    + " on each instance"
                    + budget
                    + "."
                    + (ranking.size() > 1 ? " The lowest gap of a row is bold." : ""))
            .text("Instance")
            .number("Reference");
    List<Object> average = new ArrayList<>(List.of("Average", ""));
    for (int place = 0; place < ranking.size(); place++) {
      if (rewards) {
        table.group(ranking.label(place)).number("Best").number("Mean").number("Gap (%)", 2);
        average.addAll(List.of("", ""));
      } else {
        table.number(ranking.label(place), 2);
      }
      average.add(Samples.mean(ranking.gaps(place)));
    }
    for (int index = 0; index < instances.size(); index++) {
      table.row(instanceRow(index, rewards));
    }
    return table.footer(average.toArray());
  }

  private Object[] instanceRow(int index, boolean rewards) {
    String instance = ranking.cohort().instances().get(index);
    List<Object> row =
        new ArrayList<>(List.of(instance, results.reference(ranking.cohort().rewards(), instance)));
    double lowest =
        IntStream.range(0, ranking.size())
            .mapToDouble(place -> ranking.gaps(place)[index])
            .min()
            .orElseThrow();
    for (int place = 0; place < ranking.size(); place++) {
      if (rewards) {
        DoubleSummaryStatistics values =
            results.samples(ranking.contender(place), instance).stream()
                .mapToDouble(Sample::value)
                .summaryStatistics();
        row.addAll(List.of(values.getMax(), values.getAverage()));
      }
      double gap = ranking.gaps(place)[index];
      row.add(ranking.size() > 1 && gap <= lowest + Attainment.TOLERANCE ? Table.bold(gap) : gap);
    }
    return row.toArray();
  }
}
