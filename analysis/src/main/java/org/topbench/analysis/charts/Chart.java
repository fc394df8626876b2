package org.topbench.analysis.charts;

import java.util.Optional;
import org.topbench.analysis.tables.Table;

/** Something that can be drawn. Drawing needs fonts, so it is put off until a file is written. */
@FunctionalInterface
public interface Chart {
  /** So many series have colours and dashes of their own. */
  int MOST_SERIES = 7;

  /** Draws it at a width in a drawing's units, with text of the usual size. */
  Drawing drawAt(int width);

  default Drawing draw() {
    return drawAt(Frame.WIDTH);
  }

  /** Returns the least width at which it can be read. In print it then spans more columns. */
  default int leastWidth() {
    return 0;
  }

  /** Returns the numbers that it shows. */
  default Optional<Table> data() {
    return Optional.empty();
  }

  /** Draws it for a narrow column. Rows of categories keep their height. */
  default Drawing drawCompact() {
    return drawAt(Frame.COMPACT_WIDTH);
  }
}
