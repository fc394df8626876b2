package org.topbench.analysis.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.topbench.analysis.statistics.Interval;

/**
 * Lines, steps, bands, points and error bars over two axes. Layers with the same name share one
 * colour and one entry in the key. Points with a coordinate that the axis cannot show are left out.
 */
public final class XyPlot implements Chart {
  private static final double MARKER_RADIUS = 3.4;
  private static final int MOST_MARKED_POINTS = 25;
  private static final int CROWD = 150;
  private static final double BAND_OPACITY = 0.16;
  private static final int CAP = 3;
  private static final int ROW_HEIGHT = 24;
  private static final int COMPACT_ROW_HEIGHT = 18;
  private static final int AXIS_HEIGHT = 44;

  private final Axis x;
  private final Axis y;
  private final Legend legend = new Legend();
  private final List<String> names = new ArrayList<>();
  private final List<Consumer<Frame>> lines = new ArrayList<>();
  private final List<Consumer<Frame>> overlays = new ArrayList<>();

  public XyPlot(Axis x, Axis y) {
    this.x = x;
    this.y = y;
  }

  /** Adds a line, with markers if it has few points. An empty name stays out of the key. */
  public XyPlot line(String name, double[] xs, double[] ys) {
    int series = series(name);
    int[] shown = include(xs, ys);
    boolean marked = shown.length <= MOST_MARKED_POINTS;
    if (marked) {
      legend.add(
          name,
          (canvas, atX, atY) -> {
            canvas.stroke(
                new Line2D.Double(atX - 10, atY, atX + 10, atY),
                Palette.color(series),
                Palette.line(series));
            canvas.fill(Canvas.marker(series, atX, atY, MARKER_RADIUS), Palette.color(series));
          });
      points(name, xs, ys);
    }
    return curve(
        name,
        pick(xs, shown),
        pick(ys, shown),
        marked ? Palette.line(series) : Palette.curve(series));
  }

  /** Adds a line that holds each value until the next x, such as a distribution function. */
  public XyPlot steps(String name, double[] xs, double[] ys) {
    int[] shown = include(xs, ys);
    int corners = Math.max(0, 2 * shown.length - 1);
    return curve(
        name,
        IntStream.range(0, corners).mapToDouble(i -> xs[shown[(i + 1) / 2]]).toArray(),
        IntStream.range(0, corners).mapToDouble(i -> ys[shown[i / 2]]).toArray(),
        Palette.curve(series(name)));
  }

  private XyPlot curve(String name, double[] xs, double[] ys, BasicStroke stroke) {
    Color color = Palette.color(series(name));
    legend.addLine(name, color, stroke);
    lines.add(frame -> frame.line(xs, ys, color, stroke));
    return this;
  }

  public XyPlot points(String name, double[] xs, double[] ys) {
    int series = series(name);
    int[] shown = include(xs, ys);
    boolean crowded = shown.length > CROWD;
    Color color = Palette.translucent(Palette.color(series), crowded ? 0.5 : 1);
    double radius = crowded ? MARKER_RADIUS - 1 : MARKER_RADIUS;
    legend.add(
        name,
        (canvas, atX, atY) -> canvas.fill(Canvas.marker(series, atX, atY, MARKER_RADIUS), color));
    overlays.add(
        frame -> {
          for (int i : shown) {
            frame
                .canvas()
                .fill(Canvas.marker(series, frame.x(xs[i]), frame.y(ys[i]), radius), color);
          }
        });
    return this;
  }

  /** Shades a confidence band in the colour of the line with that name. */
  public XyPlot band(String name, double[] xs, double[] lows, double[] highs) {
    Color color = Palette.translucent(Palette.color(series(name)), BAND_OPACITY);
    int[] upper = include(xs, highs);
    int[] lower = include(xs, lows);
    if (upper.length > 0) {
      overlays.add(
          frame -> {
            Path2D band = new Path2D.Double();
            band.moveTo(frame.x(xs[upper[0]]), frame.y(highs[upper[0]]));
            Arrays.stream(upper).forEach(i -> band.lineTo(frame.x(xs[i]), frame.y(highs[i])));
            for (int i = lower.length - 1; i >= 0; i--) {
              band.lineTo(frame.x(xs[lower[i]]), frame.y(lows[lower[i]]));
            }
            frame.canvas().fill(band, color);
          });
    }
    return this;
  }

