package org.topbench.instances.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.text.Cells;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.InputTable;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Unit;
import org.topbench.instances.text.Words;
import org.topbench.instances.units.TimeSpan;
import org.topbench.solver.model.InvalidInputException;

/** The lines above a table of places that give its depots, its vehicles or their limits. */
final class Preamble {
  private static final Pattern LABELLED =
      Pattern.compile("(\\D{1,60}?) ?[:=] ?(.*)|(\\D{1,60}?) (-?\\d.*)");
  private static final Pattern VEHICLES =
      Pattern.compile(
          "m|fleet(size)?|(numberof|noof|num|nb|n|max)?(vehicle|truck|team|route|tour)s(count)?|vehiclecount");
  private static final Pattern LIMIT =
      Pattern.compile(
          "tmax|(vehicles?)?max(imum)?(route|tour|travel)?(duration|time)|(time|duration)(limit|budget)");
  private static final Pattern CAPACITY =
      Pattern.compile("(max)?(vehicles?|truck)?capacity|maxload");
  private static final Pattern START =
      Pattern.compile(
          "(start|starting)?depot(location|coordinates)?|start(ing)?(point|location)?|origin");
  private static final Pattern END = Pattern.compile("end(ing)?(depot|point|location)?|finish");

  private final InputTable table;
  private final TextFile file;
  private final InstanceDraft draft;
  private final List<Cells> unread = new ArrayList<>();
  private Optional<Cells> start = Optional.empty();
  private Optional<Cells> end = Optional.empty();

  /** Puts the limits into the draft. Its depots wait for the places. */
  Preamble(InputTable table, InstanceDraft draft) {
    this.table = table;
    this.draft = draft;
    file = table.file();
    for (Iterator<Cells> rows = table.above().iterator(); rows.hasNext(); ) {
      Cells row = rows.next();
      List<String> cells = new ArrayList<>(row.values());
      if (headsCoordinates(row) && rows.hasNext()) {
        cells.subList(1, cells.size()).clear();
        cells.addAll(rows.next().values());
      }
      if (!read(labelFirst(new Cells(row.line(), cells)))) {
        unread.add(row);
      }
    }
  }

  /** Tells "DEPOT x y", which has its values on the next line, in the order of the table's axes. */
  private boolean headsCoordinates(Cells row) {
    List<String> axes =
        Stream.of(PlaceColumns.X, PlaceColumns.Y, PlaceColumns.LATITUDE, PlaceColumns.LONGITUDE)
            .filter(table::has)
            .map(table::position)
            .sorted()
            .map(at -> Words.key(table.header().get(at)))
            .toList();
    return !axes.isEmpty() && row.values().stream().skip(1).map(Words::key).toList().equals(axes);
  }

  List<Cells> unread() {
    return unread;
  }

  /** Splits "Depot: 10 10" and "Vehicles = 2" as cells would. */
  private static Cells labelFirst(Cells row) {
    List<String> cells = new ArrayList<>(row.values());
    cells.removeIf(String::isEmpty);
    Matcher labelled = LABELLED.matcher(cells.get(0));
    if (labelled.matches()) {
      int group = labelled.group(1) == null ? 3 : 1;
      String value = labelled.group(group + 1);
      List<String> words = List.of(value.split(",? "));
      cells.set(0, labelled.group(group));
      cells.addAll(1, words.stream().allMatch(NumberReader::isNumber) ? words : List.of(value));
      cells.removeIf(String::isEmpty);
    }
    return new Cells(row.line(), cells);
  }

  private boolean read(Cells row) {
    String label = Words.key(row.get(0));
    boolean numbered = row.size() > 1 && Character.isDigit(row.get(1).charAt(0));
    if (VEHICLES.matcher(label).matches() && row.size() == 2 && NumberReader.isNumber(row.get(1))) {
      requireFirst(draft.vehicles, row);
      draft.vehicles =
          Optional.of(table.numbers().count(row.get(1), -1, row.line(), "the number of vehicles"));
      file.note("line " + row.line() + " gives the number of vehicles");
      return true;
    }
    if (CAPACITY.matcher(label).matches() && row.size() == 2 && NumberReader.isNumber(row.get(1))) {
      requireFirst(draft.capacity, row);
      draft.capacity =
          Optional.of(table.numbers().amount(row.get(1), -1, row.line(), "the capacity"));
      file.note("line " + row.line() + " gives the capacity");
      return true;
    }
    if (numbered
        && (LIMIT.matcher(label).matches()
            || LIMIT.matcher(Unit.keyWithout(row.get(0))).matches())) {
      return readLimit(row);
    }
    return readDepot(row, label, numbered) || readCount(row, label);
  }

  /** The places may be counted with their depots or without. */
  private boolean readCount(Cells row, String label) {
    if (label.equals("customers") && row.size() == 2 && row.get(1).matches("\\d{1,9}")) {
      long rows = StreamSupport.stream(table.spliterator(), false).count();
      if (rows < Long.parseLong(row.get(1))) {
        throw file.fault(
            row.line(), "this line states " + row.get(1) + " customers, but the table has " + rows);
      }
      return rows <= Long.parseLong(row.get(1)) + 2;
    }
    return label.equals("customerdata");
  }

