package org.topbench.instances.text;

import java.io.FilterReader;
import java.io.IOException;

/** Stops a parser that would otherwise gather an endless line or row in memory. */
final class RowLimit extends FilterReader {
  static final int MAX_CHARS = 1_000_000;

  private final TextFile file;
  private long line = 1;
  private int chars;

  RowLimit(TextFile file) {
    super(file.reader());
    this.file = file;
  }

  void startRow(long line) {
    this.line = line;
    chars = 0;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    chars += Math.max(count, 0);
    if (chars > MAX_CHARS) {
      throw file.fault(line, "the row is past the limit of " + MAX_CHARS + " characters");
    }
    return count;
  }
}
