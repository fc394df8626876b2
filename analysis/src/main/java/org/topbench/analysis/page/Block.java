package org.topbench.analysis.page;

import java.util.List;
import org.topbench.analysis.tables.Table;

/** One piece of a chapter. */
sealed interface Block {
  /** Running text. */
  record Paragraph(String text) implements Block {}

  /** Text that keeps its lines, such as a command. */
  record Code(String text) implements Block {}

  /** Charts that stand side by side. */
  record Figures(List<Figure> panels) implements Block {}

  /** A table, and the name of its files. */
  record Tabular(String name, Table table) implements Block {}

  /** A page with scripts of its own, and the name of its file. Its height is in pixels. */
  record Embedded(String name, String caption, String html, int height) implements Block {}

  /** A chapter that stays closed until the reader asks for it. */
  record Details(Chapter chapter) implements Block {}
}
