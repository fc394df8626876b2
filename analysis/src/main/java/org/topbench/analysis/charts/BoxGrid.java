package org.topbench.analysis.charts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.topbench.analysis.tables.Table;

/**
 * Small box plots by their titles, each with its own scale. They share the key and the axes'
 * titles.
 */
public record BoxGrid(String categoryTitle, String valueTitle, Map<String, BoxPlot> panels)
    implements Chart {
  /** So many panels fill a page. */
  public static final int MOST_PANELS = 24;

  private static final int MOST_IN_A_COLUMN = 6;
  private static final int NARROWEST = 180;
  private static final int PANEL_HEIGHT = 120;
  private static final int MARGIN = 20;

  @Override
  public int leastWidth() {
    return panels.size() > MOST_IN_A_COLUMN ? Frame.WIDTH : 0;
  }

  @Override
  public Optional<Table> data() {
    return Optional.of(BoxPlot.data(List.copyOf(panels.values()), valueTitle));
  }

  @Override
  public Drawing drawAt(int width) {
    int rows = (panels.size() - 1) / Math.max(1, (width - MARGIN) / NARROWEST) + 1;
    int columns = (panels.size() - 1) / rows + 1;
    int each = (width - MARGIN) / columns;
    int height = rows > 2 ? PANEL_HEIGHT : Frame.COMPACT_HEIGHT + PANEL_HEIGHT / 2 * (2 - rows);
    Canvas canvas = new Canvas();
    int first = panels.values().iterator().next().plot(each, true).legend().draw(canvas, width);
    int top = first;
    int place = 0;
    for (Map.Entry<String, BoxPlot> panel : panels.entrySet()) {
      int left = MARGIN + each * (place++ % columns);
      Drawing drawing = panel.getValue().plot(each, true).drawPanel(each, height);
      canvas.add(drawing, left, top + MARGIN - 4);
      canvas.text(
          Canvas.shortened(panel.getKey(), each - MARGIN),
          left + each / 2.0 + 8,
          top + MARGIN / 2.0 + 2,
          Canvas.CENTRE);
      top += place % columns == 0 || place == panels.size() ? drawing.height() + MARGIN - 4 : 0;
    }
    canvas.upward(valueTitle, MARGIN / 2.0, (first + top) / 2.0);
    canvas.text(categoryTitle, (width + MARGIN) / 2.0, top + MARGIN / 2.0, Canvas.CENTRE);
    return canvas.finish(width, top + (categoryTitle.isEmpty() ? 0 : MARGIN));
  }
}
