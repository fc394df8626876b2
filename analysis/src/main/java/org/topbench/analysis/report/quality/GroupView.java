package org.topbench.analysis.report.quality;

import java.util.Map;
import org.topbench.analysis.charts.BoxPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.report.boxplots.GapBoxes;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Ranking;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/** A ranking's box plots and tests within each group of instances. */
record GroupView(Ranking ranking, String title, Map<String, Cohort> groups) {
  private static final int MOST_BOXES_IN_A_GROUP = 7;
  private static final int MOST_GROUPS_DRAWN = 40;

  static void write(Ranking ranking, Chapter chapter) {
    ranking
        .cohort()
        .results()
        .presentation()
        .grouping()
        .ifPresent(
            by -> new GroupView(ranking, by.title(), ranking.shown().groups()).write(chapter));
  }

  private void write(Chapter chapter) {
    if (groups.size() <= MOST_GROUPS_DRAWN) {
      boxes(chapter);
    } else {
      chapter.text(
          "The " + groups.size() + " groups are too many for one figure. The table has them all.");
    }
    chapter.table(table());
  }

  private void boxes(Chapter chapter) {
    Cohort drawn = ranking.leading(MOST_BOXES_IN_A_GROUP);
    BoxPlot boxes = new BoxPlot("", drawn.reference().axis()).clustered();
    groups.forEach(
        (name, group) -> {
          for (Configuration each : drawn.configurations()) {
            boxes
                .of(group.instances())
                .box(name + "\nn = " + group.size(), ranking.label(each), group.gaps(each));
          }
        });
    chapter.figure(
        "gap-by-group",
        drawn.scope(),
        "Gap by %s.%s One value per instance, the mean of its seeds; n counts them.%s"
            .formatted(title, ranking.selection(drawn), GapBoxes.KEY),
        boxes);
  }

  private Table table() {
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
          double[] means = group.configurations().stream().mapToDouble(group::meanGap).toArray();
          for (Configuration each : group.configurations()) {
            Attainment reached = Attainment.of(group, each);
            boolean tested =
                !each.equals(own.leader()) && group.size() >= PairedComparison.MINIMUM_INSTANCES;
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
