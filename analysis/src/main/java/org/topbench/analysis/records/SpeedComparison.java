package org.topbench.analysis.records;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.RatioTest;

/**
 * A benchmark's throughput over its baseline's, from forks that took turns.
 *
 * @param baseline what it is compared with
 * @param candidate what it is called beside that
 * @param sides whether the two are builds or JVMs, and not variants
 * @param pairs the ratio in each pair of forks
 * @param test the rule that judges them
 * @param samePlans whether the sides make the same plans from one seed, where that is known
 */
public record SpeedComparison(
    String baseline,
    String candidate,
    boolean sides,
    List<Double> pairs,
    RatioTest test,
    Optional<Boolean> samePlans) {

  public Interval ratio() {
    return test.interval(ratios());
  }

  public RatioTest.Verdict verdict() {
    return test.verdict(ratio());
  }

  public boolean differentPlans() {
    return !samePlans.orElse(true);
  }

  /** Says what would decide an undecided comparison. */
  public String advice() {
    Interval ratio = ratio();
    OptionalInt needed = test.pairsToDecide(ratios());
    String more =
        needed.isEmpty()
            ? "More pairs of forks may decide it"
            : "About %s pairs of forks would decide it, where this run had %s: %s"
                .formatted(
                    needed.getAsInt(),
                    pairs.size(),
                    test.sequential() ? "raise --max-time" : "raise -f");
    double widest = Math.max(1 - ratio.low(), ratio.high() - 1);
    return more
        + (widest < 1
            ? ". With --threshold " + (int) Math.ceil(100 * widest) + " it would count as the same."
            : ".");
  }

  private double[] ratios() {
    return pairs.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
