package org.topbench.instances.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.Unit;
import org.topbench.instances.text.Words;
import org.topbench.solver.model.InvalidInputException;

/**
 * A length of time as a user writes it: 150, 2h, 1h30min or 1:30.
 *
 * @param value the seconds or, without a unit, the bare number
 * @param units the units that it is written in
 */
public record TimeSpan(double value, List<Unit> units) {
  private static final String NUMBER = "(\\d{1,15}(?:[.,]\\d{1,15})?|\\.\\d{1,15})";
  private static final Pattern PART = Pattern.compile(" ?" + NUMBER + " ?([a-z]*)");
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final int SIXTY = 60;

  public static TimeSpan bare(double value) {
    return new TimeSpan(value, List.of());
  }

  public static TimeSpan of(double amount, Unit unit) {
    return new TimeSpan(amount * unit.size(), List.of(unit));
  }

  /** Reads an option's value, with a unit or without. */
  public static TimeSpan parse(String text) {
    try {
      return withUnit(text)
          .orElseGet(() -> bare(Double.parseDouble(text.matches(".*\\d\\.?") ? text : "")));
    } catch (NumberFormatException neither) {
      throw new InvalidInputException(
          Words.quote(text) + " is not a time; write it as 150, 2h, 90min, 1h30min or 1:30",
          neither);
    }
  }

  /** Reads a time that states its unit. 1:30 is an hour and a half. */
  public static Optional<TimeSpan> withUnit(String written) {
    String text = Words.caseless(written);
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      double minutes =
          Double.parseDouble(clock.group(1)) * SIXTY + Double.parseDouble(clock.group(2));
      double seconds = clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3));
      return Optional.of(
          new TimeSpan(minutes * SIXTY + seconds, List.of(Unit.HOURS, Unit.MINUTES)));
    }
    List<Unit> units = new ArrayList<>();
    double seconds = 0;
    Matcher part = PART.matcher(text);
    for (int at = 0; at < text.length(); at = part.end()) {
      Optional<Unit> unit =
          part.region(at, text.length()).lookingAt() && !THOUSANDS.matcher(part.group(1)).matches()
              ? nextUnit(part.group(2), units)
              : Optional.empty();
      if (unit.isEmpty()) {
        return Optional.empty();
      }
      units.add(unit.get());
      seconds += Double.parseDouble(part.group(1).replace(',', '.')) * unit.get().size();
    }
    return units.isEmpty() ? Optional.empty() : Optional.of(new TimeSpan(seconds, units));
  }

  /** Units must fall. After hours, "30m" and "30" are minutes; alone, "30m" could be metres. */
  private static Optional<Unit> nextUnit(String word, List<Unit> before) {
    if (before.isEmpty()) {
      return Unit.named(word).filter(Unit::isTime);
    }
    Unit last = before.get(before.size() - 1);
    return last == Unit.HOURS && (word.isEmpty() || word.equals("m"))
        ? Optional.of(Unit.MINUTES)
        : Unit.named(word).filter(unit -> unit.compareTo(last) < 0);
  }

  public boolean hasUnit() {
    return !units.isEmpty();
  }

  /** Returns seconds as "1 h 5 min 30 s". Under a minute, it keeps three digits. */
  public static String words(double seconds) {
    if (seconds < SIXTY) {
      return NumberReader.exact(BigDecimal.valueOf(seconds).round(new MathContext(3)).doubleValue())
          + " s";
    }
    long whole = Math.round(seconds);
    return Stream.of(
            whole / SIXTY / SIXTY + " h", whole / SIXTY % SIXTY + " min", whole % SIXTY + " s")
        .filter(part -> !part.startsWith("0"))
        .collect(Collectors.joining(" "));
  }

  /** Returns seconds as "1:05:30", which spreadsheets read as a time. */
  public static String clock(double seconds) {
    long whole = Math.round(seconds);
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", whole / SIXTY / SIXTY, whole / SIXTY % SIXTY, whole % SIXTY);
  }
}
