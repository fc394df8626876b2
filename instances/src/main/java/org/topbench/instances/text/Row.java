package org.topbench.instances.text;

import java.util.List;
import org.topbench.solver.model.InvalidInputException;

/** A table's row. A value that is missing or malformed is refused, with the file and the line. */
public final class Row {
  private final InputTable table;
  private final Cells cells;

  Row(InputTable table, Cells cells) {
    this.table = table;
    this.cells = cells;
  }

  Cells cells() {
    return cells;
  }

  public long line() {
    return cells.line();
  }

  /** Returns a cell, which is empty if it has no value or the table has no such column. */
  public String cell(Column column) {
    if (isUncalculated(column)) {
      throw fault(
          table.label(column)
              + " holds a formula that was never calculated; open the workbook in a spreadsheet program, recalculate it and save it");
    }
    return cells.get(table.position(column));
  }

  public boolean isUncalculated(Column column) {
    return cells.get(table.position(column)).equals(SheetText.UNCALCULATED);
  }

  /** Returns all its cells, as they are written. */
  public List<String> values() {
    return cells.values();
  }

  public boolean isBlank(Column column) {
    return cell(column).isEmpty();
  }

  public String text(Column column) {
    if (isBlank(column)) {
      throw fault(what(column) + " is missing");
    }
    return cell(column);
  }

  public double number(Column column) {
    return table.numbers().number(numeral(column), table.position(column), line(), what(column));
  }

  /** Returns a number that is not negative. */
  public double amount(Column column) {
    return table.numbers().amount(numeral(column), table.position(column), line(), what(column));
  }

  /** Returns a latitude or a longitude. */
  public double degrees(Column column) {
    return table
        .numbers()
        .degrees(
            cell(column).endsWith("°") ? cell(column) : numeral(column),
            table.position(column),
            line(),
            what(column));
  }

  /** Returns a whole number, with all 64 bits of one that is written in plain digits. */
  public long integer(Column column) {
    try {
      return Long.parseLong(cell(column));
    } catch (NumberFormatException spelledOtherwise) {
      double value = number(column);
      if (value != Math.rint(value)) {
        throw fault(what(column) + " must be a whole number, not " + cell(column));
      }
      return (long) value;
    }
  }

  private String numeral(Column column) {
    String cell = cell(column);
    if (!cell.isEmpty() && !NumberReader.isNumber(cell)) {
      throw fault(
          (what(column) + " is " + Words.quote(cell) + ", which is not a number")
              + ("; if " + table.label(column) + " is the wrong column, " + column.advice()));
    }
    return cell;
  }

  public InvalidInputException fault(String cause) {
    return table.file().fault(line(), cause);
  }

  private static String what(Column column) {
    return "the " + column.name();
  }
}
