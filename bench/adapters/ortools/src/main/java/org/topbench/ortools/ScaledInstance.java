package org.topbench.ortools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An instance in whole numbers, renumbered as the start, the end, then the customers worth a visit.
 * Distances round up and tmax rounds down, so whatever fits here also fits in the real instance.
 */
final class ScaledInstance {
  static final int START = 0;
  static final int END = 1;
  static final int FIRST_CUSTOMER = 2;

  private static final double SCALE = 1e6;
  private static final int HEADER_LINES = 3;
  private static final int COLUMNS = 3;

  private record Place(int position, double x, double y, double reward) {
    long distanceTo(Place other) {
      return (long) Math.ceil(SCALE * Math.hypot(x - other.x, y - other.y));
    }
  }

  private final List<Place> places = new ArrayList<>();
  private final int vehicles;
  private final long tmax;

  private ScaledInstance(List<Place> all, int vehicles, double limit) {
    this.vehicles = vehicles;
    tmax = (long) Math.floor(SCALE * limit);
    Place start = all.get(0);
    Place end = all.get(all.size() - 1);
    places.add(start);
    places.add(end);
    all.subList(1, all.size() - 1).stream()
        .filter(place -> place.reward() > 0)
        .filter(place -> start.distanceTo(place) + place.distanceTo(end) <= tmax)
        .forEach(places::add);
  }

  /** Reads Chao's format: n, m and tmax on a line each, then x, y and reward for each node. */
  static ScaledInstance read(Path file) throws IOException {
    if (Files.readString(file).stripLeading().startsWith("{")) {
      throw new IllegalArgumentException(
          "this adapter cannot model time windows, mandatory stops, loads, unlike vehicles,"
              + " service times or other travel times, for which topbench writes JSON");
    }
    List<String[]> rows =
        Files.readAllLines(file).stream()
            .map(line -> line.replaceAll("[;\\uFEFF]", " ").strip())
            .filter(line -> !line.isEmpty())
            .map(line -> line.split("\\s+"))
            .toList();
    if (rows.size() < HEADER_LINES + FIRST_CUSTOMER
        || last(rows.get(0)) != rows.size() - HEADER_LINES) {
      throw new IllegalArgumentException("the header does not count the rows of nodes");
    }
    List<Place> all = new ArrayList<>();
    for (String[] row : rows.subList(HEADER_LINES, rows.size())) {
      double[] cells = Arrays.stream(row).mapToDouble(Double::parseDouble).toArray();
      if (cells.length != COLUMNS) {
        throw new IllegalArgumentException("node " + all.size() + " is not x, y and reward");
      }
      all.add(new Place(all.size(), cells[0], cells[1], cells[2]));
    }
    return new ScaledInstance(all, (int) last(rows.get(1)), last(rows.get(2)));
  }

  private static double last(String[] row) {
    return Double.parseDouble(row[row.length - 1]);
  }

  int size() {
    return places.size();
  }

  int vehicles() {
    return vehicles;
  }

  long tmax() {
    return tmax;
  }

  /** Returns a node's position in the file. */
  int position(int node) {
    return places.get(node).position();
  }

  long[][] distances() {
    return places.stream()
        .map(from -> places.stream().mapToLong(from::distanceTo).toArray())
        .toArray(long[][]::new);
  }

  /** Scales the rewards so that their mean pays for {@code weight} nearest-neighbour edges. */
  long[] prizes(double weight) {
    double edges = 0;
    double rewards = 0;
    for (Place customer : places.subList(FIRST_CUSTOMER, size())) {
      rewards += customer.reward();
      edges +=
          (double)
              places.stream()
                  .filter(other -> !other.equals(customer))
                  .mapToLong(customer::distanceTo)
                  .min()
                  .orElseThrow();
    }
    double factor = weight * Math.max(edges, size()) / rewards;
    return IntStream.range(0, size())
        .mapToLong(node -> Math.round(factor * places.get(node).reward()))
        .toArray();
  }
}
