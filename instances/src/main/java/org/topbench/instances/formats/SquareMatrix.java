package org.topbench.instances.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.text.Cells;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.SeparatedRows;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;

/**
 * A table with a row for each origin and a column for each destination. With names along its top or
 * side, they may come in any order; without, they are in the instance's order.
 */
final class SquareMatrix {
  private static final int OTHER_PLACE = -1;

  private final TextFile file;
  private final SeparatedRows grid;
  private final NumberReader numbers;
  private final int width;
  private final boolean labelsLast;
  private final int labelWidth;
  private final Cells top;
  private NodeNames names;
  private long firstDataLine;

  private SquareMatrix(TextFile file, NodeNames names) {
    this.file = file;
    this.names = names;
    grid = separated(file, names.size());
    numbers = new NumberReader(file, grid.pointByDefault(), this::survey);
    List<Cells> opening = grid.opening();
    if (opening.isEmpty()) {
      throw file.fault("there is no readable row of travel times");
    }
    width = opening.stream().mapToInt(Cells::size).max().orElseThrow();
    Cells sample = opening.get(opening.size() - 1);
    String end = sample.get(width - 1);
    labelsLast = NumberReader.isNumber(sample.get(0)) && isWord(end) && isName(end);
    top = labelFirst(opening.stream().filter(row -> !isTitle(row)).findFirst().orElseThrow());
    firstDataLine = top.line();
    labelWidth = hasRowLabels(labelFirst(sample).get(0)) ? 1 : 0;
  }

  static void read(TextFile file, NodeNames names, double[][] times) {
    new SquareMatrix(file, names).readInto(times);
  }

  /** Picks the separator under which most cells are numbers; a decimal comma must not win. */
  private static SeparatedRows separated(TextFile file, int size) {
    List<SeparatedRows> grids = new ArrayList<>(SeparatedRows.candidates(file));
    grids.add(SeparatedRows.spaced(file));
    return grids.stream().max(Comparator.comparingDouble(g -> fitness(g, size))).orElseThrow();
  }

  private static double fitness(SeparatedRows grid, int size) {
    List<Cells> opening = grid.opening();
    if (opening.isEmpty()) {
      return -1;
    }
    Cells last = opening.get(opening.size() - 1);
    long numeric =
        last.values().stream()
            .filter(cell -> NumberReader.isNumber(cell) || MatrixFormat.isNoRoad(cell))
            .count();
    return (double) Math.min(numeric, size + 1L) / Math.max(last.size(), size);
  }

  private boolean isTitle(Cells row) {
    return row.size() < width
        && row.size() <= 2
        && !NumberReader.isNumber(row.get(0))
        && !isName(row.get(row.size() - 1));
  }

  /** Numbers in the first column are labels only if there is room for them, and no name on top. */
  private boolean hasRowLabels(String firstCell) {
    if (isWord(firstCell)) {
      return true;
    }
    boolean headsTimes = top.size() == width && isWord(top.get(0)) && isWord(top.get(1));
    return width > names.size()
        && !headsTimes
        && (width == names.size() + 1 || !NumberReader.isNumber(top.get(0)));
  }

