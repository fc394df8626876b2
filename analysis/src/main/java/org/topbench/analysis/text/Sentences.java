package org.topbench.analysis.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.PairedComparison;

/** Statistical results in words that claim no more than the evidence shows. */
public final class Sentences {
  private static final int NAMES_SHOWN = 6;

  private Sentences() {}

  /** Returns "95% CI 0.12 to 0.34", with decimals that keep a small bound apart from zero. */
  public static String interval(Interval interval) {
    if (Double.isNaN(interval.low())) {
      return "too few differing instances for an interval";
    }
    int decimals =
        Math.max(Numbers.gapDecimals(interval.low()), Numbers.gapDecimals(interval.high()));
    return "95% CI "
        + Numbers.fixed(interval.low(), decimals)
        + " to "
        + Numbers.fixed(interval.high(), decimals);
  }

  /**
   * Says which of two contenders is better, or why that cannot be said.
   *
   * @param unit what the difference is measured in, such as "gap points"
   */
  public static String comparison(
      String first, String second, PairedComparison comparison, String unit) {
    if (comparison.instances() == 0) {
      return first + " and " + second + " share no instance, so they cannot be compared.";
    }
    boolean firstLeads = comparison.difference().estimate() <= 0;
    String leader = firstLeads ? first : second;
    String other = firstLeads ? second : first;
    Interval lead = firstLeads ? comparison.difference().negated() : comparison.difference();
    String amount = Numbers.gap(lead.estimate()) + (unit.startsWith("%") ? "" : " ") + unit;
    String instances = Numbers.count(comparison.instances(), "instance");
    String record =
        Numbers.count(firstLeads ? comparison.wins() : comparison.losses(), "win")
            + ", "
            + Numbers.count(comparison.ties(), "tie")
            + ", "
            + losses(firstLeads ? comparison.losses() : comparison.wins());
    String evidence =
        " (" + interval(lead) + "; " + Numbers.pEquals(comparison.pValue()) + "; " + record + ").";
    return switch (comparison.verdict()) {
      case FIRST_BETTER, SECOND_BETTER -> leader + " beats " + other + " by " + amount + evidence;
      case IDENTICAL -> first + " and " + second + " tie on every instance (" + instances + ").";
      case TOO_FEW ->
          "%s leads %s by %s (%s), but a test needs at least %s instances and this has %s."
              .formatted(
                  leader,
                  other,
                  amount,
                  record,
                  PairedComparison.MINIMUM_INSTANCES,
                  comparison.instances());
      case UNCLEAR ->
          leader
              + " leads "
              + other
              + " by "
              + amount
              + ", but the interval and the test disagree, so that is not established"
              + evidence;
      case NO_DIFFERENCE ->
          first
              + " and "
              + second
              + " show no real difference: "
              + (firstLeads ? "the first" : "the second")
              + " leads by "
              + amount
              + ", which chance can explain"
              + evidence;
    };
  }

  /** Returns a gap in plain words: "0.12% below", or "0.03% above" for a negative one. */
  public static String below(double gap) {
    return Numbers.gap(Math.abs(gap)) + (gap <= -0.00005 ? "% above" : "% below");
  }

  /** Returns "a, b and c". A long list ends in "and 12 more". */
  public static String list(Collection<String> names) {
    List<String> shown = new ArrayList<>(names);
    if (shown.size() > NAMES_SHOWN + 1) {
      shown = new ArrayList<>(shown.subList(0, NAMES_SHOWN));
      shown.add(Numbers.natural(names.size() - NAMES_SHOWN) + " more");
    }
    int last = shown.size() - 1;
    return last < 1
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
  }

  private static String losses(int count) {
    return count + (count == 1 ? " loss" : " losses");
  }
}
