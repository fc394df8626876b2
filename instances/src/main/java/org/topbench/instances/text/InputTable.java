package org.topbench.instances.text;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.topbench.solver.model.InvalidInputException;

/**
 * A table as a spreadsheet saves it: any separator, a title above the header, columns in any order
 * and under other names, more columns than are needed. Rows are parsed as they are asked for.
 */
public final class InputTable implements Iterable<Row> {
  private static final Pattern UNIT = Pattern.compile("|[(\\[]\\D*[)\\]]|deg|°|%|€|\\$|-");
  private static final Pattern LIKE_NUMBER =
      Pattern.compile(
          "(?i)(\\p{Sc} ?|[a-z]{3} (?=\\d+[.,]\\d))?[-+.,]?\\d[\\d.,' e]*((?<=e)[-+]\\d+| ?[±(].*|/\\d+|[\\p{Sc}%★*]| \\p{L}{1,6})?");

  private final TextFile file;
  private final TableHead head;
  private final Map<Column, Integer> positions;
  private final NumberReader numbers;
  private final Optional<Cells> units;

  private InputTable(TextFile file, TableHead head, List<Column> columns) {
    this.file = file;
    this.head = head;
    positions = ColumnPositions.of(file, head, columns);
    numbers = new NumberReader(file, head.rows().pointByDefault(), this::survey);
    units =
        StreamSupport.stream(head.rows().spliterator(), false)
            .skip(head.skipped())
            .findFirst()
            .filter(row -> head.skipped() > 0 && row.line() == head.header().line() + 1)
            .filter(row -> row.size() > 1 && row.values().stream().allMatch(InputTable::isUnit));
  }

  private static boolean isUnit(String cell) {
    return UNIT.matcher(cell).matches() || Unit.named(cell).isPresent();
  }

  /**
   * Finds the header.
   *
   * @throws InvalidInputException if a required column is missing
   */
  public static InputTable read(TextFile file, List<Column> columns) {
    Optional<TableHead> head = TableHead.find(file, columns);
    if (head.isPresent()) {
      return new InputTable(file, head.get(), columns);
    }
    if (!file.lines().iterator().hasNext()) {
      throw file.fault("the file is empty");
    }
    List<String> needed = columns.stream().filter(Column::isRequired).map(Column::name).toList();
    throw file.fault(
        "there is no header row with the columns "
            + (needed.isEmpty() ? "that are named" : String.join(", ", needed))
            + "; give --column ROLE=HEADING for each, or --column ROLE=NUMBER without a header");
  }

  /** Reads a JSON array of objects, or GeoJSON's points, as a table with a row for each. */
  public static InputTable readJson(TextFile file, List<Column> columns) {
    JsonRecords records = new JsonRecords(file);
    return new InputTable(file, new TableHead(records, List.of(), records.header(), 0), columns);
  }

  /** Returns how many of the columns the likeliest header has. */
  public static long matches(TextFile file, List<Column> columns) {
    return TableHead.find(file, columns)
        .map(head -> TableHead.matches(head.header(), columns, file.choices()))
        .orElse(0L);
  }

  private void survey(ObjIntConsumer<String> note) {
    for (Row row : this) {
      positions.forEach((column, position) -> note.accept(row.cells().get(position), position));
    }
  }

  public boolean has(Column column) {
    return positions.containsKey(column);
  }

  /** Gives the column at a position a role of its own. */
  public Column columnAt(int position, String role) {
    Column column = Column.optional(role);
    positions.put(column, position);
    return column;
  }

  /** Returns the header as it is written. */
  public Cells header() {
    return head.header();
  }

  /** Returns the rows above the table. */
  public List<Cells> above() {
    return head.above();
  }

  /** Returns a column's place in the header, or -1. */
  public int position(Column column) {
    return positions.getOrDefault(column, TableHead.NOWHERE);
  }

  /** Names a column as the user knows it: by its heading in quotes, or else by its number. */
  public String label(Column column) {
    return head.label(position(column));
  }

