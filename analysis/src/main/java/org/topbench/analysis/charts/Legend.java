package org.topbench.analysis.charts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;

/** A key above the plot. XChart's legend does not wrap, so each row is a legend of its own. */
final class Legend {
  private static final int SYMBOL_WIDTH = 22;
  private static final int PADDING = 5;
  private static final int ROW_HEIGHT = 20;

  private final Map<String, SeriesStyle> entries = new LinkedHashMap<>();

  /** Adds an entry, unless its name is blank or already there. */
  void add(String name, SeriesStyle style) {
    if (!name.isBlank()) {
      entries.putIfAbsent(name, style);
    }
  }

  /** Draws the key at the top of a figure, and returns the height that it took. */
  int draw(Canvas canvas, int width) {
    List<String> left = new ArrayList<>(entries.keySet());
    int top = 0;
    for (; !left.isEmpty(); top += ROW_HEIGHT) {
      XYChart row = new XYChart(width, ROW_HEIGHT);
      Recorder recorder = canvas.recorder();
      for (double x = PADDING; !left.isEmpty(); ) {
        String label =
            recorder.expect(Canvas.shortened(left.get(0), width - 3.0 * SYMBOL_WIDTH), " n");
        x += SYMBOL_WIDTH + 2 * PADDING + Canvas.width(label, Canvas.TEXT_SIZE);
        if (x > width && !row.getSeriesCollection().isEmpty()) {
          break;
        }
        Objects.requireNonNull(entries.get(left.remove(0)))
            .addTo(row, new double[1], new double[] {Double.NaN}, null)
            .setLabel(label);
      }
      XYStyler style = row.getStyler();
      Palette.apply(style);
      style
          .setAxisTicksVisible(false)
          .setPlotGridLinesVisible(false)
          .setYAxisMin(0.0)
          .setYAxisMax(1.0);
      style.setPlotBorderVisible(false).setChartPadding(0).setLegendVisible(true);
      style
          .setLegendPosition(Styler.LegendPosition.InsideNW)
          .setLegendLayout(Styler.LegendLayout.Horizontal);
      style
          .setLegendPadding(PADDING)
          .setLegendSeriesLineLength(SYMBOL_WIDTH)
          .setMarkerSize(ROW_HEIGHT);
      recorder.translate(0, top - 7);
      recorder.alignLabels(top + ROW_HEIGHT - 1.5);
      // XChart cuts a name at 45% of the chart's width.
      row.paint(recorder, 3 * width, 3 * ROW_HEIGHT);
    }
    return top;
  }
}
