package org.topbench.analysis.charts;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.lines.SeriesLines;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.tables.Table;

/**
 * Lines, steps, bands, points and error bars over two axes. Layers with the same name share one
 * colour and one entry in the key. Points with a coordinate that the axis cannot show are left out.
 */
public final class XyPlot implements Chart {
  private static final int MARKER_SIZE = 7;
  private static final int MOST_MARKED_POINTS = 25;
  private static final int CROWD = 150;
  private static final double BAND_OPACITY = 0.16;
  private static final int CAP = 3;
  private static final double PRINTED_SHAPE = 0.66;
  private static final int BOX_HEIGHT = 13;
  private static final int ROW_HEIGHT = 24;
  private static final int COMPACT_ROW_HEIGHT = 18;
  private static final int AXIS_HEIGHT = 44;

  private final Axis x;
  private final Axis y;
  private final Legend legend = new Legend();
  private final List<String> names = new ArrayList<>();
  private final List<Consumer<Frame>> layers = new ArrayList<>();
  private final List<Consumer<Frame>> overlays = new ArrayList<>();
  private final List<Object[]> data = new ArrayList<>();
  private int boxesInRow = 1;
  private int namedReferences;

  public XyPlot(Axis x, Axis y) {
    this.x = x;
    this.y = y;
  }

  /** Adds a line, with markers if it has few points. An empty name stays out of the key. */
  public XyPlot line(String name, double[] xs, double[] ys) {
    tabulate(name, "line", xs, ys);
    int series = series(name);
    Color color = Palette.color(series);
    return add(
        name,
        xs,
        ys,
        XYSeriesRenderStyle.Line,
        include(xs, ys).length <= MOST_MARKED_POINTS
            ? new SeriesStyle(color, Palette.line(series), Palette.marker(series, MARKER_SIZE))
            : SeriesStyle.line(color, Palette.curve(series)));
  }

  /** Adds a line without markers, such as a fit to the points of that name. */
  public XyPlot curve(String name, double[] xs, double[] ys) {
    tabulate(name, "curve", xs, ys);
    int series = series(name);
    return add(
        name,
        xs,
        ys,
        XYSeriesRenderStyle.Line,
        SeriesStyle.line(Palette.color(series), Palette.curve(series)));
  }

  /** Adds a line that holds each value until the next x, such as a distribution function. */
  public XyPlot steps(String name, double[] xs, double[] ys) {
    tabulate(name, "step", xs, ys);
    int series = series(name);
    return add(
        name,
        xs,
        ys,
        XYSeriesRenderStyle.Step,
        SeriesStyle.line(Palette.color(series), Palette.curve(series)));
  }

  public XyPlot points(String name, double[] xs, double[] ys) {
    tabulate(name, "point", xs, ys);
    int series = series(name);
    boolean crowded = xs.length > CROWD;
    return add(
        name,
        xs,
        ys,
        XYSeriesRenderStyle.Scatter,
        new SeriesStyle(
            Palette.translucent(Palette.color(series), crowded ? 0.5 : 1),
            SeriesLines.NONE,
            Palette.marker(series, crowded ? MARKER_SIZE - 2 : MARKER_SIZE)));
  }

  /** Shades a confidence band in the colour of the line with that name. */
  public XyPlot band(String name, double[] xs, double[] lows, double[] highs) {
    tabulate(name, "low", xs, lows);
    tabulate(name, "high", xs, highs);
    Color color = Palette.translucent(Palette.color(series(name)), BAND_OPACITY);
    return add(
        "",
        outAndBack(xs, xs),
        outAndBack(highs, lows),
        XYSeriesRenderStyle.PolygonArea,
        SeriesStyle.line(color, SeriesLines.NONE));
  }

  private static double[] outAndBack(double[] out, double[] back) {
    return DoubleStream.concat(
            Arrays.stream(out),
            IntStream.range(0, back.length).mapToDouble(i -> back[back.length - 1 - i]))
        .toArray();
  }

  private XyPlot add(
      String name, double[] xs, double[] ys, XYSeriesRenderStyle kind, SeriesStyle style) {
    int[] shown = include(xs, ys);
    legend.add(name, style);
    if (shown.length > 0) {
      layers.add(
          frame ->
              frame
                  .series(pick(xs, shown), pick(ys, shown), style)
                  .setXYSeriesRenderStyle(kind)
                  .setFillColor(style.color()));
    }
    return this;
  }

  /** Adds a point with an error bar. An end that the axis cannot show lies on the plot's edge. */
  public XyPlot verticalInterval(String name, double atX, Interval interval) {
    tabulate(name, "low", new double[] {atX}, new double[] {interval.low()});
    tabulate(name, "high", new double[] {atX}, new double[] {interval.high()});
    Color color = Palette.color(series(name));
    if (include(new double[] {atX, atX}, new double[] {interval.low(), interval.high()}).length
        > 0) {
      layers.add(
          frame ->
              frame.errorBar(
                  atX,
                  Math.max(y.start(), interval.low()),
                  Math.min(y.end(), interval.high()),
                  color));
    }
    return points(name, new double[] {atX}, new double[] {interval.estimate()});
  }

