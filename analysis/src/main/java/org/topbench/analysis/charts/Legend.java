package org.topbench.analysis.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.LinkedHashMap;
import java.util.Map;

/** A key in rows above the plot. It wraps, so long names never squeeze the plot. */
final class Legend {
  private static final int SYMBOL_WIDTH = 26;
  private static final int SPACING = 18;
  private static final int ROW_HEIGHT = 20;
  private static final int LEFT_MARGIN = 12;

  /** Draws an entry's symbol, centred on a point. */
  @FunctionalInterface
  interface Symbol {
    void draw(Canvas canvas, double x, double y);
  }

  private final Map<String, Symbol> entries = new LinkedHashMap<>();

  /** Adds an entry, unless its name is empty or already there. */
  void add(String name, Symbol symbol) {
    if (!name.isEmpty()) {
      entries.putIfAbsent(name, symbol);
    }
  }

  void addLine(String name, Color color, BasicStroke stroke) {
    add(
        name,
        (canvas, x, y) -> canvas.stroke(new Line2D.Double(x - 10, y, x + 10, y), color, stroke));
  }

  /** Draws the key at the top of a figure, and returns the height that it took. */
  int draw(Canvas canvas, int width) {
    int rows = 0;
    double x = width;
    for (Map.Entry<String, Symbol> entry : entries.entrySet()) {
      String name = Canvas.shortened(entry.getKey(), width - 2.0 * SYMBOL_WIDTH);
      double entryWidth = SYMBOL_WIDTH + Canvas.width(name, Canvas.TEXT_SIZE);
      if (x + entryWidth > width - 2) {
        rows++;
        x = LEFT_MARGIN;
      }
      double y = rows * ROW_HEIGHT - 6;
      entry.getValue().draw(canvas, x + SYMBOL_WIDTH / 2.0 - 3, y);
      canvas.text(name, x + SYMBOL_WIDTH, y, Canvas.LEFT);
      x += entryWidth + SPACING;
    }
    return rows == 0 ? 0 : rows * ROW_HEIGHT + 2;
  }
}
