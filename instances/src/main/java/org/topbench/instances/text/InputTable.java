package org.topbench.instances.text;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table as a spreadsheet saves it: any separator, a title above the header, columns in any order
 * and under other names, more columns than are needed. Rows are parsed as they are asked for.
 */
public final class InputTable implements Iterable<Row> {
  private static final int SYNONYMS_SHOWN = 4;
  private static final Pattern UNIT =
      Pattern.compile("|[(\\[]\\D*[)\\]]|km|min|deg|°|%|€|\\$|[-mhs]");

  private final TextFile file;
  private final SeparatedRows grid;
  private final Cells header;
  private final Map<Column, Integer> positions = new HashMap<>();
  private final NumberReader numbers;

  private record Candidate(SeparatedRows grid, Cells header, long matches) {}

  private InputTable(TextFile file, Candidate found, Column[] columns) {
    this.file = file;
    this.grid = found.grid();
    this.header = found.header();
    this.numbers = new NumberReader(file, grid.pointByDefault(), this::survey);
    List<String> keys = header.values().stream().map(Words::key).toList();
    for (Column column : columns) {
      locate(column, keys);
    }
  }

  /**
   * Finds the header.
   *
   * @throws org.topbench.solver.model.InvalidInputException if a required column is missing
   */
  public static InputTable read(TextFile file, Column... columns) {
    Optional<Candidate> best = bestHeader(file, columns);
    if (best.isPresent()) {
      return new InputTable(file, best.get(), columns);
    }
    if (!file.lines().iterator().hasNext()) {
      throw file.fault("the file is empty");
    }
    throw file.fault(
        "there is no header row with the columns "
            + Stream.of(columns)
                .filter(Column::isRequired)
                .map(Column::name)
                .collect(Collectors.joining(", ")));
  }

  /** Returns how many of the columns the likeliest header has. */
  public static long matches(TextFile file, Column... columns) {
    return bestHeader(file, columns).map(Candidate::matches).orElse(0L);
  }

  private static Optional<Candidate> bestHeader(TextFile file, Column[] columns) {
    Optional<Candidate> best = Optional.empty();
    for (SeparatedRows grid : SeparatedRows.candidates(file)) {
      for (Cells row : grid.opening()) {
        List<String> keys = row.values().stream().map(Words::key).toList();
        long matches =
            Stream.of(columns).filter(c -> c.keys().stream().anyMatch(keys::contains)).count();
        if (matches > best.map(Candidate::matches).orElse(0L)) {
          best = Optional.of(new Candidate(grid, row, matches));
        }
      }
    }
    return best;
  }

  private void locate(Column column, List<String> keys) {
    List<String> present = column.keys().stream().distinct().filter(keys::contains).toList();
    if (present.isEmpty()) {
      if (column.isRequired()) {
        throw file.fault(header.line(), "the header has no column " + described(column));
      }
      return;
    }
    int position = keys.indexOf(present.get(0));
    if (position != keys.lastIndexOf(present.get(0))) {
      throw file.fault(header.line(), "two columns are called " + quotedHeading(position));
    }
    if (present.size() > 1 && !present.get(0).equals(column.keys().get(0))) {
      file.warn(
          ("took the " + column.name() + " from the column " + quotedHeading(position))
              + (", not from " + quotedHeading(keys.indexOf(present.get(1)))));
    }
    positions.put(column, position);
  }

  private String quotedHeading(int position) {
    return Words.quote(header.get(position));
  }

  private static String described(Column column) {
    String others =
        column.synonyms().stream().limit(SYNONYMS_SHOWN).collect(Collectors.joining(", "));
    return "'" + column.name() + "'" + (others.isEmpty() ? "" : " (or " + others + ")");
  }

  private void survey(ObjIntConsumer<String> note) {
    for (Row row : this) {
      positions.forEach((column, position) -> note.accept(row.cell(column), position));
    }
  }

  public boolean has(Column column) {
    return positions.containsKey(column);
  }

  /** Returns the header as it is written. */
  public Cells header() {
    return header;
  }

  /** Returns a column's place in the header, or -1. */
  public int position(Column column) {
    return positions.getOrDefault(column, -1);
  }

  TextFile file() {
    return file;
  }

  NumberReader numbers() {
    return numbers;
  }

  @Override
  public Iterator<Row> iterator() {
    Iterator<Cells> rows = grid.iterator();
    return new Lookahead<>() {
      @Override
      Optional<Row> read() {
        while (rows.hasNext()) {
          Cells cells = rows.next();
          // Files that were joined end to end repeat their header.
          if (cells.line() > header.line()
              && !cells.values().equals(header.values())
              && !isUnits(cells)) {
            requireWithinHeader(cells);
            return Optional.of(new Row(InputTable.this, cells));
          }
        }
        return Optional.empty();
      }
    };
  }

  private boolean isUnits(Cells cells) {
    boolean units =
        cells.line() == header.line() + 1
            && cells.size() > 1
            && cells.values().stream().allMatch(UNIT.asMatchPredicate());
    if (units) {
      file.warn("left out the units on line " + cells.line() + "; no value is converted");
    }
    return units;
  }

  private void requireWithinHeader(Cells cells) {
    if (cells.size() > header.size()) {
      throw file.fault(
          cells.line(),
          ("the row has " + cells.size() + " values, but the header names " + header.size())
              + (grid.commaSeparated() ? "; put quotes around values that hold a comma" : ""));
    }
  }
}
