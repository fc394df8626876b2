package org.topbench.analysis.records;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An effect as a run's learner saw it and as it truly is, both in percent of the base reward. A
 * run's details hold lists of them, as in {@code first:5.61/5.67 last:-3.9/-4}.
 *
 * @param kind level, first, last, position or arrival
 * @param learned the learner's estimate
 * @param truth the black box's expected value
 */
public record LearnedEffect(String kind, double learned, double truth) {
  /** The detail that holds each kind of effect, averaged over the plan's customers. */
  public static final String PATTERN = "pattern";

  /** The detail that holds the first and last effects of a few of the plan's customers. */
  public static final String CUSTOMERS = "customer-effects";

  private static final int PLACES = 2;
  private static final String NUMBER = "(-?\\d{1,40}(?:\\.\\d+)?)";
  private static final Pattern WORD = Pattern.compile("([a-z]+):" + NUMBER + "/" + NUMBER);

  public static String write(List<LearnedEffect> effects) {
    return effects.stream().map(LearnedEffect::word).collect(Collectors.joining(" "));
  }

  private String word() {
    return kind + ":" + Decimals.rounded(learned, PLACES) + "/" + Decimals.rounded(truth, PLACES);
  }

  /**
   * Returns the effects in one of a run's details, or none if it lacks that detail.
   *
   * @throws StoredDataException if the detail is malformed
   */
  public static List<LearnedEffect> read(RunRecord run, String detail) {
    String text = run.details().getOrDefault(detail, "");
    List<LearnedEffect> effects = new ArrayList<>();
    for (String word : text.isEmpty() ? new String[0] : text.split(" ", -1)) {
      Matcher parts = WORD.matcher(word);
      if (!parts.matches()) {
        throw new StoredDataException(
            "the detail " + detail + " of " + run.key() + " holds '" + word + "', not an effect");
      }
      effects.add(
          new LearnedEffect(
              parts.group(1),
              Double.parseDouble(parts.group(2)),
              Double.parseDouble(parts.group(3))));
    }
    return effects;
  }
}
