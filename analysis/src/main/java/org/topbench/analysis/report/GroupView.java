package org.topbench.analysis.report;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topbench.analysis.charts.BoxPlot;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Sample;
import org.topbench.analysis.statistics.Holm;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.MeanInterval;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/** A ranking's box plots and tests within each group of instances. */
record GroupView(Results results, Ranking ranking, String title, Map<String, List<String>> groups) {
  private static final int MOST_BOXES_IN_A_GROUP = 7;
  private static final int MOST_GROUPS_DRAWN = 40;

  static Optional<GroupView> of(Results results, Ranking ranking) {
    return results
        .presentation()
        .grouping()
        .map(
            grouping ->
                new GroupView(
                    results,
                    ranking,
                    grouping.title(),
                    grouping.split(results, ranking.cohort().instances())));
  }

  void write(Placement placement) {
    if (groups.size() <= MOST_GROUPS_DRAWN) {
      boxes(placement);
    } else {
      placement
          .chapter()
          .text(
              "The "
                  + groups.size()
                  + " groups are too many for one figure. The table has them all.");
    }
    placement.chapter().table(table(placement.name("groups")));
  }

  private void boxes(Placement placement) {
    List<Integer> places = ranking.leading(MOST_BOXES_IN_A_GROUP);
    BoxPlot boxes = new BoxPlot("", Reference.of(results, ranking.cohort()).axis()).clustered();
    groups.forEach(
        (group, members) ->
            places.forEach(
                place ->
                    boxes
                        .of(members)
                        .box(
                            group + "\nn = " + members.size(),
                            ranking.label(place),
                            results.gaps(ranking.contender(place), members))));
    placement
        .chapter()
        .figure(
            placement.name("gap-by-group"),
            ranking.scope(results, places),
            "Gap by "
                + title
                + "."
                + ranking.selection(places)
                + " One value per instance, the mean of its seeds; n counts them."
                + RankingView.BOX_KEY,
            boxes);
  }

  private Table table(String name) {
    String reference = Reference.of(results, ranking.cohort()).noun();
    Table table =
        new Table(
                name,
                "Results by "
                    + title
                    + ". Reached counts the instances at the "
                    + reference
                    + ", by the best seed and by the mean."
                    + (ranking.size() > 1
                        ? " The lowest gap of a group is bold, and p is Wilcoxon's against it, with Holm's correction over all pairs within that group."
                        : ""))
            .text("Group")
            .number("Instances")
            .text("Configuration")
            .group("Gap (%)")
            .number("Mean", 3)
            .number("CI low", 3)
            .number("CI high", 3)
            .group("Reached")
            .number("Best")
            .number("Mean")
            .group("")
            .number("Time (s)", Numbers::significant)
            .number("p", Numbers::pValue);
    groups.forEach(
        (group, members) -> {
          double[][] gaps =
              IntStream.range(0, ranking.size())
                  .mapToObj(place -> results.gaps(ranking.contender(place), members))
                  .toArray(double[][]::new);
          List<Double> means = Stream.of(gaps).map(Samples::mean).toList();
          int leader = means.indexOf(Collections.min(means));
          double[] pValues = Holm.allPairs(gaps)[leader];
          for (int place : ranking.shownOrder()) {
            Interval gap = MeanInterval.of(gaps[place]);
            Attainment reached = Attainment.of(results, ranking.contender(place), members);
            boolean tested =
                place != leader && members.size() >= PairedComparison.MINIMUM_INSTANCES;
            table.row(
                group,
                members.size(),
                ranking.label(place),
                InstanceTable.boldIfLowest(means.get(place), means),
                gap.low(),
                gap.high(),
                reached.byBestSeed(),
                reached.byMean(),
                Samples.mean(results.means(ranking.contender(place), members, Sample::seconds)),
                tested ? pValues[place] : Double.NaN);
          }
        });
    return table;
  }
}
