package org.topbench.analysis.statistics;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The two-sided Wilcoxon signed-rank test. Zero differences are dropped and tied ones share their
 * ranks. Commons Math's version is wrong in both cases, and both are usual among gaps.
 *
 * @param positiveRanks the sum of the ranks of the positive differences
 * @param negativeRanks the sum of the ranks of the negative differences
 * @param pValue exact, given the ties, for up to 50 non-zero differences; 1 when there are none
 */
public record Wilcoxon(double positiveRanks, double negativeRanks, double pValue) {
  private static final int EXACT_LIMIT = 50;
  private static final double CONTINUITY = 0.5;

  public static Wilcoxon of(double[] differences) {
    double[] nonZero = Arrays.stream(differences).filter(d -> Samples.snap(d) != 0).toArray();
    double[] ranks = Samples.ranks(Arrays.stream(nonZero).map(Math::abs).toArray());
    double positive =
        StatUtils.sum(
            Samples.paired(nonZero, ranks, (difference, rank) -> difference > 0 ? rank : 0));
    double negative = StatUtils.sum(ranks) - positive;
    double pValue =
        ranks.length <= EXACT_LIMIT
            ? exact(ranks, Math.min(positive, negative))
            : approximate(ranks, Math.abs(positive - negative) / 2);
    return new Wilcoxon(positive, negative, Math.min(1, pValue));
  }

  /** Returns the rank-biserial correlation: 1 if all differences are positive, -1 if negative. */
  public double effectSize() {
    double total = positiveRanks + negativeRanks;
    return total == 0 ? 0 : (positiveRanks - negativeRanks) / total;
  }

  // Counts the sign patterns by their rank sum. Doubling makes shared ranks whole numbers.
  private static double exact(double[] ranks, double smallerSum) {
    double[] patterns = new double[(int) Math.round(2 * smallerSum) + 1];
    patterns[0] = 1;
    for (double rank : ranks) {
      int doubled = (int) Math.round(2 * rank);
      for (int sum = patterns.length - 1; sum >= doubled; sum--) {
        patterns[sum] += patterns[sum - doubled];
      }
    }
    return 2 * Math.scalb(Arrays.stream(patterns).sum(), -ranks.length);
  }

  // A variance taken from the ranks themselves includes the correction for ties.
  private static double approximate(double[] ranks, double distanceFromMean) {
    double variance = StatUtils.sumSq(ranks) / 4;
    return Erf.erfc(Math.max(0, distanceFromMean - CONTINUITY) / Math.sqrt(2 * variance));
  }
}
