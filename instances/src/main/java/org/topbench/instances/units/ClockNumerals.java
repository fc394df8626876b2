package org.topbench.instances.units;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.InputTable;
import org.topbench.instances.text.Unit;
import org.topbench.instances.text.Words;

/** Decides for a whole table whether numerals such as 08.45 and 0900 are times of day. */
final class ClockNumerals {
  private static final Pattern STATED =
      Pattern.compile("(?i).*[(\\[](clock|hh?[.:]?mm)[)\\]].*|.*hhmm");
  private static final String DOTTED = "([01]?\\d|2[0-4])([.,][0-5]\\d?)?";
  private static final String COMPACT = "0|([01]?\\d|2[0-4])[0-5]\\d";

  private ClockNumerals() {}

  /**
   * Returns whether they are.
   *
   * @throws InvalidInputException if they could well be either
   */
  static boolean in(
      InputTable table, List<Column> columns, TimeScale scale, List<String> numerals) {
    boolean dotted = numerals.stream().allMatch(numeral -> numeral.matches(DOTTED));
    if (numerals.isEmpty()
        || !(dotted || numerals.stream().allMatch(numeral -> numeral.matches(COMPACT)))) {
      return false;
    }
    Column column = columns.get(0);
    if (columns.stream()
        .flatMap(each -> table.captions(each).stream())
        .anyMatch(STATED.asMatchPredicate())) {
      return true;
    }
    Optional<Unit> stated = TimeColumn.timeUnitOf(table, column);
    boolean padded = numerals.stream().anyMatch(numeral -> numeral.matches("0\\d[.,]?\\d\\d"));
    if (padded && stated.orElse(Unit.HOURS) == Unit.HOURS) {
      return true;
    }
    // "Opening hours" names no unit.
    boolean settled =
        table.captions(column).stream()
            .anyMatch(
                caption ->
                    Unit.endOf(caption).isPresent()
                        && !caption.matches("(?i)[^(\\[]*(ing|ness).?hours"));
    if (!settled && scale.inSeconds()) {
      requireClear(table, column, stated.orElse(scale.limit().units().get(0)), numerals, dotted);
    }
    return false;
  }

  private static void requireClear(
      InputTable table, Column column, Unit unit, List<String> numerals, boolean dotted) {
    // Halves and quarters are decimal hours, and minutes from midnight seldom all end as clocks do.
    boolean round =
        unit == Unit.HOURS
            || (unit == Unit.MINUTES
                && numerals.stream().allMatch(numeral -> numeral.matches("0|.*(00|15|30|45)")));
    Optional<String> doubtful =
        numerals.stream()
            .filter(
                numeral ->
                    dotted
                        ? !numeral.matches("\\d+([.,](0+|25|50?))?")
                        : round && numeral.length() == 4)
            .findFirst();
    if (doubtful.isPresent()) {
      String option = "--column \"" + column.name() + "=" + (table.position(column) + 1);
      throw table.fault(
          (Words.quote(doubtful.get()) + " could be a clock time or a number of " + unit)
              + ("; write clock times with a colon, or give "
                  + option
                  + " (clock)\" or "
                  + option
                  + " ("
                  + unit
                  + ")\""));
    }
  }
}
