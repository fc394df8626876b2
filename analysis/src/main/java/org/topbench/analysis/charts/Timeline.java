package org.topbench.analysis.charts;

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

  /**
   * A stop, where service runs from {@code start} to {@code end}. Without a window, {@code open} is
   * NaN.
   */
  public record Stop(
      String name, double open, double close, double arrival, double start, double end) {}

  private record Route(String name, List<Stop> stops) {}

  private final String timeTitle;
  private final List<Route> routes = new ArrayList<>();

  public Timeline(String timeTitle) {
    this.timeTitle = timeTitle;
  }

  /** Adds a route, depots included, with its name in the key. */
  public Timeline route(String name, List<Stop> stops) {
    routes.add(new Route(name, List.copyOf(stops)));
    return this;
  }

  @Override
  public Drawing draw() {
    List<Stop> stops =
        routes.stream().flatMap(route -> route.stops().stream()).limit(MOST_ROWS).toList();
    int all = routes.stream().mapToInt(route -> route.stops().size()).sum();
    Axis time =
        Axis.linear(
            timeTitle
                + (all > MOST_ROWS ? " (the first " + MOST_ROWS + " of " + all + " stops)" : ""));
    stops.forEach(stop -> time.including(stop.arrival()).including(stop.end()));
    List<String> names =
        stops.isEmpty() ? List.of("no route") : stops.stream().map(Stop::name).toList();
    Frame frame = new Frame(time, Axis.categories("", names));
    int height = frame.paint(legend(), Frame.WIDTH, names.size() * ROW_HEIGHT + AXIS_HEIGHT);
    for (int row = 0; row < stops.size(); row++) {
      Stop stop = stops.get(row);
      if (!Double.isNaN(stop.open())) {
        bar(
            frame,
            Math.max(time.start(), stop.open()),
            Math.min(time.end(), stop.close()),
            row,
            WINDOW_HEIGHT,
            WINDOW);
      }
    }
    for (int index = 0, row = 0; index < routes.size(); index++) {
      for (int at = 0; at < routes.get(index).stops().size() && row < stops.size(); at++, row++) {
        Stop stop = stops.get(row);
        Color color = Palette.color(index);
        if (at > 0) {
          frame
              .canvas()
              .line(
                  frame.x(stops.get(row - 1).end()),
                  frame.y(row - 1),
                  frame.x(stop.arrival()),
                  frame.y(row),
                  color,
                  1.2);
        }
        frame
            .canvas()
            .stroke(
                new Line2D.Double(
                    frame.x(stop.arrival()), frame.y(row), frame.x(stop.start()), frame.y(row)),
                color,
                Canvas.dashed(1.4, 2, 2));
        bar(frame, stop.start(), stop.end(), row, SERVICE_HEIGHT, color);
      }
    }
    return frame.canvas().finish(Frame.WIDTH, height);
  }

  private Legend legend() {
    Legend legend = new Legend();
    for (int index = 0, row = 0;
        index < routes.size() && row < MOST_ROWS;
        row += routes.get(index++).stops().size()) {
      legend.add(
          routes.get(index).name(), SeriesStyle.line(Palette.color(index), Canvas.solid(1.8)));
    }
    legend.add("service", swatch(Palette.INK, SERVICE_HEIGHT));
    legend.add("waiting", SeriesStyle.line(Palette.INK, Canvas.dashed(1.4, 2, 2)));
    legend.add("window for the start of service", swatch(WINDOW, WINDOW_HEIGHT));
    return legend;
  }

  private static SeriesStyle swatch(Color color, double height) {
    return SeriesStyle.symbol(
        color,
        (graphics, x, y) ->
            graphics.fill(new Rectangle2D.Double(x - 8, y - height / 2, 16, height)));
  }

  private static void bar(
      Frame frame, double from, double to, int row, double height, Color color) {
    double width = Math.max(NARROWEST, frame.x(to) - frame.x(from));
    frame
        .canvas()
        .fill(
            new Rectangle2D.Double(
                (frame.x(from) + frame.x(to) - width) / 2,
                frame.y(row) - height / 2,
                width,
                height),
            color);
  }
}
