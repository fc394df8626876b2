package org.topbench.analysis.report.quality;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Ranking;
import org.topbench.analysis.results.Reference;
import org.topbench.analysis.results.References;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/**
 * The field's standard table: a row for each instance, and each algorithm's best, mean, gap and
 * time.
 */
public record InstanceTable(Ranking ranking) {
  private static final int MOST_IN_FULL = 6;

  /**
   * Many configurations of few algorithms get a column each, and only each algorithm's best in
   * full.
   */
  public void write(Chapter chapter) {
    Cohort all = ranking.shown();
    Cohort best = all.only(ranking.bestOfEachAlgorithm()::contains);
    if (ranking.size() <= MOST_IN_FULL || best.configurations().size() == ranking.size()) {
      chapter.table(full(all, ""));
    } else {
      chapter
          .table(
              full(
                  best,
                  " Each algorithm is shown in its best configuration, picked on these same runs."))
          .table(gaps(all));
    }
  }

  private Table full(Cohort cohort, String remark) {
    References references = cohort.results().references();
    Set<Reference> kinds = references.kinds(cohort.blackBox(), cohort.instances()).keySet();
    boolean marked = kinds.size() > 1;
    String known = heading(cohort);
    String key = marked ? key(kinds) : "";
    Table table =
        start(
                "instances",
                "The best and the mean reward over the seeds, and the mean's gap to the %s (%s)"
                    .formatted(cohort.reference().noun(), known),
                cohort,
                key + remark)
            .number(known);
    boolean bounded =
        !cohort.dynamic()
            && cohort.instances().stream().anyMatch(name -> references.bound(name).isPresent());
    if (marked) {
      table.text("Kind");
    }
    if (bounded) {
      table.number("Bound", Numbers::atMost);
    }
    Function<Cohort, List<Double>> bound =
        part ->
            bounded ? List.of(Samples.mean(part.perInstance(references::upperBound))) : List.of();
    for (Configuration each : cohort.configurations()) {
      table.group(ranking.label(each)).number("Best").number("Mean").number("Gap (%)", 2);
      table.number("Time (s)", Numbers::significant).dispensable();
    }
    List<String> blank = marked ? List.of("") : List.of();
    for (Cohort one : rows(cohort)) {
      table.row(
          one.instances(),
          meanReference(one),
          marked ? one.reference().mark() : blank,
          bound.apply(one),
          cells(one));
    }
    Map<String, Cohort> totals = totals(cohort);
    totals.forEach(
        (name, part) ->
            table.footer(
                "Mean" + name, meanReference(part), blank, bound.apply(part), cells(part)));
    String reached = known.equals("BKS") ? "At BKS" : "At ref.";
    totals.forEach(
        (name, part) ->
            table.footer(
                reached + name,
                Integer.toString(part.instances().size()),
                blank,
                bounded ? "" : List.of(),
                counts(part)));
    return table;
  }

  private static String heading(Cohort cohort) {
    return cohort.reference() == Reference.BEST_KNOWN || cohort.reference() == Reference.OPTIMUM
        ? "BKS"
        : "Reference";
  }

  private static String key(Set<Reference> kinds) {
    return kinds.stream()
        .map(kind -> kind.mark() + " for a " + kind.noun())
        .collect(Collectors.joining(", ", " Its kind is ", "."));
  }

  private Table start(String name, String content, Cohort cohort, String remark) {
    String bold = cohort.configurations().size() > 1 ? " The best of a row is bold." : "";
    Optional<String> file = cohort.results().presentation().source();
    String source =
        file.map(" Best-known values are from %s, where it has them."::formatted).orElse("");
    return new Table(name, content + ranking.atBudget() + "." + remark + bold + source)
        .text("Instance");
  }

  /** Returns each instance by itself, in the order of the groups. */
  private static List<Cohort> rows(Cohort cohort) {
    return totals(cohort).values().stream()
        .flatMap(part -> part.instances().stream())
        .distinct()
        .map(name -> cohort.on(List.of(name)))
        .toList();
  }

  /** Returns each group and then the whole, by the ending of its row's label. */
  private static Map<String, Cohort> totals(Cohort cohort) {
    Map<String, Cohort> totals = new LinkedHashMap<>();
    cohort.groups().forEach((name, group) -> totals.put(", " + name, group));
    totals.put(totals.isEmpty() ? "" : ", all", cohort);
    return totals;
  }

  private static double meanReference(Cohort part) {
    return Samples.mean(
        part.perInstance(name -> part.results().references().value(part.blackBox(), name)));
  }

  private static List<Object> cells(Cohort part) {
    double[] best = part.perConfiguration(each -> Samples.mean(part.bestValues(each)));
    double[] mean = part.perConfiguration(each -> Samples.mean(part.values(each)));
    double[] gap = part.perConfiguration(part::meanGap);
    double[] seconds = part.perConfiguration(each -> Samples.mean(part.seconds(each)));
    return IntStream.range(0, gap.length)
        .<Object>mapToObj(
            at ->
                List.of(
                    boldIfHighest(best[at], best),
                    boldIfHighest(mean[at], mean),
                    Table.boldIfLowest(gap[at], gap),
                    seconds[at]))
        .toList();
  }

  private static Object boldIfHighest(double value, double[] all) {
    return all.length > 1 && value >= StatUtils.max(all) - Attainment.TOLERANCE
        ? Table.bold(value)
        : value;
  }

  private static List<List<String>> counts(Cohort part) {
    return part.configurations().stream()
        .map(each -> Attainment.of(part, each))
        .map(reached -> List.of("" + reached.byBestSeed(), "" + reached.byMean(), "", ""))
        .toList();
  }

  private Table gaps(Cohort cohort) {
    Table table =
        start(
            "instance-gaps",
            "Mean gap (%) to the " + cohort.reference().noun() + " on each instance",
            cohort,
            "");
    cohort.configurations().forEach(each -> table.number(ranking.label(each), 2));
    rows(cohort).forEach(one -> table.row(one.instances(), gapCells(one)));
    totals(cohort).forEach((name, part) -> table.footer("Mean" + name, gapCells(part)));
    return table;
  }

  private static List<Object> gapCells(Cohort part) {
    double[] gaps = part.perConfiguration(part::meanGap);
    return Arrays.stream(gaps).mapToObj(gap -> Table.boldIfLowest(gap, gaps)).toList();
  }
}
