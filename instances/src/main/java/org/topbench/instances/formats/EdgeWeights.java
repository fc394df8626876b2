package org.topbench.instances.formats;

import java.util.Locale;
import org.topbench.instances.text.Line;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;

/** Fills a matrix from TSPLIB's stream of weights, in any of its nine orders. */
final class EdgeWeights {
  private final TextFile file;
  private final double[][] matrix;
  private final boolean below;
  private final boolean above;
  private final boolean diagonal;
  private int row;
  private int column = -1;

  EdgeWeights(TextFile file, Line format, int size) {
    String name = format.text().toUpperCase(Locale.ROOT);
    boolean full = name.equals("FULL_MATRIX");
    if (!full && !name.matches("(UPPER|LOWER)_(DIAG_)?(ROW|COL)")) {
      throw file.fault(format.number(), "unknown EDGE_WEIGHT_FORMAT " + Words.quote(name));
    }
    this.file = file;
    // One triangle by columns is the other one by rows.
    boolean upperByRows = name.startsWith("UPPER") == name.endsWith("ROW");
    above = full || upperByRows;
    below = full || !upperByRows;
    diagonal = full || name.contains("DIAG");
    matrix = MatrixFormat.blank(file, size);
    advance();
  }

  void add(double weight, long line) {
    if (row == matrix.length) {
      throw file.fault(line, "there are more weights than DIMENSION " + row + " calls for");
    }
    matrix[row][column] = weight;
    if (above != below) {
      matrix[column][row] = weight;
    }
    advance();
  }

  private void advance() {
    do {
      if (++column == matrix.length) {
        column = 0;
        row++;
      }
    } while (row < matrix.length && !(column == row ? diagonal : column > row ? above : below));
  }

  double[][] finish() {
    if (row < matrix.length) {
      throw file.fault(
          "EDGE_WEIGHT_SECTION ends in row " + (row + 1) + ", but DIMENSION is " + matrix.length);
    }
    return matrix;
  }
}
