package org.topbench.analysis.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Sample;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.MeanInterval;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/**
 * Berthold's (2013) primal integral over a horizon that all contenders share, divided by its
 * length.
 */
record PrimalIntegral(Results results, Ranking ranking) {
  private static final double SHORTEST_HORIZON = 1e-6;

  void write(Placement placement) {
    List<Integer> places =
        ranking.shownOrder().stream()
            .filter(place -> runs(place).allMatch(run -> run.failed() || run.seconds() >= 0))
            .toList();
    if (places.isEmpty() || ranking.cohort().dynamic()) {
      return;
    }
    boolean limited =
        places.stream().allMatch(place -> ranking.contender(place).seconds().isPresent());
    List<String> instances = ranking.cohort().instances();
    double[] horizons =
        instances.stream().mapToDouble(name -> horizon(places, name, limited)).toArray();
    List<double[]> integrals = places.stream().map(place -> integrals(place, horizons)).toList();
    List<Double> means = integrals.stream().map(Samples::mean).toList();
    Table table =
        new Table(
                placement.name("primal-integral"),
                "The primal integral, as the mean gap from the start "
                    + (limited
                        ? "to " + Numbers.natural(horizons[0]) + " s"
                        : "to the end of the longest run on each instance")
                    + ". The gap is 100% before the first plan, and a finished run keeps its last. Lower is better.")
            .text("Configuration")
            .group("Primal integral (%)")
            .number("Mean", 3)
            .number("CI low", 3)
            .number("CI high", 3)
            .group("")
            .number("Final gap (%)", 3)
            .text("Counts");
    for (int row = 0; row < places.size(); row++) {
      int place = places.get(row);
      Interval interval = MeanInterval.of(integrals.get(row));
      table.row(
          ranking.label(place),
          InstanceTable.boldIfLowest(means.get(row), means),
          interval.low(),
          interval.high(),
          Samples.mean(ranking.gaps(place)),
          runs(place).anyMatch(Sample::traced) ? "each improvement" : "the final plan only");
    }
    placement.chapter().table(table);
  }

  private Stream<Sample> runs(int place) {
    return results.samples(ranking.contender(place), ranking.cohort().instances()).stream()
        .flatMap(List::stream);
  }

  private double horizon(List<Integer> places, String instance, boolean limited) {
    return places.stream()
        .map(ranking::contender)
        .flatMapToDouble(
            each ->
                limited
                    ? each.seconds().stream()
                    : results.samples(each, instance).stream()
                        .filter(run -> !run.failed())
                        .mapToDouble(Sample::seconds))
        .reduce(SHORTEST_HORIZON, Math::max);
  }

  private double[] integrals(int place, double[] horizons) {
    List<String> instances = ranking.cohort().instances();
    return IntStream.range(0, horizons.length)
        .mapToDouble(
            at -> {
              double reference = results.reference(Configuration.STATIC, instances.get(at));
              return results
                  .means(
                      ranking.contender(place),
                      List.of(instances.get(at)),
                      run -> run.meanGapUntil(horizons[at], reference))[0];
            })
        .toArray();
  }
}
