package org.topbench.instances.units;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.InputTable;
import org.topbench.instances.text.Row;
import org.topbench.instances.text.Words;
import org.topbench.solver.model.InvalidInputException;

/** Reads a table's time windows, from a column for each end or from one of ranges. */
public final class OpeningHours {
  private static final int DAY = 2 * Moment.HALF_DAY;

  /** A window from the afternoon that closes by this hour closes on the next day. */
  private static final int DAWN = 6 * Moment.HOUR;

  private final InputTable table;
  private final TimeScale scale;
  private final Map<Column, TimeColumn> columns = new HashMap<>();
  private final Column opens;
  private final Column closes;
  private final NavigableSet<String> dates = new TreeSet<>();
  private final boolean clockNumerals;

  /** The earliest and the latest start of a visit, in the instance's unit. */
  public record Hours(double open, double close) {}

  /** Takes the same column twice if it holds ranges, and the columns that are in use. */
  public OpeningHours(
      InputTable table, TimeScale scale, Column opens, Column closes, List<Column> used) {
    this.table = table;
    this.scale = scale;
    this.opens = opens;
    this.closes = closes;
    used.forEach(column -> columns.put(column, new TimeColumn(table, column, scale)));
    List<String> numerals = new ArrayList<>();
    for (Row row : used.isEmpty() ? List.<Row>of() : table) {
      Optional<WrittenWindow> window = written(row);
      for (Moment end : window.stream().flatMap(WrittenWindow::ends).toList()) {
        if (end.isNumeral() && !window.orElseThrow().isOnClock()) {
          numerals.add(end.time());
        } else if (!end.date().isEmpty()) {
          dates.add(end.date());
        }
      }
    }
    clockNumerals = ClockNumerals.in(table, used, scale, numerals);
  }

  public static boolean saysClosed(String cell) {
    return WrittenWindow.CLOSED.matcher(cell).matches();
  }

  private String cell(Row row, Column column) {
    return columns.containsKey(column) ? row.cell(column) : "";
  }

  private Optional<WrittenWindow> written(Row row) {
    String open = cell(row, opens);
    String close = cell(row, closes);
    if (opens.equals(closes)
        || (close.isEmpty() && Moment.of(open).isEmpty())
        || (WrittenWindow.setsNoLimit(open)
            && !open.matches("[-–—]?")
            && WrittenWindow.setsNoLimit(close))) {
      return WrittenWindow.ofRange(open);
    }
    return Optional.of(new WrittenWindow(Moment.of(open), Moment.of(close), false))
        .filter(any -> isEnd(open) && isEnd(close));
  }

  private static boolean isEnd(String cell) {
    return WrittenWindow.setsNoLimit(cell) || Moment.of(cell).isPresent();
  }

  /** Returns a row's hours, or nothing if the place is closed. */
  public Optional<Hours> read(Row row) {
    if (columns.isEmpty()) {
      return Optional.of(new Hours(0, Double.POSITIVE_INFINITY));
    }
    if (saysClosed(cell(row, opens)) || saysClosed(cell(row, closes))) {
      return Optional.empty();
    }
    WrittenWindow window = written(row).orElseThrow(() -> notUnderstood(row));
    boolean onClock = clockNumerals || window.isOnClock();
    Optional<Moment> open = window.open().map(end -> onClock ? end.onClock() : end);
    Optional<Moment> close = window.close().map(end -> onClock ? end.onClock() : end);
    Hours hours =
        new Hours(
            open.map(end -> time(row, opens, end)).orElse(0.0),
            close.map(end -> time(row, closes, end)).orElse(Double.POSITIVE_INFINITY));
    if (close.filter(end -> end.time().contains(":")).isPresent() && dates.size() < 2) {
      hours = onTheClock(row, hours, open.map(Moment::half).orElse(""), close.orElseThrow());
    }
    if (hours.close < hours.open) {
      String text = close.orElseThrow().text();
      throw row.fault(
          ("the window closes at "
                  + Words.quote(text)
                  + ", before it opens at "
                  + Words.quote(open.orElseThrow().text()))
              + (text.contains(":")
                  ? "; write 2:00 in the afternoon as 14:00, and of the next day as 26:00"
                  : ""));
    }
    return Optional.of(hours);
  }

  /** Gives an end without "am" or "pm" the half of the day that keeps the window short. */
  private Hours onTheClock(Row row, Hours written, String openingHalf, Moment closing) {
    double open = written.open;
    double close = written.close == 0 ? DAY : written.close;
    if (openingHalf.isEmpty()
        && !closing.half().isEmpty()
        && open >= Moment.HOUR
        && open < Moment.HALF_DAY) {
      open += open + Moment.HALF_DAY < close || close <= open ? Moment.HALF_DAY : 0;
    }
    if (!openingHalf.isEmpty()
        && closing.half().isEmpty()
        && close < open
        && close < Moment.HALF_DAY) {
      close += close + Moment.HALF_DAY > open ? Moment.HALF_DAY : 0;
    }
    if (close < open && isAtNight(open, close, closing)) {
      table.file().note("the window on line " + row.line() + " closes on the next day");
      close += DAY;
    }
    return new Hours(open, close);
  }

  /** 9:00-5:00 may mean the afternoon, and 17:00-9:00 may be the wrong way round. */
  private static boolean isAtNight(double open, double close, Moment closing) {
    boolean padded = closing.time().matches("0[0-3].*") || close < Moment.HOUR;
    return close <= DAWN
        && (open > Moment.HALF_DAY + Moment.HOUR || padded || closing.half().equals("a"));
  }

  private double time(Row row, Column column, Moment end) {
    if (end.isNumeral()) {
      return Objects.requireNonNull(columns.get(columns.containsKey(column) ? column : opens))
          .number(row, end.time());
    }
    String what = "the " + column.name() + " time " + Words.quote(end.text());
    if (!scale.inSeconds()) {
      throw row.fault(what + " is a clock time, so tmax needs a unit too, as in --tmax 8h");
    }
    if (dates.size() < 2) {
      return end.seconds();
    }
    try {
      return end.seconds()
          + DAY * (double) ChronoUnit.DAYS.between(day(dates.first()), day(end.date()));
    } catch (DateTimeParseException unclear) {
      throw row.fault(
          "the windows have several dates, so "
              + what
              + " and all others need one as in 2027-03-08 09:00, in one time zone");
    }
  }

  /** Only the time zone of the first date is understood. */
  private LocalDate day(String date) {
    return LocalDate.parse(date.replace(dates.first().replaceFirst("\\S*", ""), ""));
  }

  private InvalidInputException notUnderstood(Row row) {
    Column column = opens.equals(closes) || !isEnd(cell(row, opens)) ? opens : closes;
    String text = Words.quote(row.cell(column));
    return row.fault(
        (opens.equals(closes)
                ? "the time_window "
                    + text
                    + " is not written as 9:00-17:00 or 30-120, and a place has one window"
                : "the "
                    + column.name()
                    + " time "
                    + text
                    + " is neither a number nor a time such as 9:30 or 5 pm")
            + ("; to plan without it, give --column " + column.name() + "=none"));
  }
}
