package org.topbench.analysis.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.PairedComparison;

/** Statistical results in words that claim no more than the evidence shows. */
public final class Sentences {
  /** The unit of a difference of gaps. */
  public static final String POINTS = "percentage points";

  private static final int NAMES_SHOWN = 6;

  private Sentences() {}

  /** Returns "95% CI 0.12 to 0.34", with decimals that keep a small bound apart from zero. */
  public static String interval(Interval interval) {
    if (!interval.isBounded()) {
      return "too few values that differ for an interval";
    }
    int decimals =
        Math.max(Numbers.gapDecimals(interval.low()), Numbers.gapDecimals(interval.high()));
    return "95% CI " + range(interval, decimals);
  }

  /** Returns "0.12 to 0.34" for a table, or nothing if there are no bounds. */
  public static String range(Interval interval, int places) {
    return interval.isBounded()
        ? Numbers.fixed(interval.low(), places) + " to " + Numbers.fixed(interval.high(), places)
        : "";
  }

  /**
   * Says which of two contenders is better, or why that cannot be said.
   *
   * @param unit what the difference is measured in, such as {@link #POINTS}
   * @param sampled what the pairs are: "instance" or "seed"
   */
  public static String comparison(
      String first, String second, PairedComparison comparison, String unit, String sampled) {
    if (comparison.instances() == 0) {
      return first + " and " + second + " share no instance, so they cannot be compared.";
    }
    boolean firstLeads = comparison.difference().estimate() <= 0;
    String leader = firstLeads ? first : second;
    String other = firstLeads ? second : first;
    Interval lead = firstLeads ? comparison.difference().negated() : comparison.difference();
    String amount = Numbers.gap(lead.estimate()) + (unit.startsWith("%") ? "" : " ") + unit;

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
      case IDENTICAL ->
          "%s and %s tie on every %s (%s)."
              .formatted(first, second, sampled, Numbers.count(comparison.instances(), sampled));
      case TOO_FEW ->
          "%s leads %s by %s (%s), but a test needs at least %s and this has %s."
              .formatted(
                  leader,
                  other,
                  amount,
                  record,
                  Numbers.count(PairedComparison.MINIMUM_INSTANCES, sampled),
                  comparison.instances());
      case UNCLEAR ->
          "%s leads %s by %s, but the interval and the test disagree, so that is not established%s"
              .formatted(leader, other, amount, evidence);
      case NO_DIFFERENCE ->
          "%s and %s show no significant difference: the %s leads by %s, which chance can explain%s"
              .formatted(first, second, firstLeads ? "first" : "second", amount, evidence);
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

  /** Breaks text at spaces into lines that fit. */
  public static List<String> wrapped(String text, Predicate<String> fits) {
    List<String> lines = new ArrayList<>();
    for (String word : text.isEmpty() ? new String[0] : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && fits.test(lines.get(last) + " " + word)) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  public static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  private static String losses(int count) {
    return count + (count == 1 ? " loss" : " losses");
  }
}
