package org.topbench.instances.text;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a spreadsheet's number format makes of a number, which for all but one kind is in days. */
enum CellFormat {
  NUMBER,
  DATE,
  /** A time of day, with its date or without. */
  CLOCK,
  /** A length of time, as in [h]:mm. */
  ELAPSED;

  /** Quoted and escaped text, padding, fill, colours, conditions, currencies and locales. */
  private static final Pattern DECORATION =
      Pattern.compile(
          "\"[^\"]*\"|[\\\\_*].|\\[(?!h+]|m+]|s+])[^]]*]|general|standard|(?<=s|s])\\.0+");

  // The formats that have a number and no code, from ECMA-376 part 1, 18.8.30.
  private static final Pattern BUILT_IN_DATE =
      Pattern.compile("1[4-7]|2[7-9]|3[016]|5[0-478]|7[1-4]|81");
  private static final Pattern BUILT_IN_CLOCK =
      Pattern.compile("1[89]|2[0-2]|3[2-5]|4[57]|5[56]|7[5-8]|80");
  private static final int SECONDS_PER_DAY = 86_400;

  /** A clock that holds more days than this holds a date. */
  private static final int MOST_DAYS = 60;

  private static final int LAST_DAY = 2_958_465;

  static CellFormat builtIn(String id) {
    if (id.equals("46") || id.equals("79")) {
      return ELAPSED;
    }
    return BUILT_IN_CLOCK.matcher(id).matches()
        ? CLOCK
        : BUILT_IN_DATE.matcher(id).matches() ? DATE : NUMBER;
  }

  static CellFormat of(String code) {
    String bare = DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("").split(";", 2)[0];
    if (bare.contains("[")) {
      return ELAPSED;
    }
    // Beside a place for a digit, letters are a currency or a unit.
    if (bare.matches("(?s).*[0#?].*") || !bare.matches("(?s).*[dymhs].*")) {
      return NUMBER;
    }
    return bare.matches("(?s).*[hs].*") ? CLOCK : DATE;
  }

  /** Writes a cell's value as it would be typed. {@code epoch} is the workbook's day 0. */
  String spell(double value, LocalDate epoch) {
    if (this == NUMBER || value < 0 || value > LAST_DAY) {
      return NumberReader.unambiguous(NumberReader.exact(value));
    }
    long seconds = Math.round(value * SECONDS_PER_DAY);
    if (this == ELAPSED || value < (this == CLOCK ? MOST_DAYS : 1)) {
      return clock(seconds);
    }
    LocalDateTime moment = epoch.atStartOfDay().plusSeconds(seconds);
    return this == DATE && seconds % SECONDS_PER_DAY == 0
        ? moment.toLocalDate().toString()
        : moment.toString();
  }

  /** Writes a cell that holds ISO 8601 likewise. A time alone may have a date before 1900. */
  static String spellIso(String value) {
    return value.startsWith("P")
        ? clock(Duration.parse(value).toSeconds())
        : value.replaceFirst("^(1899-12-3[01])?T", "").replaceFirst("Z$", "");
  }

  private static String clock(long seconds) {
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}
