package org.topbench.instances.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.InputTable;
import org.topbench.instances.text.Row;
import org.topbench.instances.text.Words;
import org.topbench.instances.units.TimeColumn;
import org.topbench.instances.units.TimeScale;

/** The columns of a table of places that hold time windows, demands and mandatory stops. */
final class RuleColumns {
  private static final Set<String> YES =
      Set.of(
          "1",
          "1.0",
          "1,0",
          "yes",
          "y",
          "true",
          "x",
          "✓",
          "✔",
          "mandatory",
          "required",
          "ja",
          "wahr",
          "oui",
          "vrai");
  private static final Set<String> NO =
      Set.of(
          "",
          "0",
          "0.0",
          "0,0",
          "no",
          "n",
          "false",
          "-",
          "optional",
          "nein",
          "falsch",
          "non",
          "faux");
  private static final Set<String> UNBOUNDED = Set.of("", "-", "inf", "infinity");
  private static final Pattern RANGE =
      Pattern.compile("(?i)[\\[(]?(.+?) ?(?:[-–—;]|, | to |\\.\\.) ?(.+?)[\\])]?");

  private final InputTable table;
  private final TimeColumn opens;
  private final TimeColumn closes;
  private final TimeColumn windows;
  private final List<Column> used = new ArrayList<>();

  RuleColumns(InputTable table, TimeScale scale, boolean hasCapacity) {
    this.table = table;
    opens = new TimeColumn(table, PlaceColumns.OPEN, scale);
    closes = new TimeColumn(table, PlaceColumns.CLOSE, scale);
    windows = new TimeColumn(table, PlaceColumns.WINDOW, scale);
    if (table.has(PlaceColumns.WINDOW) || !table.isChosen(PlaceColumns.WINDOW)) {
      Stream.of(PlaceColumns.OPEN, PlaceColumns.CLOSE).filter(this::holdsTimes).forEach(used::add);
      if (holdsTimes(PlaceColumns.WINDOW)
          && (used.isEmpty() || table.isChosen(PlaceColumns.WINDOW))) {
        used.clear();
        used.add(PlaceColumns.WINDOW);
      }
    }
    used.add(PlaceColumns.MANDATORY);
    if (hasCapacity) {
      used.add(PlaceColumns.DEMAND);
    } else if (table.has(PlaceColumns.DEMAND)) {
      table.file().warn(table.label(PlaceColumns.DEMAND) + " limits nothing without --capacity");
    }
  }

  /** A column called "open" may hold yes and no, and one called "from" towns. */
  private boolean holdsTimes(Column column) {
    if (!table.has(column) || table.isChosen(column)) {
      return table.has(column);
    }
    for (Row row : table) {
      if (!row.isBlank(column) && !Character.isLetter(row.cell(column).charAt(0))) {
        return true;
      }
    }
    return false;
  }

  List<Column> used() {
    return used;
  }

  StopRules read(Row row) {
    String open = cell(row, PlaceColumns.OPEN);
    String close = cell(row, PlaceColumns.CLOSE);
    String window = cell(row, PlaceColumns.WINDOW);
    if (!window.isEmpty()) {
      Matcher range = RANGE.matcher(window);
      if (!range.matches()) {
        throw row.fault(
            "the time_window "
                + Words.quote(window)
                + " is not written as 9:00-17:00 or 30-120; to plan without windows, give --column time_window=none");
      }
      open = range.group(1);
      close = range.group(2);
    }
    StopRules rules =
        new StopRules(
            open.isEmpty() ? 0 : (window.isEmpty() ? opens : windows).moment(row, open),
            close.isEmpty()
                ? Double.POSITIVE_INFINITY
                : (window.isEmpty() ? closes : windows).moment(row, close),
            cell(row, PlaceColumns.DEMAND).isEmpty() ? 0 : row.amount(PlaceColumns.DEMAND),
            isMandatory(row));
    if (rules.close() < rules.open()) {
      throw row.fault(
          "the window closes at "
              + Words.quote(close)
              + ", before it opens at "
              + Words.quote(open)
              + (close.contains(":") ? "; write 2:00 of the next day as 26:00" : ""));
    }
    return rules;
  }

  private String cell(Row row, Column column) {
    return used.contains(column) && !UNBOUNDED.contains(Words.caseless(row.cell(column)))
        ? row.cell(column)
        : "";
  }

  private boolean isMandatory(Row row) {
    String mark = Words.caseless(row.cell(PlaceColumns.MANDATORY));
    if (!YES.contains(mark) && !NO.contains(mark)) {
      throw row.fault(
          table.label(PlaceColumns.MANDATORY)
              + " is "
              + Words.quote(row.cell(PlaceColumns.MANDATORY))
              + "; write yes or no, true or false, 1 or 0, or x, or else give --column mandatory=none");
    }
    return YES.contains(mark);
  }
}
