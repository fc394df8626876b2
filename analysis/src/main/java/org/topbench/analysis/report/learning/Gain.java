package org.topbench.analysis.report.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Sample;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.MeanInterval;
import org.topbench.analysis.statistics.PairedComparison;

/**
 * A learner's expected rewards beside those of the static plan and of the oracle, on the instances
 * and seeds that all three share.
 *
 * @param learner the learner's configuration
 * @param rows the means over the seeds, for each instance
 * @param runs how many of the learner's runs they hold
 */
record Gain(Configuration learner, List<Row> rows, int runs) {
  /** A gain below this share of the reward is rounding error. */
  private static final double NEGLIGIBLE = 1e-9;

  /** One instance's mean expected rewards. */
  record Row(String instance, double blind, double learned, double oracle) {
    double shortfall() {
      return oracle > 0 ? 100 * (1 - learned / oracle) : Double.NaN;
    }
  }

  static Gain of(
      Results results, Configuration blind, Configuration oracle, Configuration learner) {
    List<Row> rows = new ArrayList<>();
    int runs = 0;
    for (String instance : results.shared(List.of(blind, oracle, learner), results.instances())) {
      Map<Long, Double> blinds = results.bySeed(blind, instance, Sample::value);
      Map<Long, Double> learned = results.bySeed(learner, instance, Sample::value);
      Map<Long, Double> oracles = results.bySeed(oracle, instance, Sample::value);
      Set<Long> seeds = new TreeSet<>(learned.keySet());
      seeds.retainAll(blinds.keySet());
      seeds.retainAll(oracles.keySet());
      if (!seeds.isEmpty()) {
        rows.add(
            new Row(instance, mean(blinds, seeds), mean(learned, seeds), mean(oracles, seeds)));
        runs += seeds.size();
      }
    }
    return new Gain(learner, rows, runs);
  }

  private static double mean(Map<Long, Double> values, Set<Long> seeds) {
    return seeds.stream().mapToDouble(seed -> values.getOrDefault(seed, 0.0)).sum() / seeds.size();
  }

  double observations() {
    return Learners.observations(learner);
  }

  /** Returns (learner − static plan) / (oracle − static plan) in percent, summed over instances. */
  Interval share() {
    Interval share = percent(row -> row.learned() - row.blind(), row -> row.oracle() - row.blind());
    // A ratio has no bounded interval while its denominator may be 0.
    return ceiling().low() > 0 ? share : Interval.unbounded(share.estimate());
  }

  /** Returns what the learner adds to the static plan's expected reward, in percent. */
  Interval overBlind() {
    return percent(row -> row.learned() - row.blind(), Row::blind);
  }

  /** Returns what the oracle adds to the static plan's expected reward, in percent. */
  Interval ceiling() {
    return percent(row -> row.oracle() - row.blind(), Row::blind);
  }

  /** Returns a ratio of sums, which is NaN unless the whole is above 0. */
  private Interval percent(ToDoubleFunction<Row> part, ToDoubleFunction<Row> whole) {
    double[] parts = rows.stream().mapToDouble(part).toArray();
    double[] wholes = rows.stream().mapToDouble(whole).toArray();
    double least = NEGLIGIBLE * rows.stream().mapToDouble(row -> Math.abs(row.blind())).sum();
    if (Arrays.stream(wholes).sum() <= least) {
      return Interval.unbounded(Double.NaN);
    }
    return MeanInterval.ofRatio(Arrays.stream(parts).map(each -> 100 * each).toArray(), wholes);
  }

  /** Compares two learners by their percentages below the oracle, on the instances of both. */
  PairedComparison against(Gain other) {
    Map<String, Double> others =
        other.rows.stream().collect(Collectors.toMap(Row::instance, Row::shortfall));
    return PairedComparison.of(
        rows.stream().mapToDouble(Row::shortfall).toArray(),
        rows.stream()
            .mapToDouble(row -> others.getOrDefault(row.instance(), Double.NaN))
            .toArray());
  }
}
