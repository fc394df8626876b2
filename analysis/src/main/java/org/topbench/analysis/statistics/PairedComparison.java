package org.topbench.analysis.statistics;

import java.util.Arrays;

/**
 * Two contenders compared on the same instances, where a lower value is better, as for a gap.
 *
 * @param difference the mean of first minus second, so it is negative when the first is better
 * @param wins the instances on which the first is lower
 */
public record PairedComparison(Interval difference, Wilcoxon test, int wins, int ties, int losses) {
  /** The level of every test. */
  public static final double LEVEL = 0.05;

  /** With fewer pairs than this, no outcome of the test can reach the level. */
  public static final int MINIMUM_INSTANCES = 6;

  /** What the evidence allows one to say. */
  public enum Verdict {
    /** The interval and the test agree that the first is better. */
    FIRST_BETTER,
    /** The interval and the test agree that the second is better. */
    SECOND_BETTER,
    /** They tie on every instance. */
    IDENTICAL,
    /** There are too few instances to tell. */
    TOO_FEW,
    /** Only one of the interval and the test shows a difference. */
    UNCLEAR,
    /** Neither the interval nor the test shows a difference. */
    NO_DIFFERENCE
  }

  /** Compares one value per instance of each, in the same order. A pair with a NaN is left out. */
  public static PairedComparison of(double[] first, double[] second) {
    double[] differences = differences(first, second);
    int wins = (int) Arrays.stream(differences).filter(d -> d < 0).count();
    int losses = (int) Arrays.stream(differences).filter(d -> d > 0).count();
    return new PairedComparison(
        MeanInterval.of(differences),
        Wilcoxon.of(differences),
        wins,
        differences.length - wins - losses,
        losses);
  }

  /** Returns first minus second for each pair that has no NaN. */
  public static double[] differences(double[] first, double[] second) {
    return Arrays.stream(Samples.paired(first, second, (one, other) -> Samples.snap(one - other)))
        .filter(difference -> !Double.isNaN(difference))
        .toArray();
  }

  public int instances() {
    return wins + ties + losses;
  }

  public double pValue() {
    return test.pValue();
  }

  /** Returns the rank-biserial correlation, which is 1 when the first wins every untied pair. */
  public double effectSize() {
    return -test.effectSize();
  }

  /** Returns this comparison with a p-value that was corrected for being one of several. */
  public PairedComparison corrected(double pValue) {
    Wilcoxon adjusted = new Wilcoxon(test.positiveRanks(), test.negativeRanks(), pValue);
    return new PairedComparison(difference, adjusted, wins, ties, losses);
  }

  public Verdict verdict() {
    if (ties > 0 && ties == instances()) {
      return Verdict.IDENTICAL;
    }
    if (instances() < MINIMUM_INSTANCES) {
      return Verdict.TOO_FEW;
    }
    boolean significant = pValue() < LEVEL;
    // Differences that are nearly all the same have no interval, and the test decides alone.
    if (significant && !(difference.high() >= 0) && difference.estimate() < 0 && effectSize() > 0) {
      return Verdict.FIRST_BETTER;
    }
    if (significant && !(difference.low() <= 0) && difference.estimate() > 0 && effectSize() < 0) {
      return Verdict.SECOND_BETTER;
    }
    return significant || difference.excludesZero() ? Verdict.UNCLEAR : Verdict.NO_DIFFERENCE;
  }
}