  /** Adds a point with a horizontal error bar, as in one row of a forest plot. */
  public XyPlot horizontalInterval(String name, Interval interval, double atY) {
    tabulate(name, "low", new double[] {interval.low()}, new double[] {atY});
    tabulate(name, "high", new double[] {interval.high()}, new double[] {atY});
    SeriesStyle bar =
        new SeriesStyle(
            Palette.color(series(name)),
            Canvas.solid(1.3),
            SeriesStyle.marker(
                (graphics, atX, at) ->
                    graphics.fill(new Rectangle2D.Double(atX - 0.65, at - CAP, 1.3, 2 * CAP))));
    double[] ys = {atY, atY};
    if (include(new double[] {interval.low(), interval.high()}, ys).length > 0) {
      layers.add(
          frame ->
              frame.series(
                  new double[] {
                    Math.max(x.start(), interval.low()), Math.min(x.end(), interval.high())
                  },
                  ys,
                  bar));
    }
    return points(name, new double[] {interval.estimate()}, new double[] {atY});
  }

  /**
   * Adds a grey reference line, such as zero or a ceiling. Named ones are dashed and solid in turn.
   */
  public XyPlot horizontalLine(String name, double atY) {
    y.including(atY);
    return reference(name, () -> new Line2D.Double(x.start(), atY, x.end(), atY));
  }

  public XyPlot verticalLine(String name, double atX) {
    x.including(atX);
    return reference(name, () -> new Line2D.Double(atX, y.start(), atX, y.end()));
  }

  /** Adds the dashed line on which x equals y. */
  public XyPlot diagonal(String name, double from, double to) {
    include(new double[] {from, to}, new double[] {from, to});
    return reference(name, () -> new Line2D.Double(from, from, to, to));
  }

  private XyPlot reference(String name, Supplier<Line2D> ends) {
    boolean second = !name.isBlank() && namedReferences++ % 2 == 1;
    SeriesStyle style =
        SeriesStyle.line(Palette.MUTED, second ? Canvas.solid(1.2) : Canvas.dashed(1.2, 5, 4));
    legend.add(name, style);
    layers.add(
        0,
        frame -> {
          Line2D line = ends.get();
          if (x.shows(line.getX1()) && y.shows(line.getY1())) {
            frame.series(
                new double[] {line.getX1(), line.getX2()},
                new double[] {line.getY1(), line.getY2()},
                style);
          }
        });
    return this;
  }

  /** Adds marks of another kind of chart, which has widened the axes for them. */
  void overlay(Consumer<Frame> marks) {
    overlays.add(marks);
  }

  /** Makes each row of categories high enough for so many boxes. */
  void widenRows(int boxes) {
    boxesInRow = boxes;
  }

  private void tabulate(String series, String kind, double[] xs, double[] ys) {
    for (int at = 0; at < xs.length; at++) {
      data.add(new Object[] {series, kind, x.cell(xs[at]), y.cell(ys[at])});
    }
  }

  @Override
  public Optional<Table> data() {
    Table table =
        new Table("", "").text("Series").text("Kind").number(x.heading()).number(y.heading());
    data.forEach(table::row);
    return Optional.of(table);
  }

  @Override
  public Drawing drawAt(int width) {
    return draw(
        legend,
        width,
        Math.max(
            Frame.COMPACT_HEIGHT,
            (int) Math.min(width * PRINTED_SHAPE, (width + Frame.WIDTH) / 4.0)),
        width < Frame.WIDTH ? COMPACT_ROW_HEIGHT : ROW_HEIGHT);
  }

  Legend legend() {
    return legend;
  }

  int series(String name) {
    if (!names.contains(name)) {
      names.add(name);
    }
    return names.indexOf(name);
  }

  private int[] include(double[] xs, double[] ys) {
    int[] shown =
        IntStream.range(0, xs.length).filter(i -> x.shows(xs[i]) && y.shows(ys[i])).toArray();
    for (int i : shown) {
      x.including(xs[i]);
      y.including(ys[i]);
    }
    return shown;
  }

  private static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }

  @Override
  public Drawing draw() {
    return draw(legend, Frame.WIDTH, Frame.HEIGHT, ROW_HEIGHT);
  }

  @Override
  public Drawing drawCompact() {
    return draw(legend, Frame.COMPACT_WIDTH, Frame.COMPACT_HEIGHT, COMPACT_ROW_HEIGHT);
  }

  /** Draws it without its key. */
  Drawing drawPanel(int width, int height) {
    return draw(new Legend(), width, height, ROW_HEIGHT);
  }

  private Drawing draw(Legend key, int width, int plotHeight, int rowHeight) {
    Frame frame = new Frame(x, y);
    layers.forEach(layer -> layer.accept(frame));
    // XChart gives up on an axis that is shorter than its spacing of ticks.
    int rowsHeight =
        Math.max(y.labels().size(), 4)
                * Math.max(
                    boxesInRow * BOX_HEIGHT, y.labels().size() > 12 ? rowHeight : rowHeight + 10)
            + AXIS_HEIGHT;
    int height = frame.paint(key, width, y.isCategorical() ? rowsHeight : plotHeight);
    overlays.forEach(overlay -> overlay.accept(frame));
    return frame.canvas().finish(width, height);
  }
}