  /** Returns what may state a column's unit: the user's choice, its heading, a row of units. */
  public List<String> captions(Column column) {
    return Stream.of(
            file.choices().of(column).orElse(""),
            header().get(position(column)),
            units.map(row -> row.get(position(column))).orElse(""))
        .filter(caption -> !caption.isEmpty())
        .toList();
  }

  /** Returns whether the user has said which column this is, or that there is none. */
  public boolean isChosen(Column column) {
    return file.choices().of(column).isPresent();
  }

  /** Refuses the table for want of a column. {@code more} follows the advice. */
  public InvalidInputException lacks(Column column, String more) {
    return fault(ColumnPositions.lacks(column) + "; " + column.advice() + more);
  }

  /** Returns a fault of the header. */
  public InvalidInputException fault(String cause) {
    return file.fault(header().line(), cause);
  }

  /** Returns the positions of the columns that have no role and hold mostly numbers. */
  public List<Integer> spareNumbers() {
    int[] lead = new int[header().size()];
    for (Row row : this) {
      for (int at = 0; at < row.cells().size(); at++) {
        String cell = row.cells().get(at);
        lead[at] +=
            cell.matches("(?i)[-–—]*|n/?a|failed|timeout|infeasible")
                ? 0
                : LIKE_NUMBER.matcher(cell).matches() || cell.equals(SheetText.UNCALCULATED)
                    ? 2
                    : -1;
      }
    }
    return IntStream.range(0, lead.length)
        .filter(at -> lead[at] > 0 && !positions.containsValue(at))
        .boxed()
        .toList();
  }

  public String label(int position) {
    return head.label(position);
  }

  /** Tells the user which of these columns were read as what, and what else was passed over. */
  public void tell(List<Column> used) {
    tell(used, above());
  }

  /**
   * The same, for a reader that has understood some rows above the table, but not {@code unread}.
   */
  public void tell(List<Column> used, List<Cells> unread) {
    List<Column> present = used.stream().filter(this::has).toList();
    file.note(
        "read "
            + Words.list(
                present.stream()
                    .sorted(Comparator.comparingInt(this::position))
                    .map(column -> label(column) + " as " + column.name())
                    .toList()));
    Set<Integer> read = present.stream().map(this::position).collect(Collectors.toSet());
    List<String> ignored =
        IntStream.range(0, header().size())
            .filter(at -> !read.contains(at))
            .mapToObj(head::label)
            .toList();
    if (!ignored.isEmpty()) {
      file.warn("ignored " + Words.list(ignored) + "; to use a column, give --column ROLE=HEADING");
    }
    for (Cells row : unread) {
      String text = String.join(",", row.values());
      if (!text.startsWith("sep=")) {
        file.warn("ignored line " + row.line() + ", above the table: " + Words.quote(text));
      }
    }
    units.ifPresent(row -> file.note("line " + row.line() + " holds the units"));
  }

  public TextFile file() {
    return file;
  }

  public NumberReader numbers() {
    return numbers;
  }

  @Override
  public Iterator<Row> iterator() {
    Iterator<Cells> rows = head.rows().iterator();
    for (int skip = head.skipped() + (units.isPresent() ? 1 : 0); skip > 0; skip--) {
      rows.next();
    }
    return new Lookahead<>() {
      @Override
      Optional<Row> read() {
        while (rows.hasNext()) {
          Cells cells = rows.next();
          // Files that were joined end to end repeat their header.
          if (!cells.values().equals(header().values())) {
            requireWithinHeader(cells);
            return Optional.of(new Row(InputTable.this, cells));
          }
        }
        return Optional.empty();
      }
    };
  }

  private void requireWithinHeader(Cells cells) {
    if (cells.size() > header().size()) {
      throw file.fault(
          cells.line(),
          ("the row has " + cells.size() + " values, but ")
              + (head.hasHeadings() ? "the header names " : "the first rows have ")
              + header().size()
              + (head.rows().commaSeparated()
                  ? "; put quotes around values that hold a comma"
                  : ""));
    }
  }
}
