package org.topbench.analysis.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * How XChart draws a series, in the plot and in the legend.
 *
 * @param color of its line and its markers
 * @param line or {@code SeriesLines.NONE}
 * @param marker or {@code SeriesMarkers.NONE}
 */
record SeriesStyle(Color color, BasicStroke line, Marker marker) {
  /** Paints a symbol that XChart lacks, centred on a point. */
  @FunctionalInterface
  interface Symbol {
    void paint(Graphics2D graphics, double x, double y);
  }

  static SeriesStyle line(Color color, BasicStroke line) {
    return new SeriesStyle(color, line, SeriesMarkers.NONE);
  }

  static SeriesStyle symbol(Color color, Symbol symbol) {
    return new SeriesStyle(color, SeriesLines.NONE, marker(symbol));
  }

  /** Returns a symbol that fills a shape around the origin. */
  static SeriesStyle filled(Color color, Shape shape) {
    return symbol(color, (graphics, x, y) -> graphics.fill(Canvas.moved(shape, x, y)));
  }

  /** Returns a marker that keeps its own size. */
  static Marker marker(Symbol symbol) {
    return new Marker() {
      @Override
      public void paint(Graphics2D graphics, double x, double y, int size) {
        symbol.paint(graphics, x, y);
      }
    };
  }

  XYSeries addTo(XYChart chart, double[] xs, double[] ys, double @Nullable [] errors) {
    XYSeries series =
        chart.addSeries(String.valueOf(chart.getSeriesCollection().size()), xs, ys, errors);
    series.setMarker(marker).setMarkerColor(color).setLineColor(color).setLineStyle(line);
    return series;
  }
}
