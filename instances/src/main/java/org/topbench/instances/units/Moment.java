package org.topbench.instances.units;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.Words;

/**
 * One end of a time window as people write it: 9:30, 5 pm, noon, 2027-03-08 09:00, 9h30, or a
 * numeral, whose meaning its table decides.
 *
 * @param text all of it, for a message
 * @param date its date and time zone, or nothing
 * @param time the rest, in lower case, without its half of the day
 * @param half "a", "p" or nothing
 */
record Moment(String text, String date, String time, String half) {
  static final int HOUR = 3600;
  static final int HALF_DAY = 12 * HOUR;

  private static final Pattern PARTS =
      Pattern.compile(
          "(?:(?<date>\\d{1,4}([-./])\\d\\d?\\2\\d{1,4})(?:t|,? ))?(?<time>.+?)(?<zone>(?<=:\\d\\d:\\d\\d)(?:\\.0+)?(?:z|[+-]\\d\\d:?\\d\\d)?)?(?: ?(?<half>[ap])\\.? ?(?:m\\.?)?)?");
  private static final Pattern SPOKEN =
      Pattern.compile("(\\d\\d?)(?:[:.]?([0-5]\\d))?(?::([0-5]\\d))?");
  private static final Pattern MARKED_AS_CLOCK =
      Pattern.compile("(.+?) ?(?:uhr|o'clock)|(\\d\\d?[:.][0-5]\\d|[0-2]\\d[0-5]\\d) ?(?:h|hrs)");

  static Optional<Moment> of(String text) {
    Matcher parts =
        PARTS.matcher(
            Words.caseless(text)
                .replaceFirst("(12 )?(noon|midday)$", "12pm")
                .replaceFirst("(12 )?midnight$", "12am"));
    if (!parts.matches()
        || (parts.group("date") == null && !group(parts, "zone").matches("[.0]*"))) {
      return Optional.empty();
    }
    String time = parts.group("time");
    Matcher marked = MARKED_AS_CLOCK.matcher(time);
    if (marked.matches()) {
      time = asClock(Objects.requireNonNullElse(marked.group(1), marked.group(2)));
    }
    String half = group(parts, "half");
    String date =
        (group(parts, "date") + " " + group(parts, "zone").replaceFirst("^\\.0+", "")).strip();
    Moment moment =
        new Moment(text, date, half.isEmpty() && date.isEmpty() ? time : asClock(time), half);
    boolean valid =
        moment.isNumeral()
            ? half.isEmpty() && date.isEmpty()
            : TimeSpan.withUnit(moment.time).isPresent();
    return Optional.of(moment)
        .filter(any -> valid && (!half.equals("a") || moment.written() < HALF_DAY + HOUR));
  }

  private static String group(Matcher parts, String name) {
    return Objects.requireNonNullElse(parts.group(name), "");
  }

  /** Respells 9, 9.30, 0930 and a spreadsheet's 9.3 with colons, and leaves all else as it is. */
  private static String asClock(String time) {
    Matcher spoken = SPOKEN.matcher(time.replace(',', '.').replaceFirst("^\\d\\d?\\.\\d$", "$00"));
    return spoken.matches()
        ? spoken.group(1)
            + ":"
            + Objects.requireNonNullElse(spoken.group(2), "00")
            + ":"
            + Objects.requireNonNullElse(spoken.group(3), "00")
        : time;
  }

  /** Returns it as a time of day, if it is a numeral that can be one. */
  Moment onClock() {
    return new Moment(text, date, asClock(time), half);
  }

  boolean isNumeral() {
    return NumberReader.isNumber(time);
  }

  /** Returns the seconds that are written, whatever the half of the day. */
  double written() {
    return TimeSpan.withUnit(time).orElseThrow().value();
  }

  /** Returns the seconds from midnight, unless it is a numeral. */
  double seconds() {
    return half.isEmpty() ? written() : written() % HALF_DAY + (half.equals("p") ? HALF_DAY : 0);
  }
}
