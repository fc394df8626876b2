package org.topbench.instances.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Makes text that looks the same to its author compare the same. */
public final class Words {
  private static final Pattern INVISIBLE =
      Pattern.compile(
          "\\e\\[[0-9;]*m|[\\uFEFF\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069]");
  private static final Pattern SPACING = Pattern.compile("[\\p{Cc}\\p{Z}]+");
  private static final Pattern UNIT = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]");
  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern CELL_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");
  private static final int MAX_QUOTED = 60;
  private static final int MAX_LISTED = 200;

  private Words() {}

  /** Composes accents, and turns control characters and odd spaces into single plain spaces. */
  public static String clean(String text) {
    if (isPlain(text)) {
      return text.strip();
    }
    String visible = INVISIBLE.matcher(text).replaceAll("");
    return Normalizer.normalize(SPACING.matcher(visible).replaceAll(" "), Normalizer.Form.NFC)
        .strip();
  }

  private static boolean isPlain(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < ' ' || text.charAt(at) > '~') {
        return false;
      }
    }
    return !text.contains("  ");
  }

  /** Returns a name without its letter case, Turkish dotted and dotless i included. */
  public static String caseless(String name) {
    return clean(name).replace('İ', 'i').toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  /** Returns a heading's bare letters: "Service Time (h)" becomes "servicetime". */
  public static String key(String heading) {
    String unitless = UNIT.matcher(caseless(heading)).replaceAll("");
    return NOT_ALPHANUMERIC
        .matcher(Normalizer.normalize(unitless, Normalizer.Form.NFKD))
        .replaceAll("");
  }

  /** Reads a mark such as "yes", "0" or "x". */
  public static Optional<Boolean> yesOrNo(String cell) {
    String mark = caseless(cell);
    boolean yes = mark.matches("1([.,]0)?|y(es)?|t(rue)?|[x✓✔]|ja|wahr|oui|vrai");
    return Optional.of(yes)
        .filter(any -> yes || mark.matches("0([.,]0)?|no?|f(alse)?|nein|falsch|non|faux"));
  }

  /** Quotes a user's text for a message, cut short if it is long. */
  public static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return "'" + clean(shown) + "'";
  }

  /** Returns "a, b and c". */
  public static String list(List<String> items) {
    int shown = Math.min(items.size() - 1, MAX_LISTED);
    if (shown < 1) {
      return String.join("", items);
    }
    return String.join(", ", items.subList(0, shown))
        + " and "
        + (shown == items.size() - 1 ? items.get(shown) : (items.size() - shown) + " more");
  }

  /** Tells a Markdown code fence or a comment from data, and from a spreadsheet's #DIV/0!. */
  static boolean isRemark(String text) {
    return text.startsWith("```")
        || (text.startsWith("#") && !CELL_ERROR.matcher(text).lookingAt());
  }
}
