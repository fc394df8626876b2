package org.topbench.analysis.charts;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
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
  private final Table data;
  private int boxesInRow = 1;
  private int namedReferences;

  public XyPlot(Axis x, Axis y) {
    this.x = x;
    this.y = y;
    data = new Table("", "").text("Series").text("Kind").number(x.heading()).number(y.heading());
  }

  /** Adds a line, with markers if it has few points. An empty name stays out of the key. */
  public XyPlot line(String name, double[] xs, double[] ys) {
    int series = series(name);
    SeriesStyle marked =
        new SeriesStyle(
            Palette.color(series), Palette.line(series), Palette.marker(series, MARKER_SIZE));
    return add(
        name,
        "line",
        xs,
        ys,
        include(xs, ys).length <= MOST_MARKED_POINTS ? marked : unmarked(name));
  }

  /** Adds a line without markers, such as a fit to the points of that name. */
  public XyPlot curve(String name, double[] xs, DoubleUnaryOperator function) {
    return add(name, "curve", xs, Arrays.stream(xs).map(function).toArray(), unmarked(name));
  }

  /** Adds a line that holds each value until the next x, such as a distribution function. */
  public XyPlot steps(String name, double[] xs, DoubleUnaryOperator function) {
    return add(name, "step", xs, Arrays.stream(xs).map(function).toArray(), unmarked(name));
  }

  private SeriesStyle unmarked(String name) {
    return SeriesStyle.line(Palette.color(series(name)), Palette.curve(series(name)));
  }

  public XyPlot points(String name, double[] xs, double[] ys) {
    int series = series(name);
    boolean crowded = xs.length > CROWD;
    Color color = Palette.translucent(Palette.color(series), crowded ? 0.5 : 1);
    Marker marker = Palette.marker(series, crowded ? MARKER_SIZE - 2 : MARKER_SIZE);
    return add(name, "point", xs, ys, new SeriesStyle(color, SeriesLines.NONE, marker));
  }

  /** Shades a confidence band in the colour of the line with that name. */
  public XyPlot band(String name, double[] xs, double[] lows, double[] highs) {
    tabulate(name, "low", xs, lows);
    tabulate(name, "high", xs, highs);
    Color color = Palette.translucent(Palette.color(series(name)), BAND_OPACITY);
    SeriesStyle style = SeriesStyle.line(color, SeriesLines.NONE);
    layer(outAndBack(xs, xs), outAndBack(highs, lows), XYSeriesRenderStyle.PolygonArea, style);
    return this;
  }

  private static double[] outAndBack(double[] out, double[] back) {
    return DoubleStream.concat(
            Arrays.stream(out),
            IntStream.range(0, back.length).mapToDouble(i -> back[back.length - 1 - i]))
        .toArray();
  }

  /** Adds a series to the plot, the key and the data, which call it by its kind. */
  private XyPlot add(String name, String kind, double[] xs, double[] ys, SeriesStyle style) {
    tabulate(name, kind, xs, ys);
    legend.add(name, style);
    layer(xs, ys, kind.equals("step") ? XYSeriesRenderStyle.Step : XYSeriesRenderStyle.Line, style);
    return this;
  }

  private void layer(double[] xs, double[] ys, XYSeriesRenderStyle render, SeriesStyle style) {
    int[] shown = include(xs, ys);
    if (shown.length > 0) {
      layers.add(
          frame ->
              frame
                  .series(pick(xs, shown), pick(ys, shown), style)
                  .setXYSeriesRenderStyle(render)
                  .setFillColor(style.color()));
    }
  }

  /** Adds a point with an error bar. An end that the axis cannot show lies on the plot's edge. */
  public XyPlot verticalInterval(String name, double atX, Interval interval) {
    Color color = Palette.color(series(name));
    if (addEnds(name, new double[] {atX, atX}, new double[] {interval.low(), interval.high()})) {
      layers.add(frame -> frame.errorBar(atX, y.clamped(interval), color));
    }
    return points(name, new double[] {atX}, new double[] {interval.estimate()});
  }

  /** Adds a point with a horizontal error bar, as in one row of a forest plot. */
  public XyPlot horizontalInterval(String name, Interval interval, double atY) {
    Marker cap =
        SeriesStyle.marker(
            (graphics, atX, at) ->
                graphics.fill(new Rectangle2D.Double(atX - 0.65, at - CAP, 1.3, 2 * CAP)));
    SeriesStyle bar = new SeriesStyle(Palette.color(series(name)), Canvas.solid(1.3), cap);
    double[] ys = {atY, atY};
    if (addEnds(name, new double[] {interval.low(), interval.high()}, ys)) {
      layers.add(frame -> frame.series(x.clamped(interval), ys, bar));
    }
    return points(name, new double[] {interval.estimate()}, new double[] {atY});
  }

  /** Adds an interval's ends to the data and the axes, and returns whether either can be shown. */
  private boolean addEnds(String name, double[] xs, double[] ys) {
    data.row(name, "low", x.cell(xs[0]), y.cell(ys[0]));
    data.row(name, "high", x.cell(xs[1]), y.cell(ys[1]));
    return include(xs, ys).length > 0;
  }

  /**
   * Adds a grey reference line, such as zero or a ceiling. Named ones are dashed and solid in turn.
   */
  public XyPlot horizontalLine(String name, double atY) {
    y.including(atY);
    return reference(name, x::ends, () -> new double[] {atY, atY});
  }

  public XyPlot verticalLine(String name, double atX) {
    x.including(atX);
    return reference(name, () -> new double[] {atX, atX}, y::ends);
  }

  /** Adds the dashed line on which x equals y. */
  public XyPlot diagonal(String name, double from, double to) {
    double[] ends = {from, to};
    include(ends, ends);
    return reference(name, () -> ends, () -> ends);
  }

  private XyPlot reference(String name, Supplier<double[]> xs, Supplier<double[]> ys) {
    boolean second = !name.isBlank() && namedReferences++ % 2 == 1;
    SeriesStyle style =
        SeriesStyle.line(Palette.MUTED, second ? Canvas.solid(1.2) : Canvas.dashed(1.2, 5, 4));
    legend.add(name, style);
    if (x.shows(xs.get()[0]) && y.shows(ys.get()[0])) {
      layers.add(0, frame -> frame.series(xs.get(), ys.get(), style));
    }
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
      data.row(series, kind, x.cell(xs[at]), y.cell(ys[at]));
    }
  }

  @Override
  public Optional<Table> data() {
    return Optional.of(data);
  }

  @Override
  public Drawing drawAt(int width) {
    int height = (int) Math.min(width * PRINTED_SHAPE, (width + Frame.WIDTH) / 4.0);
    return draw(legend, width, Math.max(Frame.COMPACT_HEIGHT, height));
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
  public Drawing drawCompact() {
    return draw(legend, Frame.COMPACT_WIDTH, Frame.COMPACT_HEIGHT);
  }

  /** Draws it without its key. */
  Drawing drawPanel(int width, int height) {
    return draw(new Legend(), width, height);
  }

  private Drawing draw(Legend key, int width, int plotHeight) {
    int rowHeight = width < Frame.WIDTH ? COMPACT_ROW_HEIGHT : ROW_HEIGHT;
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