  private boolean readDepot(Cells row, String label, boolean numbered) {
    // A date or a time of day beside "Start" is no place.
    if (row.size() < 2
        || (numbered && row.get(1).matches(".+[-:/].+") && !label.contains("depot"))) {
      return false;
    }
    if (START.matcher(label).matches()) {
      start.ifPresent(
          earlier -> {
            throw file.fault(row.line(), InstanceFiles.SEVERAL_DEPOTS);
          });
      start = Optional.of(row);
      return true;
    }
    if (END.matcher(label).matches()) {
      requireFirst(end, row);
      end = Optional.of(row);
      return true;
    }
    return false;
  }

  private void requireFirst(Optional<?> earlier, Cells row) {
    if (earlier.isPresent()) {
      throw file.fault(row.line(), Words.quote(row.get(0)) + " is given a second time");
    }
  }

  private boolean readLimit(Cells row) {
    requireFirst(draft.tmax, row);
    if (row.size() == 2 && NumberReader.isNumber(row.get(1))) {
      double amount = table.numbers().amount(row.get(1), -1, row.line(), "the time limit");
      Optional<Unit> unit = Unit.endOf(row.get(0)).filter(Unit::isTime);
      draft.tmax = Optional.of(unit.map(u -> TimeSpan.of(amount, u)).orElse(TimeSpan.bare(amount)));
    } else {
      draft.tmax = TimeSpan.withUnit(String.join(" ", row.values().subList(1, row.size())));
    }
    draft.tmax.ifPresent(limit -> file.note("line " + row.line() + " gives the time limit"));
    return draft.tmax.isPresent();
  }

  /** Makes the depots the draft's: places of the table, or else new ones, first and last. */
  void placeDepots(List<String> names) {
    start.ifPresent(row -> draft.start = place(row, names, true));
    end.ifPresent(row -> draft.end = OptionalInt.of(place(row, names, false)));
  }

  private int place(Cells row, List<String> names, boolean first) {
    String role = first ? "the depot" : "the end depot";
    if (row.size() == 2) {
      NodeNames known = NodeNames.of(names);
      int node = known.find(row.get(1)).orElseThrow(() -> notUnderstood(row));
      file.note("line " + row.line() + " names " + role);
      return node;
    }
    boolean named = !NumberReader.isNumber(row.get(1));
    String name = row.get(named ? 1 : 0);
    InstanceDraft.Node depot = coordinates(row, named ? 2 : 1, role);
    for (int node = 0; node < draft.nodes.size(); node++) {
      InstanceDraft.Node other = draft.nodes.get(node);
      boolean namesake =
          node < names.size() && Words.caseless(names.get(node)).equals(Words.caseless(name));
      boolean there = other.x() == depot.x() && other.y() == depot.y();
      if (there && (namesake || !(other.reward() > 0))) {
        return node;
      }
      if (namesake) {
        throw file.fault(row.line(), Words.quote(name) + " lies elsewhere on line " + other.line());
      }
    }
    draft.add(depot);
    if (!names.isEmpty()) {
      names.add(name);
    }
    if (first) {
      Collections.rotate(draft.nodes, 1);
      Collections.rotate(names, 1);
    }
    return first ? 0 : draft.nodes.size() - 1;
  }

  /** The two numbers are in the order of the table's columns. Only zeros may follow them. */
  private InstanceDraft.Node coordinates(Cells row, int at, String role) {
    if (draft.metric.isEmpty()
        || row.size() < at + 2
        || !row.values().stream().skip(at + 2L).allMatch(cell -> cell.matches("0([.,]0+)?"))) {
      throw notUnderstood(row);
    }
    Column across = draft.isGeographic() ? PlaceColumns.LONGITUDE : PlaceColumns.X;
    Column up = draft.isGeographic() ? PlaceColumns.LATITUDE : PlaceColumns.Y;
    int swap = table.position(across) < table.position(up) ? 0 : 1;
    double x = coordinate(row.get(at + swap), across, row.line());
    double y = coordinate(row.get(at + 1 - swap), up, row.line());
    file.note(
        ("line " + row.line() + " gives " + role + ", at ")
            + (across.name()
                + " "
                + NumberReader.exact(x)
                + " and "
                + up.name()
                + " "
                + NumberReader.exact(y)));
    return new InstanceDraft.Node(row.line(), x, y, 0, 0);
  }

  private double coordinate(String cell, Column axis, long line) {
    String what = "the depot's " + axis.name();
    return draft.isGeographic()
        ? table.numbers().degrees(cell, table.position(axis), line, what)
        : table.numbers().number(cell, table.position(axis), line, what);
  }

  private InvalidInputException notUnderstood(Cells row) {
    return file.fault(
        row.line(),
        Words.quote(String.join(",", row.values()))
            + " seems to give a depot; write it as DEPOT,X,Y or with the name of a place in the table");
  }
}
