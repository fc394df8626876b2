package org.topbench.analysis.records;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.special.Gamma;

/**
 * A sample of a savings heuristic's single constructions on one instance, which one run's details
 * hold. Rewards that lie close together are stored as their mean.
 *
 * @param counts how many constructions have each reward
 * @param greedy the reward of the plan that every run starts from
 * @param distinct how many different plans there are among them
 */
public record Constructions(SortedMap<Double, Long> counts, double greedy, long distinct) {
  private static final String COUNTS = "constructions";
  private static final String GREEDY = "greedy";
  private static final String DISTINCT = "distinct_plans";

  /** Rewards are told apart to one part in so many of the best. */
  private static final int BINS = 500;

  private static final int DIGITS = 7;

  /** Summarises at least one construction. */
  public static Constructions of(double[] rewards, double greedy, long distinct) {
    double best = Arrays.stream(rewards).max().orElseThrow();
    SortedMap<Double, Long> counts = new TreeMap<>();
    // No bin holds rewards on both sides of the greedy plan's, so the share above it is exact.
    Arrays.stream(rewards)
        .boxed()
        .collect(
            Collectors.groupingBy(
                reward -> best > 0 ? Math.ceil((reward - greedy) / best * BINS) + 0.0 : 0.0,
                Collectors.summarizingDouble(reward -> reward)))
        .values()
        .forEach(
            bin ->
                counts.merge(
                    bin.getMin() == bin.getMax() ? bin.getMax() : rounded(bin),
                    bin.getCount(),
                    Long::sum));
    return new Constructions(counts, greedy, distinct);
  }

  private static double rounded(DoubleSummaryStatistics bin) {
    double mean = BigDecimal.valueOf(bin.getAverage()).round(new MathContext(DIGITS)).doubleValue();
    return Math.max(bin.getMin(), Math.min(bin.getMax(), mean));
  }

  /** Returns the sample that a run holds, if any. */
  public static Optional<Constructions> in(RunRecord run) {
    Map<String, String> details = run.details();
    if (!run.configuration().algorithm().equals("br-h") || !details.containsKey(COUNTS)) {
      return Optional.empty();
    }
    try {
      SortedMap<Double, Long> counts = new TreeMap<>();
      for (String pair : details.getOrDefault(COUNTS, "").split(" ", -1)) {
        int colon = pair.indexOf(':');
        long count = RunCells.whole(pair.substring(colon + 1));
        if (colon < 0 || count < 1 || count > Integer.MAX_VALUE) {
          throw new IllegalArgumentException("'" + pair + "' is not of the form reward:count");
        }
        counts.merge(RunCells.number(pair.substring(0, colon)), count, Long::sum);
      }
      return Optional.of(
          new Constructions(
              counts,
              RunCells.number(details.getOrDefault(GREEDY, "")),
              RunCells.whole(details.getOrDefault(DISTINCT, ""))));
    } catch (IllegalArgumentException damage) {
      throw new StoredDataException(
          "%s: the constructions of %s are damaged: %s"
              .formatted(RunsFile.FILE, run.key(), damage.getMessage()),
          damage);
    }
  }

  /** Returns its stored form. */
  public Map<String, String> details() {
    StringJoiner pairs = new StringJoiner(" ");
    counts.forEach((reward, count) -> pairs.add(Decimals.plain(reward) + ":" + count));
    return Map.of(
        COUNTS,
        pairs.toString(),
        GREEDY,
        Decimals.plain(greedy),
        DISTINCT,
        Long.toString(distinct));
  }

  public long size() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  public double mean() {
    return counts.entrySet().stream().mapToDouble(each -> each.getKey() * each.getValue()).sum()
        / size();
  }

  /** Returns the share of the constructions that collect more than a reward. */
  public double shareAbove(double reward) {
    return (double)
            counts.tailMap(Math.nextUp(reward)).values().stream().mapToLong(Long::longValue).sum()
        / size();
  }

  /**
   * Returns the expected reward of a run of so many constructions, up to the sample's size. It is
   * the mean, over all subsets of that size, of the best plan or the greedy one, which is unbiased.
   */
  public double expectedBest(long draws) {
    int size = (int) size();
    double subsets = logSubsets(size, (int) draws);
    double sum = 0;
    double before = 0;
    int atMost = 0;
    for (Map.Entry<Double, Long> each : counts.entrySet()) {
      atMost += each.getValue().intValue();
      double chance = atMost < draws ? 0 : Math.exp(logSubsets(atMost, (int) draws) - subsets);
      sum += (chance - before) * Math.max(0, each.getKey() - greedy);
      before = chance;
    }
    return greedy + sum;
  }

  /** Returns the logarithm of the number of ordered choices. */
  private static double logSubsets(int among, int chosen) {
    return Gamma.logGamma(among + 1.0) - Gamma.logGamma(among - chosen + 1.0);
  }
}
