package org.topbench.instances.text;

import java.text.Normalizer;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * The values that a written number can have: "1,5" has one, "1,500" has two and "n/a" has none.
 *
 * @param withPoint its value if the point is the decimal mark, or NaN if it cannot be
 * @param withComma its value if the comma is the decimal mark, or NaN if it cannot be
 */
record Numeral(double withPoint, double withComma) {
  private static final int MAX_LENGTH = 400;
  private static final Pattern POINT = spelling("\\.", ",");
  private static final Pattern COMMA = spelling(",", "\\.");
  private static final Pattern GROUP_MARKS = Pattern.compile("[ ',]");

  private static Pattern spelling(String mark, String group) {
    String whole = "(?:\\d+|[1-9]\\d{0,2}(?:[ '" + group + "]\\d{3})+)";
    return Pattern.compile(
        "[+-]?(?:" + whole + "(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][+-]?\\d+)?");
  }

  static Numeral of(String written) {
    if (written.length() > MAX_LENGTH) {
      return new Numeral(Double.NaN, Double.NaN);
    }
    // Folds full-width digits alone: the compatibility form would also turn 10² into 102.
    String text =
        written.chars().allMatch(c -> c <= '~' || (c >= '！' && c <= '～'))
            ? Normalizer.normalize(written, Normalizer.Form.NFKC)
            : written.replace('−', '-').replace('’', '\'');
    return new Numeral(
        POINT.matcher(text).matches() ? parse(text) : Double.NaN,
        COMMA.matcher(text).matches()
            ? parse(text.replace(".", "").replace(',', '.'))
            : Double.NaN);
  }

  private static double parse(String text) {
    // Adding zero turns -0 into 0, so that both hash alike.
    return Double.parseDouble(GROUP_MARKS.matcher(text).replaceAll("")) + 0.0;
  }

  /** Reads the usual "12" and "12.5" without the patterns, for matrices of millions of entries. */
  static OptionalDouble plain(String text) {
    int point = -1;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '.' && point < 0 && at > 0) {
        point = at;
      } else if (c < '0' || c > '9' || at > MAX_LENGTH) {
        return OptionalDouble.empty();
      }
    }
    boolean mayGroupThousands = point > 0 && text.length() - point - 1 == 3;
    return text.isEmpty() || mayGroupThousands
        ? OptionalDouble.empty()
        : OptionalDouble.of(Double.parseDouble(text));
  }

  double with(DecimalMark mark) {
    return mark == DecimalMark.POINT ? withPoint : withComma;
  }

  boolean isNumber() {
    return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
  }

  boolean isAmbiguous() {
    return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
  }

  /** Returns the decimal mark that this number proves its author to use. */
  Optional<DecimalMark> provenMark() {
    if (Double.isNaN(withPoint) == Double.isNaN(withComma)) {
      return Optional.empty();
    }
    return Optional.of(Double.isNaN(withPoint) ? DecimalMark.COMMA : DecimalMark.POINT);
  }
}