  /** Adds a point with a vertical error bar. */
  public XyPlot verticalInterval(String name, double atX, Interval interval) {
    bar(name, new double[] {atX, atX}, new double[] {interval.low(), interval.high()}, CAP, 0);
    return points(name, new double[] {atX}, new double[] {interval.estimate()});
  }

  /** Adds a point with a horizontal error bar, as in one row of a forest plot. */
  public XyPlot horizontalInterval(String name, Interval interval, double atY) {
    bar(name, new double[] {interval.low(), interval.high()}, new double[] {atY, atY}, 0, CAP);
    return points(name, new double[] {interval.estimate()}, new double[] {atY});
  }

  private void bar(String name, double[] xs, double[] ys, int capX, int capY) {
    Color color = Palette.color(series(name));
    int[] ends = include(xs, ys);
    if (ends.length == 0) {
      return;
    }
    overlays.add(
        frame -> {
          // An end that a logarithmic axis cannot show runs off the plot, without a cap.
          Rectangle2D area = frame.area();
          double fromX = Double.isFinite(frame.x(xs[0])) ? frame.x(xs[0]) : area.getMinX();
          double fromY = Double.isFinite(frame.y(ys[0])) ? frame.y(ys[0]) : area.getMaxY();
          int last = ends[ends.length - 1];
          frame.canvas().line(fromX, fromY, frame.x(xs[last]), frame.y(ys[last]), color, 1.3);
          for (int end : ends) {
            double atX = frame.x(xs[end]);
            double atY = frame.y(ys[end]);
            frame.canvas().line(atX - capX, atY - capY, atX + capX, atY + capY, color, 1.3);
          }
        });
  }

  /** Adds a dashed grey reference line across the plot, such as zero or a ceiling. */
  public XyPlot horizontalLine(String name, double atY) {
    y.including(atY);
    return reference(
        name, f -> new Line2D.Double(f.area().getMinX(), f.y(atY), f.area().getMaxX(), f.y(atY)));
  }

  public XyPlot verticalLine(String name, double atX) {
    x.including(atX);
    return reference(
        name, f -> new Line2D.Double(f.x(atX), f.area().getMinY(), f.x(atX), f.area().getMaxY()));
  }

  /** Adds the dashed line on which x equals y. */
  public XyPlot diagonal(String name, double from, double to) {
    include(new double[] {from, to}, new double[] {from, to});
    return reference(name, f -> new Line2D.Double(f.x(from), f.y(from), f.x(to), f.y(to)));
  }

  private XyPlot reference(String name, Function<Frame, Shape> line) {
    BasicStroke stroke = Canvas.dashed(1.2, 5, 4);
    legend.addLine(name, Palette.MUTED, stroke);
    overlays.add(0, frame -> frame.canvas().stroke(line.apply(frame), Palette.MUTED, stroke));
    return this;
  }

  /** Adds marks of another kind of chart, which has widened the axes for them. */
  void overlay(Consumer<Frame> marks) {
    overlays.add(marks);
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
        IntStream.range(0, xs.length)
            .filter(i -> Double.isFinite(x.position(xs[i])) && Double.isFinite(y.position(ys[i])))
            .toArray();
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
    return draw(Frame.WIDTH, Frame.HEIGHT, ROW_HEIGHT);
  }

  @Override
  public Drawing drawCompact() {
    return draw(Frame.COMPACT_WIDTH, Frame.COMPACT_HEIGHT, COMPACT_ROW_HEIGHT);
  }

  private Drawing draw(int width, int plotHeight, int rowHeight) {
    Frame frame = new Frame(x, y);
    lines.forEach(line -> line.accept(frame));
    // XChart gives up on an axis that is shorter than its spacing of ticks.
    int rowsHeight =
        Math.max(y.ticks().size(), 4) * (y.ticks().size() > 12 ? rowHeight : rowHeight + 10)
            + AXIS_HEIGHT;
    int height = frame.paint(legend, width, y.isCategorical() ? rowsHeight : plotHeight);
    overlays.forEach(overlay -> overlay.accept(frame));
    return frame.canvas().finish(width, height);
  }
}
