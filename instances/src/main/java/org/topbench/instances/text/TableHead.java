package org.topbench.instances.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where a table begins in its file.
 *
 * @param rows the file's rows, under the separator that fits best
 * @param above the rows before the table
 * @param header the headings, which are all empty if the table has none
 * @param skipped how many rows come before the first row of data
 */
record TableHead(TableRows rows, List<Cells> above, Cells header, int skipped) {
  static final int NOWHERE = -1;

  private static final Pattern COLUMN_NUMBER = Pattern.compile("(\\d{1,6}) ?(\\(.*\\))?");

  /** Finds the row that names most of the columns, or else the first row of the chosen numbers. */
  static Optional<TableHead> find(TextFile file, List<Column> columns) {
    Optional<TableHead> best = Optional.empty();
    long most = 0;
    for (SeparatedRows rows : SeparatedRows.candidates(file)) {
      List<Cells> opening = rows.opening();
      for (int at = 0; at < opening.size(); at++) {
        long matches = matches(opening.get(at), columns, file.choices());
        if (matches > most) {
          most = matches;
          best = Optional.of(new TableHead(rows, opening.subList(0, at), opening.get(at), at + 1));
        }
      }
    }
    int[] numbers =
        columns.stream()
            .flatMap(column -> file.choices().of(column).stream())
            .mapToInt(TableHead::numbered)
            .filter(position -> position != NOWHERE)
            .toArray();
    return most < 2 && numbers.length > 0 ? byNumbers(file, numbers) : best;
  }

  /** Returns how many of the columns a row names, by their usual headings or the chosen ones. */
  static long matches(Cells row, List<Column> columns, ColumnChoices choices) {
    Set<String> keys = row.values().stream().map(Words::key).collect(Collectors.toSet());
    Set<String> bare = row.values().stream().map(Unit::keyWithout).collect(Collectors.toSet());
    return columns.stream()
        .filter(
            column ->
                column.keys().stream()
                        .anyMatch(
                            key ->
                                keys.contains(key) || (column.isMeasured() && bare.contains(key)))
                    || choices
                        .of(column)
                        .filter(heading -> numbered(heading) == NOWHERE)
                        .map(Words::key)
                        .filter(key -> !key.isEmpty() && keys.contains(key))
                        .isPresent())
        .count();
  }

  /** Returns the position, from 0, that a choice such as "3" or "3 (min)" stands for. */
  static int numbered(String choice) {
    Matcher number = COLUMN_NUMBER.matcher(choice);
    return number.matches() ? Integer.parseInt(number.group(1)) - 1 : NOWHERE;
  }

  private static Optional<TableHead> byNumbers(TextFile file, int[] positions) {
    List<SeparatedRows> separators = new ArrayList<>(SeparatedRows.candidates(file));
    separators.add(SeparatedRows.spaced(file));
    SeparatedRows rows =
        Collections.max(separators, Comparator.comparingLong(TableHead::numbersIn));
    List<Cells> opening = rows.opening();
    int last = IntStream.of(positions).max().orElseThrow();
    for (int at = 0; at < opening.size(); at++) {
      Cells row = opening.get(at);
      if (IntStream.of(positions).mapToObj(row::get).anyMatch(NumberReader::isNumber)) {
        if (at > 0 && opening.get(at - 1).size() > Math.max(last, 1)) {
          return Optional.of(
              new TableHead(rows, opening.subList(0, at - 1), opening.get(at - 1), at));
        }
        int width = opening.stream().skip(at).limit(2).mapToInt(Cells::width).max().orElseThrow();
        Cells blank = new Cells(row.line(), Collections.nCopies(width, ""));
        return Optional.of(new TableHead(rows, opening.subList(0, at), blank, at));
      }
    }
    return Optional.empty();
  }

  private static long numbersIn(SeparatedRows rows) {
    return rows.opening().stream()
        .flatMap(row -> row.values().stream())
        .filter(NumberReader::isNumber)
        .count();
  }

  boolean hasHeadings() {
    return header.values().stream().anyMatch(heading -> !heading.isEmpty());
  }

  /** Names a column for a message: by its heading, or else by its number. */
  String label(int position) {
    return header.get(position).isEmpty()
        ? "column " + (position + 1)
        : Words.quote(header.get(position));
  }
}
