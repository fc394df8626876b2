package org.topbench.instances.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A unit of time or of length, by the words that people write for it. */
public enum Unit {
  SECONDS(1, "s sec secs second seconds"),
  MINUTES(60, "min mins minute minutes"),
  HOURS(3600, "h hr hrs hour hours"),
  DAYS(86_400, "d day days"),
  METRES(0.001, "m metre metres meter meters"),
  KILOMETRES(1, "km kms kilometre kilometres kilometer kilometers"),
  FEET(0.000_304_8, "ft foot feet"),
  MILES(1.609_344, "mi mile miles"),
  NAUTICAL_MILES(1.852, "nmi nm");

  private static final Pattern WORD_BREAK = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

  private final double size;
  private final String words;

  Unit(double size, String words) {
    this.size = size;
    this.words = " " + words + " ";
  }

  /** Returns its size in seconds, or in kilometres. */
  public double size() {
    return size;
  }

  public boolean isTime() {
    return compareTo(DAYS) <= 0;
  }

  /** Returns the unit that a word names. A lone "m" is metres. */
  public static Optional<Unit> named(String word) {
    String spaced = " " + word.toLowerCase(Locale.ROOT) + " ";
    return Stream.of(values())
        .filter(unit -> !word.contains(" ") && unit.words.contains(spaced))
        .findFirst();
  }

  /** Returns the unit that a heading ends in, as "Stay (min)" and "x_km" do. */
  public static Optional<Unit> endOf(String heading) {
    List<String> words = WORD_BREAK.splitAsStream(heading).toList();
    return words.isEmpty() ? Optional.empty() : named(words.get(words.size() - 1));
  }

  /** Returns a heading's key without its unit: "Time in hours" becomes "time". */
  public static String keyWithout(String heading) {
    List<String> words = WORD_BREAK.splitAsStream(heading).toList();
    int kept = endOf(heading).isPresent() ? words.size() - 1 : 0;
    if (kept > 1 && words.get(kept - 1).equalsIgnoreCase("in")) {
      kept--;
    }
    return Words.key(String.join("", words.subList(0, kept)));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
