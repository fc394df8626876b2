package org.topbench.analysis.report;

import org.topbench.analysis.charts.BoxPlot;
import org.topbench.analysis.charts.CriticalDifferenceDiagram;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/** The figures and tables that compare a ranking's contenders. */
final class RankingView {
  static final String BOX_KEY =
      " Boxes span the quartiles, whiskers end at the last value within 1.5 box lengths, and diamonds mark the means.";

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

  /** Writes into {@code placement}, and the comparison by group into {@code groups}. */
  void write(Placement placement, Placement groups) {
    Cohort cohort = ranking.cohort();
    Chapter chapter = placement.chapter();
    if (ranking.size() < cohort.configurations().size()) {
      chapter.text(
          "These are the leading %s of %s. They were picked on the same runs, and the p-values are corrected only for the pairs among them."
              .formatted(
                  ranking.size(), Numbers.count(cohort.configurations().size(), "configuration")));
    }
    boolean severalAlgorithms = cohort.algorithms() > 1;
    BoxPlot boxes = new BoxPlot("", reference.axis()).of(cohort.instances());
    boolean grouped = severalAlgorithms && cohort.algorithms() < ranking.size();
    for (int place : ranking.shownOrder()) {
      boxes.box(
          ranking.label(place),
          grouped ? ranking.contender(place).label() : "",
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
    GroupView.of(results, ranking).ifPresent(view -> view.write(groups));
    // A study's short race is a side note to its three answers.
    if (!cohort.purpose().equals(Grid.EQUAL_TIME)) {
      new Answers(results, ranking).give(placement);
    }
    if (ranking.size() > 1) {
      chapter.table(againstLeader(placement.name("comparison")));
    }
    if (ranking.size() > 1) {
      new PerformanceProfile(results, ranking).write(placement.details("Performance profile"));
    }
    if (ranking.size() > 2) {
      ranks(placement);
    }
    Placement anytime = placement.details("Convergence, time to target and the primal integral");
    new Anytime(results, ranking).write(anytime);
    new PrimalIntegral(results, ranking).write(anytime);
  }

  private String scope() {
    return ranking.scope(results, ranking.shownOrder());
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
}
