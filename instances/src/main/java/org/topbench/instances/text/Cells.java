package org.topbench.instances.text;

import java.util.List;

/**
 * One row of separated values.
 *
 * @param line the line on which it begins
 * @param values its cleaned cells, up to the last that is not empty
 * @param width how many cells were written, with the empty ones at its end
 */
public record Cells(long line, List<String> values, int width) {

  public Cells(long line, List<String> values) {
    this(line, values, values.size());
  }

  /** Returns a cell, which is empty past the row's end. */
  public String get(int index) {
    return index >= 0 && index < values.size() ? values.get(index) : "";
  }

  public int size() {
    return values.size();
  }
}
