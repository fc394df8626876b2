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
 * How one configuration's mean gap changed, and the error of that change.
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
   * Returns half of Student's interval for the mean rise, over the instances. Where those are too
   * few, it is over the seeds on these very instances. It is NaN for a single run.
   */
  double error() {
    int count = instances.size();
    int seeds = instances.stream().mapToInt(each -> each.rises().length).min().orElseThrow();
    if (count < PairedComparison.MINIMUM_INSTANCES && seeds > 1) {
      double variance = instances.stream().mapToDouble(each -> varianceOfMean(each.rises())).sum();
      // The fewest degrees of freedom that Welch's formula could give, so never too narrow.
      return student(seeds - 1) * Math.sqrt(variance) / count;
    }
    double[] rises = instances.stream().mapToDouble(Seeds::rise).toArray();
    return count < 2 ? Double.NaN : student(count - 1) * Math.sqrt(varianceOfMean(rises));
  }

  private static double varianceOfMean(double[] values) {
    return StatUtils.variance(values) / values.length;
  }

  private double student(int freedom) {
    return new TDistribution(null, freedom)
        .inverseCumulativeProbability(1 - PairedComparison.LEVEL / 2 / comparisons);
  }

  String tally() {
    long better = instances.stream().filter(each -> each.rise() < -Attainment.TOLERANCE).count();
    long worse = instances.stream().filter(each -> each.rise() > Attainment.TOLERANCE).count();
    return "better on "
        + better
        + " and worse on "
        + worse
        + " of "
        + Numbers.count(instances.size(), "instance");
  }
}
