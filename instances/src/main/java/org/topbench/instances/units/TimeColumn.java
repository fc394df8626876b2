package org.topbench.instances.units;

import java.util.Optional;
import java.util.regex.Pattern;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.InputTable;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.Row;
import org.topbench.instances.text.Unit;
import org.topbench.instances.text.Words;

/** Reads a table's column of times. A unit may stand in a cell, in the heading or below it. */
public final class TimeColumn {
  private static final Pattern BRACKETS = Pattern.compile(".*[(\\[].*");
  private static final Pattern MINUTES_FIRST = Pattern.compile("(?i)(^|.*[^:a-z])(mm?|min):s.*");

  private final InputTable table;
  private final Column column;
  private final TimeScale scale;
  private final Optional<Unit> stated;
  private double factor = Double.NaN;

  public TimeColumn(InputTable table, Column column, TimeScale scale) {
    this.table = table;
    this.column = column;
    this.scale = scale;
    stated = timeUnitOf(table, column);
  }

  /** Returns the unit of time that a column states. Over times, "m" is minutes. */
  public static Optional<Unit> timeUnitOf(InputTable table, Column column) {
    return unitOf(table, column)
        .map(unit -> unit == Unit.METRES ? Unit.MINUTES : unit)
        .filter(Unit::isTime);
  }

  /** Returns the unit that a column states, of time or of length. */
  public static Optional<Unit> unitOf(InputTable table, Column column) {
    return table.captions(column).stream().flatMap(text -> Unit.endOf(text).stream()).findFirst();
  }

  /** Returns a row's time in the instance's unit. */
  public double read(Row row) {
    String cell = row.cell(column);
    if (!cell.isEmpty() && !NumberReader.isNumber(cell)) {
      Optional<TimeSpan> span = TimeSpan.withUnit(spelledOut(row, cell));
      if (span.isPresent() && !scale.inSeconds()) {
        throw row.fault(
            ("the " + column.name() + " " + Words.quote(cell))
                + " has a unit, so tmax needs one too, as in --tmax 2h");
      }
      if (span.isPresent()) {
        return span.get().value();
      }
    }
    return converted(row.amount(column));
  }

  /** Returns a numeral, which is all or part of a row's cell, in the instance's unit. */
  double number(Row row, String numeral) {
    return converted(
        table
            .numbers()
            .amount(numeral, table.position(column), row.line(), "the " + column.name() + " time"));
  }

  private double converted(double amount) {
    if (amount > 0 && Double.isNaN(factor)) {
      factor = factor();
    }
    return amount == 0 ? 0 : amount * factor;
  }

  private String spelledOut(Row row, String cell) {
    if (!cell.matches("\\d+:\\d\\d")) {
      return cell.replaceFirst("^([\\d.,]+ ?)m$", "$1min");
    }
    if (table.captions(column).stream().anyMatch(MINUTES_FIRST.asMatchPredicate())) {
      return cell.replace(":", "min") + "s";
    }
    if (stated.filter(unit -> unit != Unit.HOURS).isPresent()) {
      throw row.fault(
          Words.quote(cell) + " could be h:mm or mm:ss; write either in the column's heading");
    }
    return cell;
  }

  private double factor() {
    String label = table.label(column);
    boolean bracketed = table.captions(column).stream().anyMatch(BRACKETS.asMatchPredicate());
    if (!scale.inSeconds()) {
      if (stated.isPresent() || bracketed) {
        table
            .file()
            .warn(
                label
                    + " is not converted; to have it converted, give tmax a unit, as in --tmax 2h");
      }
      return 1;
    }
    if (stated.isPresent()) {
      table.file().note(label + " is in " + stated.get());
      return stated.get().size();
    }
    String advice =
        "state it as in --column \""
            + column.name()
            + "="
            + (table.position(column) + 1)
            + " (min)\"";
    if (bracketed) {
      throw table.fault("the unit of " + label + " is unknown; " + advice);
    }
    return scale.ofBare(table.file(), label, advice);
  }
}
