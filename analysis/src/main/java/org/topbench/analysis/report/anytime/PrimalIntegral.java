package org.topbench.analysis.report.anytime;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Ranking;
import org.topbench.analysis.results.References;
import org.topbench.analysis.results.Sample;
import org.topbench.analysis.statistics.MeanInterval;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/**
 * Berthold's (2013) primal integral over a horizon that all contenders share, divided by its
 * length.
 */
public record PrimalIntegral(Ranking ranking) {
  private static final double SHORTEST_HORIZON = 1e-6;

  public void write(Chapter chapter) {
    Cohort cohort = ranking.shown().only(each -> Convergence.isTimed(ranking.cohort(), each));
    List<Configuration> all = cohort.configurations();
    if (all.isEmpty() || cohort.dynamic()) {
      return;
    }
    boolean limited = all.stream().allMatch(each -> each.seconds().isPresent());
    Map<String, Double> horizons =
        cohort.instances().stream()
            .collect(
                Collectors.toMap(name -> name, name -> horizon(cohort.on(List.of(name)), limited)));
    References references = cohort.results().references();
    ToDoubleBiFunction<String, Sample> integral =
        (name, run) ->
            run.meanGapUntil(
                horizons.getOrDefault(name, 0.0), references.value(Configuration.STATIC, name));
    double[][] integrals =
        all.stream().map(each -> cohort.means(each, integral)).toArray(double[][]::new);
    String end =
        limited
            ? Numbers.natural(horizon(cohort, true)) + " s"
            : "the end of the longest run on each instance";
    Table table =
        new Table(
                "primal-integral",
                "The primal integral, as the mean gap from the start to "
                    + end
                    + ". The gap is 100% before the first plan, and a finished run keeps its last. Lower is better.")
            .text("Configuration")
            .interval("Primal integral (%)")
            .number("Final gap (%)", 3)
            .text("Based on");
    for (int row = 0; row < all.size(); row++) {
      Configuration each = all.get(row);
      table.row(
          ranking.label(each),
          Table.boldIfLowest(MeanInterval.ofGaps(integrals[row]), Samples.means(integrals)),
          cohort.meanGap(each),
          cohort.allRuns(each).anyMatch(Sample::traced)
              ? "each improvement"
              : "the final plan only");
    }
    chapter.table(table);
  }

  private static double horizon(Cohort cohort, boolean limited) {
    Stream<Configuration> all = cohort.configurations().stream();
    DoubleStream ends =
        limited
            ? all.flatMapToDouble(each -> each.seconds().stream())
            : all.flatMap(cohort::finished).mapToDouble(Sample::seconds);
    return ends.reduce(SHORTEST_HORIZON, Math::max);
  }
}
