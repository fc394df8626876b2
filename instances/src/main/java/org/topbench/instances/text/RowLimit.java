package org.topbench.instances.text;

import java.io.FilterReader;
import java.io.IOException;
import java.util.function.LongSupplier;

/** Stops a parser that would otherwise gather an endless row, or wade through endless ones. */
final class RowLimit extends FilterReader {
  static final int MAX_CHARS = 1_000_000;

  // A spreadsheet may export all its 2^20 rows, used or not.
  private static final int MAX_BLANK_ROWS = 1 << 20;
  // The longest file is a list of all the trips of the largest matrix.
  private static final int MAX_LINES = 6_500_000;

  private final TextFile file;
  private LongSupplier line = () -> 1;
  private long chars;
  private int blankRows;

  RowLimit(TextFile file) {
    super(file.reader());
    this.file = file;
  }

  /** Lets text of any length pass, until the next value. */
  void lift() {
    chars = Integer.MIN_VALUE;
  }

  void startValue(LongSupplier line) {
    this.line = line;
    chars = 0;
  }

  void startRow(long line) {
    this.line = () -> line;
    chars = 0;
    if (line > MAX_LINES) {
      throw file.fault("the file is past the limit of " + MAX_LINES + " lines");
    }
  }

  void countBlankRow() {
    if (++blankRows > MAX_BLANK_ROWS) {
      throw file.fault("the file is past the limit of " + MAX_BLANK_ROWS + " blank rows");
    }
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    chars += Math.max(count, 0);
    if (chars > MAX_CHARS) {
      throw file.fault(
          line.getAsLong(), "the row is past the limit of " + MAX_CHARS + " characters");
    }
    return count;
  }
}
