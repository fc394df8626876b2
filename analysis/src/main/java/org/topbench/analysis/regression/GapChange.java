package org.topbench.analysis.regression;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.text.Numbers;

/**
 * How one configuration's mean gap changed, and whether chance can explain that.
 *
 * @param comparisons how many configurations share the 5% chance of a false alarm
 */
record GapChange(List<Seeds> instances, int comparisons) {
  /** The gaps on one instance by seed. Where the sides share seeds, only those are kept. */
  record Seeds(Map<Long, Double> before, Map<Long, Double> after) {
    Seeds {
      if (!Collections.disjoint(before.keySet(), after.keySet())) {
        before = new TreeMap<>(before);
        after = new TreeMap<>(after);
        before.keySet().retainAll(after.keySet());
        after.keySet().retainAll(before.keySet());
      }
    }

    double rise() {
      return mean(after) - mean(before);
    }

    /** Returns the rise seed by seed, or nothing if the sides share no seed. */
    double[] rises() {
      return before.keySet().stream()
          .filter(after::containsKey)
          .mapToDouble(seed -> after.getOrDefault(seed, 0.0) - before.getOrDefault(seed, 0.0))
          .toArray();
    }
  }

  private static double mean(Map<Long, Double> gaps) {
    return gaps.values().stream().mapToDouble(gap -> gap).average().orElseThrow();
  }

  double before() {
    return instances.stream().mapToDouble(each -> mean(each.before())).average().orElseThrow();
  }

  double after() {
    return instances.stream().mapToDouble(each -> mean(each.after())).average().orElseThrow();
  }

  /**
   * Returns the p-value of Student's paired test over the instances, with Bonferroni's correction.
   * Where those are too few, it is over the seeds on these very instances. It is NaN for a single
   * run. The test holds its level for skewed gaps too, as the rises of an unchanged solver are
   * symmetric; an interval around a real rise would not.
   */
  double pValue() {
    int count = instances.size();
    int seeds = instances.stream().mapToInt(each -> each.rises().length).min().orElseThrow();
    if (count < PairedComparison.MINIMUM_INSTANCES && seeds > 1) {
      double variance = instances.stream().mapToDouble(each -> varianceOfMean(each.rises())).sum();
      // The fewest degrees of freedom that Welch's formula could give, so never too small.
      return student(Math.sqrt(variance) / count, seeds - 1);
    }
    double[] rises = instances.stream().mapToDouble(Seeds::rise).toArray();
    return count < 2 ? Double.NaN : student(Math.sqrt(varianceOfMean(rises)), count - 1);
  }

  private static double varianceOfMean(double[] values) {
    return StatUtils.variance(values) / values.length;
  }

  private double student(double standardError, int freedom) {
    double rise = Math.abs(after() - before());
    if (rise == 0 || standardError == 0) {
      return rise == 0 ? 1 : 0;
    }
    return Math.min(
        1,
        2.0
            * comparisons
            * new TDistribution(null, freedom).cumulativeProbability(-rise / standardError));
  }

  String tally() {
    long better = instances.stream().filter(each -> each.rise() < -Attainment.TOLERANCE).count();
    long worse = instances.stream().filter(each -> each.rise() > Attainment.TOLERANCE).count();
    return "better on %s and worse on %s of %s"
        .formatted(better, worse, Numbers.count(instances.size(), "instance"));
  }
}