  private Cells labelFirst(Cells row) {
    if (!labelsLast || row.size() != width) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.values());
    Collections.rotate(cells, 1);
    return new Cells(row.line(), cells);
  }

  private void readInto(double[][] times) {
    grid.opening().stream()
        .filter(row -> row.line() < top.line())
        .forEach(
            row ->
                file.warn(
                    "ignored line "
                        + row.line()
                        + ", above the table: "
                        + Words.quote(String.join(",", row.values()))));
    int[] columns = columns();
    List<String> rowLabels = new ArrayList<>();
    BitSet seen = new BitSet();
    int index = 0;
    for (Cells written : grid) {
      if (written.line() >= firstDataLine) {
        Cells row = labelFirst(written);
        requireFit(row, index, columns.length);
        if (index <= columns.length) {
          rowLabels.add(row.get(0));
        }
        int from = labelWidth == 0 ? columns[index] : place(row.get(0), row.line(), seen);
        for (int column = 0; column < columns.length && from != OTHER_PLACE; column++) {
          if (columns[column] != OTHER_PLACE && columns[column] != from) {
            times[from][columns[column]] = time(row, column + labelWidth);
          }
        }
        index++;
      }
    }
    if (labelWidth == 1) {
      requireAll(seen, "row", rowLabels);
    } else if (index < columns.length) {
      throw file.fault("the matrix has " + index + " rows for its " + columns.length + " columns");
    }
  }

  /** Returns the node of each column of times, and moves past the header if there is one. */
  private int[] columns() {
    List<String> firstCells = new ArrayList<>();
    for (Cells row : grid) {
      if (row.line() >= firstDataLine && firstCells.size() <= width) {
        firstCells.add(labelFirst(row).get(0));
      }
    }
    // A square of times has one row more than it has columns only if that row is a header.
    boolean extraRow = firstCells.size() > Math.max(width - labelWidth, names.size());
    boolean worded = top.values().stream().skip(labelWidth).allMatch(SquareMatrix::isWord);
    if (!extraRow && !worded) {
      return labelWidth == 0 ? IntStream.range(0, names.size()).toArray() : places(firstCells);
    }
    firstDataLine = top.line() + 1;
    // R writes no cell for the corner.
    int corner = top.size() == width ? labelWidth : 0;
    return places(top.values().subList(corner, top.size()));
  }

  private int[] places(List<String> labels) {
    if (countsTheNodes(labels)) {
      names = NodeNames.of(labels);
    }
    BitSet seen = new BitSet();
    int[] nodes = labels.stream().mapToInt(label -> place(label, top.line(), seen)).toArray();
    requireAll(seen, "column", labels);
    List<String> others =
        labels.stream().filter(label -> !isName(label)).map(Words::quote).toList();
    if (!others.isEmpty()) {
      file.note("ignored " + Words.list(others) + ", which the instance lacks");
    }
    return nodes;
  }

  /** Data frames label an unnamed matrix 0, 1, 2 or 1, 2, 3, which only says "in order". */
  private boolean countsTheNodes(List<String> labels) {
    int first = labels.indexOf("0") == 0 ? 0 : 1;
    return labels.size() == names.size()
        && !(names.given() && labels.stream().anyMatch(this::isName))
        && IntStream.range(0, labels.size())
            .allMatch(at -> labels.get(at).equals(Integer.toString(first + at)));
  }

  private int place(String label, long line, BitSet seen) {
    int node = names.find(label).orElse(OTHER_PLACE);
    if (node != OTHER_PLACE) {
      if (seen.get(node)) {
        throw file.fault(line, "the label " + Words.quote(label) + " is a duplicate" + size());
      }
      seen.set(node);
    } else if (!names.given()) {
      throw file.fault(line, names.unknown(label) + size());
    }
    return node;
  }

  /** Times are taken for labels if the matrix is one too large, so the sizes are worth saying. */
  private String size() {
    return " (the matrix has " + width + " columns for " + names.size() + " nodes)";
  }

  private void requireAll(BitSet seen, String kind, List<String> labels) {
    int missing = seen.nextClearBit(0);
    if (missing < names.size()) {
      Optional<String> other = labels.stream().filter(l -> isWord(l) && !isName(l)).findFirst();
      throw file.fault(
          ("the matrix has no " + kind + " for " + Words.quote(names.get(missing)))
              + other.map(label -> ", and " + names.unknown(label)).orElseGet(this::size));
    }
  }

  private void requireFit(Cells row, int index, int columns) {
    // A blank diagonal leaves the last row one cell short.
    int found = row.size() - labelWidth;
    if (found > columns || found < columns - 1) {
      throw file.fault(row.line(), "the row has " + found + " times for " + columns + " nodes");
    }
    // Labelled rows may be more, such as one of totals or of units.
    if (index == columns && labelWidth == 0) {
      throw file.fault(row.line(), "the matrix has more rows than its " + columns + " columns");
    }
  }

  private static boolean isWord(String cell) {
    return !NumberReader.isNumber(cell)
        && !cell.isEmpty()
        && !cell.equals("-")
        && !MatrixFormat.isNoRoad(cell);
  }

  private boolean isName(String cell) {
    return names.find(cell).isPresent();
  }

  private double time(Cells row, int position) {
    String cell = row.get(position);
    if (cell.isEmpty()) {
      throw file.fault(
          row.line(),
          "the time in column " + (position + 1) + " is missing" + MatrixFormat.NO_ROAD);
    }
    return MatrixFormat.isNoRoad(cell)
        ? TravelMatrix.NO_ROAD
        : numbers.amount(cell, 0, row.line(), "a time");
  }

  private void survey(ObjIntConsumer<String> note) {
    for (Cells row : grid) {
      if (row.line() >= firstDataLine) {
        labelFirst(row).values().stream().skip(labelWidth).forEach(cell -> note.accept(cell, 0));
      }
    }
  }
}
