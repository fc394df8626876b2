package org.topbench.analysis.charts;

import java.util.Optional;
import org.topbench.analysis.tables.Table;

/** Something that can be drawn. Drawing needs fonts, so it is put off until a file is written. */
@FunctionalInterface
public interface Chart {
  Drawing draw();

  /** Draws it at a width in a drawing's units, if it can be, with text of the usual size. */
  default Drawing drawAt(int width) {
    return draw();
  }

  /** Returns the least width at which it can be read. In print it then spans more columns. */
  default int leastWidth() {
    return 0;
  }

  /** Returns the numbers that it shows. */
  default Optional<Table> data() {
    return Optional.empty();
  }

  /** Draws it for a narrow column, if it can be. Rows of categories keep their height. */
  default Drawing drawCompact() {
    return draw();
  }
}
