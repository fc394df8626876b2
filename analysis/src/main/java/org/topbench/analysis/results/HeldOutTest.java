package org.topbench.analysis.results;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.MathArrays;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.MeanInterval;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;

/**
 * The winner against the default, on instances that had no part in choosing it.
 *
 * @param winnerGaps the winner's mean gap by instance
 * @param baselineGaps the default's
 */
public record HeldOutTest(
    Configuration winner,
    Configuration baseline,
    List<String> instances,
    Map<String, Double> winnerGaps,
    Map<String, Double> baselineGaps) {
  /** What the test allows one to say of the winner. */
  public enum Verdict {
    BETTER,
    WORSE,
    NO_DIFFERENCE,
    DEFAULT_WON,
    TOO_FEW_INSTANCES
  }

  /** Returns the same on some of the instances. */
  public HeldOutTest on(List<String> some) {
    return new HeldOutTest(winner, baseline, some, winnerGaps, baselineGaps);
  }

  private double[] inOrder(Map<String, Double> gaps) {
    return instances.stream().mapToDouble(name -> gaps.getOrDefault(name, Double.NaN)).toArray();
  }

  /** Returns the winner's gaps less the default's. */
  public PairedComparison comparison() {
    return PairedComparison.of(inOrder(winnerGaps), inOrder(baselineGaps));
  }

  public double winnerGap() {
    return Samples.mean(inOrder(winnerGaps));
  }

  public double baselineGap() {
    return Samples.mean(inOrder(baselineGaps));
  }

  /** Returns the default's gaps less the winner's. */
  public Interval gain() {
    return MeanInterval.of(MathArrays.ebeSubtract(inOrder(baselineGaps), inOrder(winnerGaps)));
  }

  public Verdict verdict() {
    if (winner.equals(baseline)) {
      return Verdict.DEFAULT_WON;
    }
    return switch (comparison().verdict()) {
      case FIRST_BETTER -> Verdict.BETTER;
      case SECOND_BETTER -> Verdict.WORSE;
      case TOO_FEW -> Verdict.TOO_FEW_INSTANCES;
      default -> Verdict.NO_DIFFERENCE;
    };
  }
}
