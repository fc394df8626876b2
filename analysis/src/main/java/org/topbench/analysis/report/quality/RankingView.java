package org.topbench.analysis.report.quality;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.topbench.analysis.charts.BoxPlot;
import org.topbench.analysis.charts.Chart;
import org.topbench.analysis.charts.CriticalDifferenceDiagram;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.report.anytime.Convergence;
import org.topbench.analysis.report.anytime.PrimalIntegral;
import org.topbench.analysis.report.boxplots.GapBoxes;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Grouping;
import org.topbench.analysis.results.Ranking;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/** The figures and tables that compare a ranking's contenders. */
record RankingView(Ranking ranking, Cohort cohort) {

  private static final int MOST_GROUPS_DRAWN = 40;

  RankingView(Ranking ranking) {
    this(ranking, ranking.shown());
  }

  /** Adds the box plots. Those over runs are left to a parameter's own part, if there is one. */
  void boxPlots(Chapter chapter, boolean overRuns) {
    int all = ranking.cohort().configurations().size();
    if (ranking.size() < all) {
      chapter.text(
          "These are the leading %s of %s. They were picked on the same runs, and the p-values are corrected only for the pairs among them."
              .formatted(ranking.size(), Numbers.count(all, "configuration")));
    }
    String subject = cohort.algorithms() > 1 ? "algorithm" : "configuration";
    String caption = "Gap by " + subject + ranking.atBudget() + ".";
    chapter.figures(new GapBoxes(cohort, "", ranking::label).figure("gap-by-" + subject, caption));
    if (overRuns) {
      Cohort drawn = ranking.leading(Chart.MOST_SERIES);
      new GapBoxes(drawn, "", ranking::label)
          .overRuns(chapter, "runs-by-" + subject, caption + ranking.selection(drawn));
    }
  }

  void tests(Chapter chapter) {
    if (ranking.size() > 1) {
      chapter.table(againstLeader());
      new PerformanceProfile(ranking).write(chapter.aside("Performance profile"));
    }
    if (ranking.size() > 2) {
      ranks(chapter);
    }
    Chapter anytime = chapter.aside("Convergence, time to target and the primal integral");
    new Convergence(ranking).write(anytime);
    new PrimalIntegral(ranking).write(anytime);
  }

  private Table againstLeader() {
    Configuration leader = ranking.leader();
    Table table =
        new Table(
                "comparison",
                "Each configuration against the leader, %s. The difference is in percentage points, with its 95%% interval. Wins and losses are the leader's, over the %ss; p is Wilcoxon's with Holm's correction, and r is the rank-biserial effect size."
                    .formatted(ranking.label(leader) + ranking.atBudget(), cohort.unit()))
            .text("Configuration")
            .number("Mean gap (%)", 3);
    pairColumns(table, "Against the leader")
        .row(ranking.label(leader), Table.bold(cohort.meanGap(leader)), Collections.nCopies(9, ""));
    ranking.contenders().stream()
        .skip(1)
        .forEach(
            each -> table.row(ranking.label(each), cohort.meanGap(each), pairCells(leader, each)));
    return table;
  }

  private static Table pairColumns(Table table, String heading) {
    return table
        .interval(heading, "Difference", value -> Numbers.fixed(value, 3))
        .group(heading)
        .number("Wins")
        .number("Ties")
        .number("Losses")
        .number("p", Numbers::pValue)
        .number("r", 2)
        .text("Significant");
  }

  private List<Object> pairCells(Configuration first, Configuration second) {
    PairedComparison pair = ranking.compare(first, second);
    String verdict =
        switch (pair.verdict()) {
          case FIRST_BETTER, SECOND_BETTER -> "yes";
          case IDENTICAL -> "identical";
          case TOO_FEW -> "not tested";
          case UNCLEAR -> "inconclusive";
          case NO_DIFFERENCE -> "no";
        };
    return List.of(
        pair.difference().negated(),
        pair.wins(),
        pair.ties(),
        pair.losses(),
        pair.pValue(),
        pair.effectSize(),
        verdict);
  }

