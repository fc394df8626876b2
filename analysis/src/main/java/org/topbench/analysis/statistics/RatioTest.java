package org.topbench.analysis.statistics;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Decides from pairs of forks whether one side is faster. Each pair gives a ratio of throughputs,
 * whose logarithms are taken as independent and about normal.
 *
 * @param threshold the change that does not matter, as a share
 * @param comparisons how many are made together. They share the 5% chance of an error.
 * @param sequential whether pairs are added until the answer is clear, so that the interval has to
 *     hold after every one of them
 */
public record RatioTest(double threshold, int comparisons, boolean sequential) {
  /** What an interval says of the candidate, with what matters most first. */
  public enum Verdict {
    SLOWER,
    UNDECIDED,
    FASTER,
    SAME;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The precision of the prior on mean / deviation. This one is narrowest near ten pairs. */
  private static final double PRIOR_PRECISION = 0.25;

  private static final int MOST_PAIRS = 2000;

  /** Returns the ratios' geometric mean with its 95% interval, if they are enough for one. */
  public Interval interval(double[] ratios) {
    double[] logs = Arrays.stream(ratios).map(Math::log).toArray();
    return interval(StatUtils.mean(logs), StatUtils.variance(logs), logs.length);
  }

  private Interval interval(double mean, double variance, int pairs) {
    double margin = pairs < 2 ? Double.NaN : Math.sqrt(variance) * deviations(pairs);
    return new Interval(Math.exp(mean), Math.exp(mean - margin), Math.exp(mean + margin));
  }

  /**
   * Returns the half-width in standard deviations. The sequential one keeps the means against which
   * the t-test's Bayes factor is below 1 / level. That factor is a martingale at the true mean, so
   * by Ville's inequality it ever gets there with a chance of at most the level.
   */
  private double deviations(int pairs) {
    double level = PairedComparison.LEVEL / comparisons;
    if (!sequential) {
      return new TDistribution(null, pairs - 1).inverseCumulativeProbability(1 - level / 2)
          / Math.sqrt(pairs);
    }
    double precision = pairs + PRIOR_PRECISION;
    double root = Math.pow(level * level * PRIOR_PRECISION / precision, 1.0 / pairs);
    double room = precision * root - PRIOR_PRECISION;
    return room > 0 ? Math.sqrt(precision * (1 - root) / room * (pairs - 1) / pairs) : Double.NaN;
  }

  /** A change counts if the interval excludes 1 and the estimate passes the threshold. */
  public Verdict verdict(Interval ratio) {
    if (ratio.low() >= 1 - threshold && ratio.high() <= 1 + threshold) {
      return Verdict.SAME;
    }
    if (ratio.high() < 1 && ratio.estimate() < 1 - threshold) {
      return Verdict.SLOWER;
    }
    return ratio.low() > 1 && ratio.estimate() > 1 + threshold ? Verdict.FASTER : Verdict.UNDECIDED;
  }

  /** Returns how many pairs like these would give a verdict, unless no practical number would. */
  public OptionalInt pairsToDecide(double[] ratios) {
    double[] logs = Arrays.stream(ratios).map(Math::log).toArray();
    double mean = StatUtils.mean(logs);
    double variance = StatUtils.variance(logs);
    return IntStream.rangeClosed(logs.length + 1, logs.length < 2 ? 0 : MOST_PAIRS)
        .filter(pairs -> verdict(interval(mean, variance, pairs)) != Verdict.UNDECIDED)
        .findFirst();
  }
}
