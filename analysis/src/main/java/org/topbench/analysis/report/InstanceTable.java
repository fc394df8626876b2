package org.topbench.analysis.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Sample;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/**
 * The field's standard table: a row for each instance, and each algorithm's best, mean, gap and
 * time.
 */
final class InstanceTable {
  private static final int MOST_IN_FULL = 6;

  private final Results results;
  private final Ranking ranking;
  private final Reference reference;
  private final Map<String, List<String>> groups;

  InstanceTable(Results results, Ranking ranking) {
    this.results = results;
    this.ranking = ranking;
    reference = Reference.of(results, ranking.cohort());
    groups = GroupView.of(results, ranking).map(GroupView::groups).orElse(Map.of());
  }

  /**
   * Many configurations of few algorithms get a column each, and only each algorithm's best in
   * full.
   */
  void write(Placement placement) {
    List<Integer> best = ranking.bestOfEachAlgorithm();
    if (ranking.size() <= MOST_IN_FULL || best.size() == ranking.size()) {
      placement.chapter().table(full(placement.name("instances")));
    } else {
      placement
          .chapter()
          .table(
              full(
                  placement.name("instances"),
                  ranking.shownOrder().stream().filter(best::contains).toList(),
                  " Each algorithm is shown in its best configuration, picked on these same runs."));
      placement.chapter().table(gaps(placement.name("instance-gaps")));
    }
  }

  Table full(String name) {
    return full(name, ranking.shownOrder(), "");
  }

  /** What one configuration did on one instance, or on average on several. */
  private record Cell(double best, double mean, double gap, double seconds) {}

  private Table full(String name, List<Integer> places, String remark) {
    String known = reference == Reference.BEST_KNOWN ? "BKS" : "Reference";
    Table table =
        start(
                name,
                "The best and the mean reward over the seeds, the mean's gap to the "
                    + reference.noun()
                    + " ("
                    + known
                    + "), and the mean time",
                places.size(),
                remark)
            .number(known);
    places.forEach(
        place ->
            table
                .group(ranking.label(place))
                .number("Best")
                .number("Mean")
                .number("Gap (%)", 2)
                .number("Time (s)", Numbers::significant));
    rows().forEach(instance -> table.row(row(instance, List.of(instance), places)));
    groups.forEach((group, members) -> table.footer(row("Mean, " + group, members, places)));
    table.footer(row(groups.isEmpty() ? "Mean" : "Mean, all", rows(), places));
    groups.forEach(
        (group, members) -> table.footer(counts("At " + known + ", " + group, members, places)));
    return table.footer(counts("At " + known + (groups.isEmpty() ? "" : ", all"), rows(), places));
  }

  private Table start(String name, String content, int columns, String remark) {
    return new Table(
            name,
            content
                + (ranking.oneBudget() ? Labels.atBudget(ranking.contender(0)) : "")
                + "."
                + (columns > 1 ? " The best of a row is bold." : "")
                + remark
                + results
                    .presentation()
                    .bestKnown()
                    .map(
                        values ->
                            " Best-known values are from "
                                + values.source()
                                + ", where it has them.")
                    .orElse(""))
        .text("Instance");
  }

  private List<String> rows() {
    return groups.isEmpty()
        ? ranking.cohort().instances()
        : groups.values().stream().flatMap(List::stream).toList();
  }

  private Object[] row(String label, List<String> instances, List<Integer> places) {
    List<Cell> cells =
        places.stream().map(place -> cell(ranking.contender(place), instances)).toList();
    List<Object> row =
        new ArrayList<>(
            List.of(
                label,
                Samples.mean(
                    instances.stream()
                        .mapToDouble(name -> results.reference(ranking.cohort().blackBox(), name))
                        .toArray())));
    for (Cell cell : cells) {
      row.addAll(
          List.of(
              boldIfHighest(cell.best, cells.stream().map(Cell::best).toList()),
              boldIfHighest(cell.mean, cells.stream().map(Cell::mean).toList()),
              boldIfLowest(cell.gap, cells.stream().map(Cell::gap).toList()),
              cell.seconds));
    }
    return row.toArray();
  }

  private Cell cell(Configuration configuration, List<String> instances) {
    double[] best =
        results.samples(configuration, instances).stream()
            .mapToDouble(runs -> runs.stream().mapToDouble(Sample::value).max().orElseThrow())
            .toArray();
    return new Cell(
        Samples.mean(best),
        Samples.mean(results.values(configuration, instances)),
        Samples.mean(results.gaps(configuration, instances)),
        Samples.mean(results.means(configuration, instances, Sample::seconds)));
  }

  private static Object boldIfHighest(double value, List<Double> all) {
    return all.size() > 1 && value >= Collections.max(all) - Attainment.TOLERANCE
        ? Table.bold(value)
        : value;
  }

  static Object boldIfLowest(double value, List<Double> all) {
    return all.size() > 1 && value <= Collections.min(all) + Attainment.TOLERANCE
        ? Table.bold(value)
        : value;
  }

  private Object[] counts(String label, List<String> instances, List<Integer> places) {
    List<Object> row = new ArrayList<>(List.of(label, Integer.toString(instances.size())));
    for (int place : places) {
      Attainment reached = Attainment.of(results, ranking.contender(place), instances);
      row.addAll(
          List.of(
              Integer.toString(reached.byBestSeed()), Integer.toString(reached.byMean()), "", ""));
    }
    return row.toArray();
  }

  private Table gaps(String name) {
    Table table =
        start(
            name,
            "Mean gap (%) to the " + reference.noun() + " on each instance",
            ranking.size(),
            "");
    ranking.shownOrder().forEach(place -> table.number(ranking.label(place), 2));
    rows().forEach(instance -> table.row(gapRow(instance, List.of(instance))));
    groups.forEach((group, members) -> table.footer(gapRow("Mean, " + group, members)));
    return table.footer(gapRow(groups.isEmpty() ? "Mean" : "Mean, all", rows()));
  }

  private Object[] gapRow(String label, List<String> instances) {
    List<Double> gaps =
        ranking.shownOrder().stream()
            .map(place -> Samples.mean(results.gaps(ranking.contender(place), instances)))
            .toList();
    return Stream.concat(Stream.of(label), gaps.stream().map(gap -> boldIfLowest(gap, gaps)))
        .toArray();
  }
}
