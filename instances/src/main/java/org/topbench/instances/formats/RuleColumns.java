package org.topbench.instances.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.InputTable;
import org.topbench.instances.text.Lookalike;
import org.topbench.instances.text.Row;
import org.topbench.instances.text.Words;
import org.topbench.instances.units.OpeningHours;
import org.topbench.instances.units.TimeScale;

/** The columns of a table of places that hold time windows, demands and mandatory stops. */
final class RuleColumns {
  private static final String CLOCK =
      "\\d\\d?([:.]\\d\\d(:\\d\\d)?( ?[ap]\\.?m\\.?)?| ?[ap]\\.?m\\.?)";
  private static final Lookalike RANGES =
      new Lookalike(
          "opening hours",
          ".*",
          "(.*\\D)?\\d\\d?([:.]\\d\\d)?( ?[ap]\\.?m\\.?)? ?(\\p{Pd}|to) ?"
              + CLOCK
              + "(?<!:\\d\\d:\\d\\d-\\d\\d:00)(\\D.*)?");
  private static final Lookalike OPENING =
      new Lookalike("an opening time", ".*(open|earliest).*", CLOCK);
  private static final Lookalike CLOSING =
      new Lookalike("a closing time", ".*(clos|latest|deadline|last(entry|admission)).*", CLOCK);
  private static final Lookalike CAPACITY =
      new Lookalike("the vehicles' capacity", ".*(capacity|maxload|payload).*", "\\d.*");
  private static final Lookalike MUST =
      new Lookalike("a mark of mandatory stops", ".*(mandatory|must|compulsory).*", ".{1,5}");

  private final InputTable table;
  private final boolean hasCapacity;
  private final OpeningHours hours;
  private final List<Column> timed = new ArrayList<>();

  RuleColumns(InputTable table, TimeScale scale, boolean hasCapacity) {
    this.table = table;
    this.hasCapacity = hasCapacity;
    if (table.has(PlaceColumns.WINDOW) || !table.isChosen(PlaceColumns.WINDOW)) {
      Stream.of(PlaceColumns.OPEN, PlaceColumns.CLOSE).filter(this::holdsTimes).forEach(timed::add);
      if (holdsTimes(PlaceColumns.WINDOW)
          && (timed.isEmpty() || table.isChosen(PlaceColumns.WINDOW))) {
        timed.clear();
        timed.add(PlaceColumns.WINDOW);
      }
    }
    boolean ranges = timed.contains(PlaceColumns.WINDOW);
    hours =
        new OpeningHours(
            table,
            scale,
            ranges ? PlaceColumns.WINDOW : PlaceColumns.OPEN,
            ranges ? PlaceColumns.WINDOW : PlaceColumns.CLOSE,
            timed);
    if (!hasCapacity && table.has(PlaceColumns.DEMAND)) {
      table.file().warn(table.label(PlaceColumns.DEMAND) + " limits nothing without --capacity");
    }
  }

  /** A column called "open" may hold yes and no, and one called "from" towns. */
  private boolean holdsTimes(Column column) {
    if (!table.has(column) || table.isChosen(column)) {
      return table.has(column);
    }
    for (Row row : table) {
      String cell = row.cell(column);
      if (cell.matches("(?i)\\P{L}.*|(open|from|until|till|daily) .*\\d.*|noon.*")
          || OpeningHours.saysClosed(cell)) {
        return true;
      }
    }
    return false;
  }

  List<Column> used() {
    List<Column> used = new ArrayList<>(timed);
    used.add(PlaceColumns.MANDATORY);
    if (hasCapacity) {
      used.add(PlaceColumns.DEMAND);
    }
    return used;
  }

  /** Takes all the columns that are read. */
  void refuseLookalikes(List<Column> read) {
    boolean declined =
        Stream.of(PlaceColumns.OPEN, PlaceColumns.CLOSE, PlaceColumns.WINDOW)
            .anyMatch(column -> table.isChosen(column) && !table.has(column));
    if (!declined && !timed.contains(PlaceColumns.WINDOW)) {
      if (timed.isEmpty()) {
        RANGES.refuse(table, read, PlaceColumns.WINDOW);
      }
      OPENING.refuse(table, read, PlaceColumns.OPEN);
      CLOSING.refuse(table, read, PlaceColumns.CLOSE);
    }
    MUST.refuse(table, read, PlaceColumns.MANDATORY);
    if (!hasCapacity && table.has(PlaceColumns.DEMAND)) {
      CAPACITY.refuse(
          table,
          read,
          position -> "give it as --capacity, or give --column demand=none to plan without loads");
    }
  }

  StopRules read(Row row) {
    boolean loaded = hasCapacity && !row.cell(PlaceColumns.DEMAND).matches("-?");
    double demand = loaded ? row.amount(PlaceColumns.DEMAND) : 0;
    boolean mandatory = isMandatory(row);
    Optional<OpeningHours.Hours> open = hours.read(row);
    if (open.isEmpty() && mandatory) {
      throw row.fault("this place is mandatory, but closed");
    }
    return open.map(each -> new StopRules(each.open(), each.close(), demand, mandatory))
        .orElse(StopRules.CLOSED);
  }

  private boolean isMandatory(Row row) {
    String mark = Words.caseless(row.cell(PlaceColumns.MANDATORY));
    if (mark.matches("|-|optional|mandatory|required")) {
      return mark.matches("mandatory|required");
    }
    return Words.yesOrNo(mark)
        .orElseThrow(
            () ->
                row.fault(
                    (table.label(PlaceColumns.MANDATORY)
                            + " is "
                            + Words.quote(row.cell(PlaceColumns.MANDATORY)))
                        + "; write yes or no, true or false, 1 or 0, or x, or else give --column mandatory=none"));
  }
}
