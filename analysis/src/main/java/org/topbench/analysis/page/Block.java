package org.topbench.analysis.page;

import org.topbench.analysis.charts.Chart;
import org.topbench.analysis.tables.Table;

/** One piece of a chapter. */
sealed interface Block {
  /** Running text. */
  record Paragraph(String text) implements Block {}

  /** Text that keeps its lines, such as a command. */
  record Code(String text) implements Block {}

  /** A chart, and the name of its files. */
  record Figure(String name, String caption, Chart chart) implements Block {}

  /** A table, and the name of its files. */
  record Tabular(String name, Table table) implements Block {}

  /** A chapter that stays closed until the reader asks for it. */
  record Details(Chapter chapter) implements Block {}
}
