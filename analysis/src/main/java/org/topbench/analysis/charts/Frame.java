package org.topbench.analysis.charts;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;

/**
 * An XChart XY chart in the report's style. XChart draws the number axes, the grid and the series.
 * It can neither wrap a title nor show a label of more than 20 letters, so titles and the labels of
 * categories are added here.
 */
final class Frame {
  static final int WIDTH = 760;
  static final int HEIGHT = 380;
  static final int COMPACT_WIDTH = 420;
  static final int COMPACT_HEIGHT = 200;
  private static final int PADDING = 8;
  private static final int TICK_LENGTH = 4;
  private static final int RIGHT_MARGIN = 16;
  private static final double LABEL_SHARE = 0.44;
  private static final int TITLE_SPACE = 24;
  private static final int TICK_LABEL_WIDTH = 60;

  private final Axis x;
  private final Axis y;
  private final XYChart chart = new XYChart(WIDTH, HEIGHT);
  private final Canvas canvas = new Canvas();
  private final Recorder recorder = canvas.recorder();
  private int left;
  private int top;

  /** Starts a frame for axes that already include everything that will be drawn. */
  Frame(Axis x, Axis y) {
    this.x = x;
    this.y = y;
    XYStyler style = chart.getStyler();
    Palette.apply(style);
    style.setAxisTitlesVisible(false);
    style.setXAxisLogarithmic(x.isLogarithmic()).setXAxisLogarithmicDecadeOnly(false);
    style.setYAxisLogarithmic(y.isLogarithmic()).setYAxisLogarithmicDecadeOnly(false);
    style
        .setPlotGridVerticalLinesVisible(!x.isCategorical())
        .setPlotGridHorizontalLinesVisible(!y.isCategorical());
    style.setXAxisTicksVisible(!x.isCategorical()).setYAxisTicksVisible(!y.isCategorical());

    style.setYAxisTickLabelsFormattingFunction(
        value -> recorder.expect(y.label(value, Integer.MAX_VALUE)));
    style.setXAxisMin(x.start()).setXAxisMax(x.end()).setYAxisMin(y.start()).setYAxisMax(y.end());
    // Unevenly spaced, since XChart puts its ticks on the data when that is evenly spaced.
    double[] xs = {x.start(), x.start() + (x.end() - x.start()) / Math.PI, x.end()};
    double[] ys = {y.start(), y.start() + (y.end() - y.start()) / Math.PI, y.end()};
    series(xs, ys, SeriesStyle.line(Palette.CLEAR, Canvas.solid(1)));
    for (int row = 0; row < y.labels().size(); row++) {
      series(x.ends(), new double[] {row, row}, SeriesStyle.line(Palette.GRID, Canvas.solid(1)));
    }
  }

  /** Adds a series of at least one point, before {@link #paint}. */
  XYSeries series(double[] xs, double[] ys, SeriesStyle style) {
    return style.addTo(chart, xs, Arrays.stream(ys).map(this::upward).toArray(), null);
  }

  void errorBar(double atX, double[] ends, Color color) {
    double[] middle = {(ends[0] + ends[1]) / 2};
    double[] reach = {(ends[1] - ends[0]) / 2};
    SeriesStyle.line(color, Canvas.solid(1)).addTo(chart, new double[] {atX}, middle, reach);
  }

  /** Draws the key, the axes and the series, and returns the whole figure's height. */
  int paint(Legend legend, int width, int plotHeight) {
    top = legend.draw(canvas, width);
    List<String> rows =
        y.labels().stream()
            .map(row -> Canvas.shortened(row.replace("\n", ", "), LABEL_SHARE * width))
            .toList();
    List<String> title =
        Canvas.wrapped(y.title(), Canvas.TEXT_SIZE, plotHeight - 2.0 * TITLE_SPACE);
    left =
        (title.isEmpty() ? 0 : TITLE_SPACE + (title.size() - 1) * Canvas.LINE_HEIGHT)
            + (rows.isEmpty() ? 0 : (int) Canvas.widest(rows.stream()) + PADDING);
    int room = (width - left) / TICK_LABEL_WIDTH;
    chart
        .getStyler()
        .setXAxisTickLabelsFormattingFunction(value -> recorder.expect(x.label(value, room)));
    recorder.translate(left, top);
    chart.paint(recorder, width - left - RIGHT_MARGIN, plotHeight);
    Rectangle2D area = area();
    for (int row = 0; row < rows.size(); row++) {
      canvas.line(area.getMinX() - TICK_LENGTH, y(row), area.getMinX(), y(row), Palette.MUTED, 1);
      canvas.text(rows.get(row), area.getMinX() - PADDING, y(row), Canvas.RIGHT);
    }
    for (int line = 0; line < title.size(); line++) {
      canvas.upward(
          title.get(line), TITLE_SPACE / 2.0 + 2 + line * Canvas.LINE_HEIGHT, area.getCenterY());
    }
    int bottom = top + plotHeight + (x.isCategorical() ? labelColumns(area.getMaxY()) : 0);
    List<String> below = Canvas.wrapped(x.title(), Canvas.TEXT_SIZE, width - 4.0);
    double centre = Math.min(area.getCenterX(), width - Canvas.widest(below.stream()) / 2 - 2);
    for (int line = 0; line < below.size(); line++) {
      canvas.text(below.get(line), centre, bottom + 9 + line * Canvas.LINE_HEIGHT, Canvas.CENTRE);
    }
    return bottom + (below.isEmpty() ? 0 : TITLE_SPACE + (below.size() - 1) * Canvas.LINE_HEIGHT);
  }

  // Returns the height that the labels need. Crowded labels are thinned out evenly.
  private int labelColumns(double axis) {
    int every =
        (int)
            Math.ceil(
                (Canvas.widest(x.labels().stream().flatMap(String::lines)) + 4) / (x(1) - x(0)));
    int lines = 0;
    for (int column = 0; column < x.labels().size(); column += every) {
      canvas.line(x(column), axis, x(column), axis + TICK_LENGTH, Palette.MUTED, 1);
      List<String> label = x.labels().get(column).lines().toList();
      for (int line = 0; line < label.size(); line++) {
        canvas.text(
            label.get(line), x(column), axis + Canvas.LINE_HEIGHT * (line + 1) - 2, Canvas.CENTRE);
      }
      lines = Math.max(lines, label.size());
    }
    return lines * Canvas.LINE_HEIGHT + 2;
  }

  Canvas canvas() {
    return canvas;
  }

  /** Returns the inside of the axes on the canvas. */
  Rectangle2D area() {
    Rectangle2D area = new Rectangle2D.Double();
    area.setFrameFromDiagonal(x(x.start()), y(y.start()), x(x.end()), y(y.end()));
    return area;
  }

  double x(double value) {
    return left + chart.getScreenXFromChart(value);
  }

  double y(double value) {
    return top + chart.getScreenYFromChart(upward(value));
  }

  private double upward(double value) {
    return y.isCategorical() ? y.start() + y.end() - value : value;
  }
}
