package org.topbench.analysis.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Routes over time, with a row for each stop: its window, and when it is reached and served. */
public final class Timeline implements Chart {
  private static final int ROW_HEIGHT = 17;
  private static final int AXIS_HEIGHT = 40;
  private static final int MOST_ROWS = 150;
  private static final double WINDOW_HEIGHT = 11;
  private static final double SERVICE_HEIGHT = 7;
  private static final double NARROWEST = 2.5;
  private static final Color WINDOW = new Color(0xD5DAE0);

  private static final BasicStroke WAITING = Canvas.dashed(1.4, 2, 2);

  /**
   * A stop, where service runs from {@code start} to {@code end}. Without a window, {@code open} is
   * NaN.
   */
  public record Stop(
      String name, double open, double close, double arrival, double start, double end) {}

  /** A stop, and the number of its route. */
  private record Row(int route, Stop stop) {}

  private final String timeTitle;
  private final List<String> routes = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  public Timeline(String timeTitle) {
    this.timeTitle = timeTitle;
  }

  /** Adds a route, depots included, with its name in the key. */
  public Timeline route(String name, List<Stop> stops) {
    stops.forEach(stop -> rows.add(new Row(routes.size(), stop)));
    routes.add(name);
    return this;
  }

  @Override
  public Drawing drawAt(int width) {
    List<Row> shown = rows.subList(0, Math.min(rows.size(), MOST_ROWS));
    String cut = " (the first " + MOST_ROWS + " of " + rows.size() + " stops)";
    Axis time = Axis.linear(timeTitle + (rows.size() > MOST_ROWS ? cut : ""));
    shown.forEach(row -> time.including(row.stop.arrival).including(row.stop.end));
    List<String> names =
        shown.isEmpty() ? List.of("no route") : shown.stream().map(row -> row.stop.name).toList();
    Frame frame = new Frame(time, Axis.categories("", names));
    int height = frame.paint(legend(shown), width, names.size() * ROW_HEIGHT + AXIS_HEIGHT);
    Canvas canvas = frame.canvas();
    for (int row = 0; row < shown.size(); row++) {
      Stop stop = shown.get(row).stop;
      Color color = Palette.color(shown.get(row).route);
      double arrival = frame.x(stop.arrival);
      double y = frame.y(row);
      if (!Double.isNaN(stop.open)) {
        double open = Math.max(time.start(), stop.open);
        bar(frame, open, Math.min(time.end(), stop.close), y, WINDOW_HEIGHT, WINDOW);
      }
      if (row > 0 && shown.get(row - 1).route == shown.get(row).route) {
        canvas.line(frame.x(shown.get(row - 1).stop.end), frame.y(row - 1), arrival, y, color, 1.2);
      }
      canvas.stroke(new Line2D.Double(arrival, y, frame.x(stop.start), y), color, WAITING);
      bar(frame, stop.start, stop.end, y, SERVICE_HEIGHT, color);
    }
    return canvas.finish(width, height);
  }

  private Legend legend(List<Row> shown) {
    Legend legend = new Legend();
    for (Row row : shown) {
      legend.add(
          routes.get(row.route), SeriesStyle.line(Palette.color(row.route), Canvas.solid(1.8)));
    }
    legend.add("service", swatch(Palette.INK, SERVICE_HEIGHT));
    legend.add("waiting", SeriesStyle.line(Palette.INK, WAITING));
    legend.add("window for the start of service", swatch(WINDOW, WINDOW_HEIGHT));
    return legend;
  }

  private static SeriesStyle swatch(Color color, double height) {
    return SeriesStyle.filled(color, new Rectangle2D.Double(-8, -height / 2, 16, height));
  }

  private static void bar(
      Frame frame, double from, double to, double y, double height, Color color) {
    double width = Math.max(NARROWEST, frame.x(to) - frame.x(from));
    double left = (frame.x(from) + frame.x(to) - width) / 2;
    frame.canvas().fill(new Rectangle2D.Double(left, y - height / 2, width, height), color);
  }
}
