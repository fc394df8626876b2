package org.topbench.analysis.charts;

/** Something that can be drawn. Drawing needs fonts, so it is put off until a file is written. */
@FunctionalInterface
public interface Chart {
  Drawing draw();

  /** Draws it for a narrow column, if it can be. Rows of categories keep their height. */
  default Drawing drawCompact() {
    return draw();
  }
}