  private void ranks(Chapter chapter) {
    List<Configuration> all = ranking.contenders();
    chapter
        .text(new Verdicts(ranking).friedman())
        .figure(
            "critical-difference",
            cohort.scope(),
            "Mean ranks over %s. A bar joins neighbours that Wilcoxon's tests, with Holm's correction, do not tell apart at the 5%% level."
                .formatted(cohort.counted()),
            new CriticalDifferenceDiagram(
                all.stream().map(ranking::label).toList(),
                ranking.friedman().meanRanks(),
                ranking.pValues()));
    Table pairs =
        new Table(
            "pairs",
            "Every pair. The difference is the first's lead in percentage points, and p is corrected by Holm's method. The 95% intervals are not corrected.");
    pairColumns(pairs.text("First").text("Second"), "");
    for (Configuration first : all) {
      for (Configuration second : all.subList(all.indexOf(first) + 1, all.size())) {
        pairs.row(ranking.label(first), ranking.label(second), pairCells(first, second));
      }
    }
    chapter.details("Every pair").table(pairs);
  }

  /** Adds box plots and tests within each group of instances that the user has asked for. */
  void groups(Chapter chapter) {
    Map<String, Cohort> groups = cohort.groups();
    String title = cohort.results().presentation().grouping().map(Grouping::title).orElse("");
    if (groups.size() > MOST_GROUPS_DRAWN) {
      chapter.text(
          "The " + groups.size() + " groups are too many for one figure. The table has them all.");
    } else if (!groups.isEmpty()) {
      groupBoxes(title, groups, chapter);
    }
    chapter.table(groupTable(title, groups));
  }

  private void groupBoxes(String title, Map<String, Cohort> groups, Chapter chapter) {
    Cohort drawn = ranking.leading(Chart.MOST_SERIES);
    BoxPlot boxes = new BoxPlot("", drawn.reference().axis()).clustered();
    groups.forEach(
        (name, group) -> {
          boxes.of(group.instances());
          for (Configuration each : drawn.configurations()) {
            boxes.box(name + "\nn = " + group.size(), ranking.label(each), group.gaps(each));
          }
        });
    chapter.figure(
        "gap-by-group",
        drawn.scope(),
        "Gap by %s.%s One value per instance, the mean of its seeds; n counts them.%s"
            .formatted(title, ranking.selection(drawn), GapBoxes.KEY),
        boxes);
  }

  private Table groupTable(String title, Map<String, Cohort> groups) {
    String tests =
        ranking.size() > 1
            ? " The lowest gap of a group is bold, and p is Wilcoxon's against it, with Holm's correction over all pairs within that group."
            : "";
    Table table =
        new Table(
                "groups",
                "Results by %s. Reached counts the instances at the %s, by the best seed and by the mean.%s"
                    .formatted(title, ranking.cohort().reference().noun(), tests))
            .text("Group")
            .number("Instances")
            .text("Configuration")
            .interval("Gap (%)")
            .group("Reached")
            .number("Best")
            .number("Mean")
            .group("")
            .number("Time (s)", Numbers::significant)
            .number("p", Numbers::pValue);
    groups.forEach(
        (name, group) -> {
          Ranking own = new Ranking(group);
          double[] means = group.perConfiguration(group::meanGap);
          for (Configuration each : group.configurations()) {
            Attainment reached = Attainment.of(group, each);
            boolean tested = !each.equals(own.leader()) && group.testable();
            table.row(
                name,
                group.size(),
                ranking.label(each),
                Table.boldIfLowest(group.gapInterval(each), means),
                reached.byBestSeed(),
                reached.byMean(),
                Samples.mean(group.seconds(each)),
                tested ? own.compare(own.leader(), each).pValue() : Double.NaN);
          }
        });
    return table;
  }
}
