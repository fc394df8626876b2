package org.topbench.instances.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.text.Cells;
import org.topbench.instances.text.Grid;
import org.topbench.instances.text.Numbers;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;

/**
 * A table with a row for each origin and a column for each destination. With names along its top or
 * side, they may come in any order; without, they are in the instance's order.
 */
final class SquareMatrix {
  private static final int OTHER_PLACE = -1;

  private final TextFile file;
  private final NodeNames names;
  private final Grid grid;
  private final List<Cells> rows;
  private final Numbers numbers;
  private final int labelWidth;
  private Optional<Cells> header = Optional.empty();

  private SquareMatrix(TextFile file, NodeNames names) {
    this.file = file;
    this.names = names;
    grid = separated(file, names.size());
    List<Cells> opening = grid.opening();
    int widest = opening.stream().mapToInt(Cells::size).max().orElse(0);
    if (widest == 0) {
      file.lines().forEach(readOnlyForItsFault -> {});
      throw file.fault("the file has no travel times");
    }
    // A title is narrow. A row may lack its label or, with a blank diagonal, its last cell.
    rows = opening.stream().dropWhile(row -> isTitle(row, widest)).toList();
    numbers = new Numbers(file, grid.pointByDefault(), this::survey);
    labelWidth = hasRowLabels(widest) ? 1 : 0;
  }

  static void read(TextFile file, NodeNames names, double[][] times) {
    new SquareMatrix(file, names).readInto(times);
  }

  /** Picks the separator under which most cells are numbers; a decimal comma must not win. */
  private static Grid separated(TextFile file, int size) {
    List<Grid> grids = new ArrayList<>(Grid.candidates(file));
    grids.add(Grid.spaced(file));
    return grids.stream().max(Comparator.comparingDouble(g -> fitness(g, size))).orElseThrow();
  }

  private static double fitness(Grid grid, int size) {
    List<Cells> opening = grid.opening();
    if (opening.isEmpty()) {
      return -1;
    }
    Cells last = opening.get(opening.size() - 1);
    long numeric = last.values().stream().filter(Numbers::isNumber).count();
    return (double) Math.min(numeric, size + 1L) / Math.max(last.size(), size);
  }

  private boolean isTitle(Cells row, int widest) {
    return row.size() < widest
        && row.size() <= 2
        && !Numbers.isNumber(row.get(0))
        && names.find(row.get(row.size() - 1)).isEmpty();
  }

  private boolean hasRowLabels(int widest) {
    Cells last = rows.get(rows.size() - 1);
    return !Numbers.isNumber(last.get(0)) && !last.get(0).isEmpty() && widest > 1
        || widest > names.size() && !Numbers.isNumber(rows.get(0).get(0))
        || widest == names.size() + 1 && names.find(last.get(0)).isPresent();
  }

  private void readInto(double[][] times) {
    long rowCount = countRows();
    int[] columns = columns(rowCount);
    BitSet seen = new BitSet();
    int index = 0;
    for (Cells row : grid) {
      if (!isData(row)) {
        continue;
      }
      requireWidth(row, columns.length);
      if (labelWidth == 0 && index == columns.length) {
        throw file.fault(row.line(), "the matrix has more rows than its " + index + " columns");
      }
      int from = labelWidth == 0 ? columns[index] : place(row.get(0), row.line(), seen);
      index++;
      for (int column = 0; column < columns.length && from != OTHER_PLACE; column++) {
        if (columns[column] != OTHER_PLACE && columns[column] != from) {
          times[from][columns[column]] = time(row, column + labelWidth);
        }
      }
    }
    if (index < names.size()) {
      throw file.fault("the matrix has " + index + " rows for " + names.size() + " nodes");
    }
  }

  private boolean isData(Cells row) {
    return row.line() >= rows.get(0).line() && row.line() > header.map(Cells::line).orElse(0L);
  }

  private long countRows() {
    long count = 0;
    for (Cells row : grid) {
      count += isData(row) ? 1 : 0;
    }
    return count;
  }

  /** Returns the node of each column of times. */
  private int[] columns(long rowCount) {
    Cells top = rows.get(0);
    List<String> labels = top.values();
    boolean named =
        labels.stream().skip(labelWidth).anyMatch(SquareMatrix::isWord)
                && labels.stream().skip(labelWidth).noneMatch(this::isBareTime)
            || rowCount > names.size()
                && labels.stream().filter(this::isName).count() >= names.size()
            || labelWidth == 1 && top.get(0).isEmpty();
    if (!named) {
      return labelWidth == 0 ? IntStream.range(0, names.size()).toArray() : columnsLikeRows();
    }
    header = Optional.of(top);
    // R writes no cell for the corner.
    boolean corner = labelWidth == 1 && !(isName(top.get(0)) && top.size() == rowCount - 1);
    return places(labels.subList(corner ? 1 : 0, labels.size()), top.line());
  }

  private static boolean isWord(String cell) {
    return !Numbers.isNumber(cell) && cell.chars().anyMatch(Character::isLetterOrDigit);
  }

  private boolean isName(String cell) {
    return names.find(cell).isPresent();
  }

  private boolean isBareTime(String cell) {
    return Numbers.isNumber(cell) && !(names.given() && isName(cell));
  }

  private int[] columnsLikeRows() {
    List<String> labels = new ArrayList<>();
    for (Cells row : grid) {
      if (isData(row) && labels.size() <= row.size()) {
        labels.add(row.get(0));
      }
    }
    return places(labels, rows.get(0).line());
  }

  private int[] places(List<String> labels, long line) {
    BitSet seen = new BitSet();
    int[] nodes = labels.stream().mapToInt(label -> place(label, line, seen)).toArray();
    int missing = seen.nextClearBit(0);
    if (missing < names.size()) {
      throw file.fault(line, "the matrix has no column for " + Words.quote(names.get(missing)));
    }
    return nodes;
  }

  private int place(String label, long line, BitSet seen) {
    int node = names.find(label).orElse(OTHER_PLACE);
    if (node == OTHER_PLACE && !names.given()) {
      throw file.fault(line, names.unknown(label));
    }
    if (node != OTHER_PLACE) {
      if (seen.get(node)) {
        throw file.fault(line, "the name " + Words.quote(label) + " is a duplicate");
      }
      seen.set(node);
    }
    return node;
  }

  private void requireWidth(Cells row, int columns) {
    int found = row.size() - labelWidth;
    if (found > columns || found < columns - 1) {
      throw file.fault(row.line(), "the row has " + found + " times for " + columns + " nodes");
    }
  }

  private double time(Cells row, int position) {
    String cell = row.get(position);
    if (cell.isEmpty()) {
      throw file.fault(
          row.line(),
          "the time in column " + (position + 1) + " is missing" + MatrixFormat.NO_ROAD);
    }
    return numbers.amount(cell, 0, row.line(), "a time");
  }

  private void survey(ObjIntConsumer<String> note) {
    for (Cells row : grid) {
      if (isData(row)) {
        row.values().stream().skip(labelWidth).forEach(cell -> note.accept(cell, 0));
      }
    }
  }
}
