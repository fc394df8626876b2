package org.topbench.analysis.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.topbench.analysis.text.Numbers;

/**
 * An XChart XY chart in the report's style. XChart lays out the plot and draws its linear axes,
 * grid and lines. Category and logarithmic ticks, which it cannot be told to place, are added here.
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

  private final Axis x;
  private final Axis y;
  private final XYChart chart = new XYChart(WIDTH, HEIGHT);
  private final Canvas canvas = new Canvas();
  private int left;
  private int top;
  private double labelWidth;

  /** Starts a frame for axes that already include everything that will be drawn. */
  Frame(Axis x, Axis y) {
    this.x = x;
    this.y = y;
    style(chart.getStyler());
    // Unevenly spaced, since XChart puts its ticks on the data when that is evenly spaced.
    double[] xs = {x.start(), x.start() + (x.end() - x.start()) / Math.PI, x.end()};
    double[] ys = {y.start(), y.start() + (y.end() - y.start()) / Math.PI, y.end()};
    series(xs, ys, Palette.CLEAR, Canvas.solid(1));
  }

  private void style(XYStyler style) {
    style.setLegendVisible(false).setChartTitleVisible(false).setChartPadding(PADDING);
    style.setChartBackgroundColor(Palette.CLEAR).setChartFontColor(Palette.INK);
    style.setPlotBackgroundColor(Palette.CLEAR).setPlotBorderColor(Palette.MUTED);
    style.setPlotContentSize(1);
    style.setPlotMargin(0).setPlotTicksMarksVisible(false).setAxisTicksLineVisible(false);
    style.setPlotGridLinesColor(Palette.GRID).setPlotGridLinesStroke(Canvas.solid(1));
    style.setPlotGridVerticalLinesVisible(x.isLinear());
    style.setPlotGridHorizontalLinesVisible(y.isLinear());
    style.setAxisTickLabelsFont(Canvas.font(Canvas.TEXT_SIZE)).setAxisTickLabelsColor(Palette.INK);
    style.setAxisTickMarksColor(Palette.MUTED).setAxisTickMarkLength(TICK_LENGTH);
    style.setAxisTitlesVisible(false).setAxisTickPadding(TICK_LENGTH + 2);
    style.setYAxisLabelAlignment(XYStyler.TextAlignment.Right);
    style.setXAxisTicksVisible(x.isLinear()).setYAxisTicksVisible(y.isLinear());
    style.setxAxisTickLabelsFormattingFunction(Frame::tickLabel);
    style.setyAxisTickLabelsFormattingFunction(Frame::tickLabel);
    style.setXAxisMin(x.start()).setXAxisMax(x.end()).setYAxisMin(y.start()).setYAxisMax(y.end());
  }

  private static String tickLabel(double value) {
    return Numbers.natural(value).replace('-', '−');
  }

  /** Adds a line through values, before {@link #paint}. A NaN in {@code ys} breaks it. */
  void line(double[] xs, double[] ys, Color color, BasicStroke stroke) {
    series(
        Arrays.stream(xs).map(x::position).toArray(),
        Arrays.stream(ys).map(this::upward).toArray(),
        color,
        stroke);
  }

  private void series(double[] xs, double[] ys, Color color, BasicStroke stroke) {
    if (xs.length > 1) {
      XYSeries series = chart.addSeries("series " + chart.getSeriesMap().size(), xs, ys);
      series.setMarker(SeriesMarkers.NONE).setLineColor(color).setLineStyle(stroke);
    }
  }

  /** Draws the key, the axes and the lines, and returns the whole figure's height. */
  int paint(Legend legend, int width, int plotHeight) {
    top = legend.draw(canvas, width);
    labelWidth = LABEL_SHARE * width;
    double widestLabel =
        y.ticks().stream()
            .mapToDouble(t -> Canvas.width(label(t), Canvas.TEXT_SIZE))
            .max()
            .orElse(0);
    List<String> title = Canvas.wrapped(y.title(), Canvas.TEXT_SIZE, plotHeight);
    left =
        (title.isEmpty() ? 0 : TITLE_SPACE + (title.size() - 1) * Canvas.LINE_HEIGHT)
            + (y.isLinear() ? 0 : (int) widestLabel + PADDING);
    int chartWidth = width - left - RIGHT_MARGIN;
    // The first pass only settles the layout, so that our grid lines can lie below XChart's lines.
    chart.paint(new Canvas().graphics(), chartWidth, plotHeight);
    int bottom = top + plotHeight + horizontalTicks();
    verticalTicks();
    Graphics2D graphics = canvas.graphics();
    graphics.translate(left, top);
    chart.paint(graphics, chartWidth, plotHeight);
    Rectangle2D area = area();
    for (int line = 0; line < title.size(); line++) {
      canvas.upward(
          title.get(line), TITLE_SPACE / 2.0 + 2 + line * Canvas.LINE_HEIGHT, area.getCenterY());
    }
    double half = Canvas.width(x.title(), Canvas.TEXT_SIZE) / 2;
    canvas.text(
        x.title(), Math.min(area.getCenterX(), width - half - 2), bottom + 9, Canvas.CENTRE);
    return bottom + (x.title().isEmpty() ? 0 : TITLE_SPACE);
  }

  private String label(Axis.Tick tick) {
    return Canvas.shortened(tick.label(), labelWidth);
  }

  // Returns the height that the labels need. Crowded labels are thinned out evenly.
  private int horizontalTicks() {
    List<Axis.Tick> ticks = x.ticks();
    Rectangle2D area = area();
    double widest =
        ticks.stream()
            .flatMap(tick -> tick.label().lines())
            .mapToDouble(line -> Canvas.width(line, Canvas.TEXT_SIZE) + 4)
            .max()
            .orElse(0);
    double closest =
        IntStream.range(1, ticks.size())
            .mapToDouble(
                k -> screenX(ticks.get(k).position()) - screenX(ticks.get(k - 1).position()))
            .min()
            .orElse(widest);
    int every = (int) Math.ceil(widest / closest);
    int lines = 0;
    for (int tick = 0; tick < ticks.size(); tick += Math.max(1, every)) {
      double at = screenX(ticks.get(tick).position());
      if (!x.isCategorical()) {
        canvas.line(at, area.getMinY(), at, area.getMaxY(), Palette.GRID, 1);
      }
      canvas.line(at, area.getMaxY(), at, area.getMaxY() + TICK_LENGTH, Palette.MUTED, 1);
      List<String> label = ticks.get(tick).label().lines().toList();
      for (int line = 0; line < label.size(); line++) {
        double below = area.getMaxY() + Canvas.LINE_HEIGHT * (line + 1) - 2;
        canvas.text(label.get(line), at, below, Canvas.CENTRE);
      }
      lines = Math.max(lines, label.size());
    }
    return lines == 0 ? 0 : lines * Canvas.LINE_HEIGHT + 2;
  }

  private void verticalTicks() {
    Rectangle2D area = area();
    for (Axis.Tick tick : y.ticks()) {
      double at = y.isCategorical() ? y(tick.position()) : screenY(tick.position());
      canvas.line(area.getMinX(), at, area.getMaxX(), at, Palette.GRID, 1);
      canvas.line(area.getMinX() - TICK_LENGTH, at, area.getMinX(), at, Palette.MUTED, 1);
      canvas.text(label(tick), area.getMinX() - PADDING, at, Canvas.RIGHT);
    }
  }

  Canvas canvas() {
    return canvas;
  }

  /** Returns the inside of the axes on the canvas. */
  Rectangle2D area() {
    Rectangle2D area = new Rectangle2D.Double();
    area.setFrameFromDiagonal(
        screenX(x.start()), screenY(y.start()), screenX(x.end()), screenY(y.end()));
    return area;
  }

  double x(double value) {
    return screenX(x.position(value));
  }

  double y(double value) {
    return screenY(upward(value));
  }

  private double upward(double value) {
    return y.isCategorical() ? y.start() + y.end() - value : y.position(value);
  }

  private double screenX(double position) {
    return left + chart.getScreenXFromChart(position);
  }

  private double screenY(double position) {
    return top + chart.getScreenYFromChart(position);
  }
}
