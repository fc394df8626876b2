package org.topbench.analysis.results;

import java.util.List;
import java.util.Map;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;

/** The winner against the default, on instances that had no part in choosing it. */
public final class HeldOutTest {
  /** What the test allows one to say of the winner. */
  public enum Verdict {
    BETTER,
    WORSE,
    NO_DIFFERENCE,
    DEFAULT_WON,
    TOO_FEW_INSTANCES
  }

  private final Configuration winner;
  private final Configuration baseline;
  private final List<String> instances;
  private final double[] winnerGaps;
  private final double[] baselineGaps;
  private final PairedComparison comparison;

  /** Takes each one's mean gap by instance. */
  HeldOutTest(
      Configuration winner,
      Map<String, Double> ofWinner,
      Configuration baseline,
      Map<String, Double> ofBaseline) {
    this.winner = winner;
    this.baseline = baseline;
    instances = List.copyOf(ofWinner.keySet());
    winnerGaps = inOrder(ofWinner);
    baselineGaps = inOrder(ofBaseline);
    comparison = PairedComparison.of(winnerGaps, baselineGaps);
  }

  private double[] inOrder(Map<String, Double> gaps) {
    return instances.stream().mapToDouble(name -> gaps.getOrDefault(name, Double.NaN)).toArray();
  }

  public Configuration baseline() {
    return baseline;
  }

  /** Returns the winner's gaps less the default's. */
  public PairedComparison comparison() {
    return comparison;
  }

  public double winnerGap() {
    return Samples.mean(winnerGaps);
  }

  public double baselineGap() {
    return Samples.mean(baselineGaps);
  }

  public Verdict verdict() {
    if (winner.equals(baseline)) {
      return Verdict.DEFAULT_WON;
    }
    return switch (comparison.verdict()) {
      case FIRST_BETTER -> Verdict.BETTER;
      case SECOND_BETTER -> Verdict.WORSE;
      case TOO_FEW -> Verdict.TOO_FEW_INSTANCES;
      default -> Verdict.NO_DIFFERENCE;
    };
  }

  public Configuration winner() {
    return winner;
  }

  public List<String> instances() {
    return instances;
  }

  public double[] winnerGaps() {
    return winnerGaps.clone();
  }

  public double[] baselineGaps() {
    return baselineGaps.clone();
  }
}
