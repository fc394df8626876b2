package org.topbench.analysis.charts;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Routes drawn over the places, to scale. A place's area grows with its reward. */
public final class RouteMap implements Chart {
  private static final int MOST_NAMED_PLACES = 60;
  private static final int MOST_NAMED_ROUTES = 14;
  private static final int CROWD = 400;
  private static final int AXIS_WIDTH = 90;
  private static final int AXIS_HEIGHT = 38;
  private static final int WIDEST_NAME = 150;

  private static final Shape START = Canvas.square(0, 0, 6);
  private static final Shape END = Canvas.diamond(0, 0, 6);

  /** A node. {@code x} and {@code y} are its longitude and latitude on a geographic map. */
  public record Place(String name, double x, double y, double reward) {}

  private final List<Place> places;
  private final boolean geographic;
  private final Set<Integer> starts = new LinkedHashSet<>();
  private final Set<Integer> ends = new LinkedHashSet<>();
  private boolean allReturn = true;
  private final List<String> routeNames = new ArrayList<>();
  private final List<int[]> routes = new ArrayList<>();

  /** Takes every node, and the positions of the depots. {@code end} is -1 for open routes. */
  public RouteMap(List<Place> places, boolean geographic, int start, int end) {
    this.places = List.copyOf(places);
    this.geographic = geographic;
    depots(start, end);
  }

  /** Adds a further vehicle's depots. */
  public RouteMap depots(int start, int end) {
    starts.add(start);
    if (end >= 0) {
      ends.add(end);
    }
    allReturn &= end >= 0 && together(start, end);
    return this;
  }

  private boolean together(int one, int other) {
    return places.get(one).x() == places.get(other).x()
        && places.get(one).y() == places.get(other).y();
  }

  /** Adds a route as positions in the list of places, depots included, with its name in the key. */
  public RouteMap route(String name, int[] nodes) {
    routeNames.add(name);
    routes.add(nodes.clone());
    return this;
  }

  @Override
  public Drawing drawAt(int width) {
    Axis x = Axis.linear(geographic ? "Longitude (°)" : "x");
    Axis y = Axis.linear(geographic ? "Latitude (°)" : "y");
    int plotHeight = (int) ((width - AXIS_WIDTH) * fitToScale(x, y));
    Frame frame = new Frame(x, y);
    Legend legend = new Legend();
    int[] routeOf = new int[places.size()];
    Arrays.fill(routeOf, -1);
    for (int route = 0; route < routes.size(); route++) {
      int[] nodes = routes.get(route);
      SeriesStyle style = SeriesStyle.line(Palette.color(route), Palette.line(route));
      frame.series(
          Arrays.stream(nodes).mapToDouble(node -> places.get(node).x()).toArray(),
          Arrays.stream(nodes).mapToDouble(node -> places.get(node).y()).toArray(),
          style);
      if (routes.size() <= MOST_NAMED_ROUTES) {
        legend.add(routeNames.get(route), style);
      }
      for (int node : nodes) {
        routeOf[node] = route;
      }
    }
    List<Integer> separateEnds =
        ends.stream()
            .filter(end -> starts.stream().noneMatch(start -> together(start, end)))
            .toList();
    Shape ring = Canvas.solid(1).createStrokedShape(Canvas.circle(0, 0, 4));
    legend.add(allReturn ? "start and end" : "start", SeriesStyle.filled(Palette.INK, START));
    legend.add(separateEnds.isEmpty() ? "" : "end", SeriesStyle.filled(Palette.INK, END));
    legend.add("not visited (area shows reward)", SeriesStyle.filled(Palette.MUTED, ring));
    int height = frame.paint(legend, width, plotHeight + AXIS_HEIGHT);
    customers(frame, routeOf);
    starts.forEach(start -> depot(frame, places.get(start), START));
    separateEnds.forEach(end -> depot(frame, places.get(end), END));
    if (places.size() <= MOST_NAMED_PLACES) {
      names(frame);
    }
    return frame.canvas().finish(width, height);
  }

  // Gives both axes the same length per unit of distance, and returns height over width.
  private double fitToScale(Axis x, Axis y) {
    DoubleSummaryStatistics xs = places.stream().mapToDouble(Place::x).summaryStatistics();
    DoubleSummaryStatistics ys = places.stream().mapToDouble(Place::y).summaryStatistics();
    double middleX = (xs.getMin() + xs.getMax()) / 2;
    double middleY = (ys.getMin() + ys.getMax()) / 2;
    double stretch = geographic ? Math.max(0.1, Math.cos(Math.toRadians(middleY))) : 1;
    double wide = (xs.getMax() - xs.getMin()) * stretch;
    double tall = ys.getMax() - ys.getMin();
    double shape = wide == 0 ? 1 : Math.max(0.45, Math.min(1, tall / wide));
    double half = Math.max(wide, tall / shape) / 2;
    x.including(middleX - half / stretch).including(middleX + half / stretch);
    y.including(middleY - half * shape).including(middleY + half * shape);
    return shape;
  }

  private void customers(Frame frame, int[] routeOf) {
    double richest = places.stream().mapToDouble(Place::reward).max().orElse(0);
    double size = places.size() > CROWD ? 3 : 7;
    for (int node = 0; node < places.size(); node++) {
      Place place = places.get(node);
      if (!starts.contains(node) && !ends.contains(node)) {
        double share = richest > 0 ? place.reward() / richest : 0;
        double radius = Math.rint(4 * size * Math.max(0.25, Math.sqrt(share))) / 4;
        Shape circle = Canvas.circle(frame.x(place.x()), frame.y(place.y()), radius);
        if (routeOf[node] < 0) {
          frame.canvas().stroke(circle, Palette.MUTED, Canvas.solid(size / 7));
        } else {
          frame.canvas().fill(circle, Palette.color(routeOf[node]));
        }
      }
    }
  }

  // A name goes right or left of its place, and is left out where both would cover another.
  private void names(Frame frame) {
    List<Rectangle2D> taken = new ArrayList<>();
    Set<List<Double>> named = new HashSet<>();
    for (Place place : places) {
      if (!named.add(List.of(place.x(), place.y()))) {
        continue;
      }
      String name = Canvas.shortened(place.name(), WIDEST_NAME);
      double width = Canvas.width(name, Canvas.SMALL_TEXT_SIZE);
      double y = frame.y(place.y()) - 8;
      for (double x : new double[] {frame.x(place.x()) + 7, frame.x(place.x()) - 7 - width}) {
        Rectangle2D label = new Rectangle2D.Double(x, y - 6, Math.max(1, width), 12);
        if (frame.area().contains(label) && taken.stream().noneMatch(label::intersects)) {
          taken.add(label);
          frame.canvas().small(name, x, y, Canvas.LEFT, Palette.INK);
          break;
        }
      }
    }
  }

  private static void depot(Frame frame, Place place, Shape symbol) {
    Shape shape = Canvas.moved(symbol, frame.x(place.x()), frame.y(place.y()));
    frame.canvas().stroke(shape, Color.WHITE, Canvas.solid(3));
    frame.canvas().fill(shape, Palette.INK);
  }
}
