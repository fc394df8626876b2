package org.topbench.instances.formats;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.solver.model.Metric;
import org.topbench.solver.model.TravelTimes;

/** The points that a router's reply lists for its rows or its columns, held against the places. */
final class Waypoints {
  /** A router moves a point to the nearest road, so a few metres decide nothing. */
  private static final double SNAP_KM = 0.03;

  private static final double FAR_KM = 5;

  private final int size;
  private final TravelTimes kilometres;

  private Waypoints(List<double[]> places, List<double[]> points) {
    size = places.size();
    List<double[]> all = Stream.concat(places.stream(), points.stream()).toList();
    kilometres =
        TravelTimes.of(
            Metric.GREAT_CIRCLE,
            all.stream().mapToDouble(point -> point[0]).toArray(),
            all.stream().mapToDouble(point -> point[1]).toArray(),
            1);
  }

  /** Returns the place of each point of a list, or nothing if it has no point for each place. */
  static List<Integer> match(
      JsonElement list, List<double[]> places, NodeNames names, TextFile file) {
    List<double[]> points =
        points(list)
            .filter(point -> Math.abs(point[0]) <= 180 && Math.abs(point[1]) <= 90)
            .toList();
    if (places.isEmpty() || points.size() != places.size()) {
      return List.of();
    }
    Waypoints waypoints = new Waypoints(places, points);
    List<Integer> order = waypoints.order();
    IntStream.range(0, order.size())
        .filter(point -> waypoints.apart(point, order.get(point)) > FAR_KM)
        .findFirst()
        .ifPresent(
            point ->
                file.warn(
                    "the reply's point for "
                        + Words.quote(names.get(order.get(point)))
                        + " lies "
                        + Math.round(waypoints.apart(point, order.get(point)))
                        + " km from it; is the reply for these places?"));
    return order;
  }

  /** OSRM writes "location": [lon, lat], and Valhalla "lon" and "lat", at times in nested lists. */
  private static Stream<double[]> points(JsonElement json) {
    if (json.isJsonArray()) {
      return json.getAsJsonArray().asList().stream().flatMap(Waypoints::points);
    }
    JsonObject point = json.isJsonObject() ? json.getAsJsonObject() : new JsonObject();
    Stream<JsonElement> axes =
        point.get("location") instanceof JsonArray pair
            ? pair.asList().stream().limit(2)
            : Stream.of("lon", "lat").filter(point::has).map(point::get);
    double[] values =
        axes.filter(axis -> axis instanceof JsonPrimitive value && value.isNumber())
            .mapToDouble(JsonElement::getAsDouble)
            .toArray();
    return Stream.of(values).filter(pair -> pair.length == 2);
  }

  private double apart(int point, int place) {
    return kilometres.between(size + point, place);
  }

  /** Only points that are clearly nearer to another place than their own change places. */
  private List<Integer> order() {
    List<Integer> inOrder = IntStream.range(0, size).boxed().toList();
    List<Integer> misplaced =
        inOrder.stream()
            .filter(
                point -> apart(point, point) > 2 * apart(point, nearest(point, inOrder)) + SNAP_KM)
            .toList();
    List<Integer> order = new ArrayList<>(inOrder);
    List<Integer> free = new ArrayList<>(misplaced);
    double gain = 0;
    for (int point : misplaced) {
      Integer place = nearest(point, free);
      free.remove(place);
      order.set(point, place);
      gain += apart(point, point) - 2 * apart(point, place);
    }
    return gain > 0 ? order : inOrder;
  }

  private Integer nearest(int point, List<Integer> places) {
    return Collections.min(places, Comparator.comparingDouble(place -> apart(point, place)));
  }
}
