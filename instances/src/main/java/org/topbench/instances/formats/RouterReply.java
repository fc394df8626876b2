package org.topbench.instances.formats;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.text.JsonInput;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Unit;
import org.topbench.instances.text.Words;
import org.topbench.solver.model.InvalidInputException;

/**
 * A matrix in JSON, as OSRM, GraphHopper, Valhalla and Google's two services reply, all in seconds;
 * or, in no stated unit, as a plain array of arrays or as objects keyed by name.
 */
final class RouterReply {
  /** A user's own file may have "times" or "durations" too, but hardly these. */
  private static final String ROUTERS_FIELDS =
      "code|info|hints|weights|metadata|solution|sources|destinations|sources_to_targets|rows";

  private final TextFile file;
  private final JsonInput json;
  private final NodeNames names;
  private final double[][] times;
  private final Map<String, String> status = new HashMap<>();
  private final Map<String, List<Integer>> addresses = new HashMap<>();
  private final KeyedMatrix keyed;
  private final List<double[]> places;
  private Optional<Unit> unit = Optional.empty();
  private boolean corroborated;
  private String matchedBy = "name";
  private Optional<String> router = Optional.empty();

  private RouterReply(TextFile file, NodeNames names, List<double[]> places, double[][] times) {
    this.places = places;
    this.file = file;
    this.names = names;
    this.times = times;
    json = new JsonInput(file);
    keyed = new KeyedMatrix(file, names, times);
  }

  /** Fills in the times. Takes the longitude and latitude of each place, where it has them. */
  static TravelMatrix read(
      TextFile file, NodeNames names, List<double[]> places, double[][] times) {
    RouterReply reply = new RouterReply(file, names, places, times);
    return reply.json.checked(reply::read);
  }

  private TravelMatrix read() throws IOException {
    if (json.peek() == JsonToken.BEGIN_OBJECT) {
      readFields();
    } else if (readRows()) {
      router = Optional.of("Google's Routes API");
      corroborated = true;
    } else {
      json.requireEnd();
      return new TravelMatrix(file, times, Optional.empty());
    }
    json.requireEnd();
    requireSuccess();
    if (router.isEmpty()) {
      keyed.finish();
      return new TravelMatrix(file, times, unit);
    }
    file.note("read " + (corroborated ? "as the reply of " + router.get() + ", " : "") + reorder());
    return new TravelMatrix(
            file, times, corroborated ? unit.or(() -> Optional.of(Unit.SECONDS)) : unit)
        .perhapsSeconds();
  }

  private void readFields() throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      corroborated |= name.matches(ROUTERS_FIELDS);
      switch (json.peek()) {
        case BEGIN_OBJECT -> readObject(name);
        case BEGIN_ARRAY -> readArray(name);
        case STRING -> {
          if (List.of("code", "status", "message", "error", "error_message").contains(name)) {
            status.put(name, json.nextString());
          } else if (Words.key(name).matches("(time|duration)?units?")) {
            unit = Unit.named(json.nextString()).filter(Unit::isTime).or(() -> unit);
          } else {
            json.skipValue();
          }
        }
        default -> json.skipValue();
      }
    }
    json.endObject();
  }

  private void readObject(String name) throws IOException {
    if (names.find(name).isPresent()) {
      keyed.readRow(name, json);
    } else if (name.equals("sources_to_targets")) {
      readFields();
      router = router.map(any -> "Valhalla");
    } else if (List.of("solution", "durations", "times", "matrix", "error").contains(name)) {
      readFields();
    } else {
      keyed.passOver(name);
      json.skipValue();
    }
  }

  private void readArray(String name) throws IOException {
    Map<String, String> routers =
        Map.of(
            "durations",
            "OSRM",
            "times",
            "GraphHopper",
            "sources_to_targets",
            "Valhalla",
            "rows",
            "Google's Distance Matrix API");
    if (routers.containsKey(name)) {
      if (router.isPresent()) {
        throw json.fault("the reply holds two matrices");
      }
      router = Optional.of(routers.get(name));
      readRows();
    } else if (name.matches("sources|destinations|targets")) {
      List<Integer> nodes =
          Waypoints.match(new Gson().getAdapter(JsonElement.class).read(json), places, names, file);
      addresses.put(name.equals("sources") ? "origin" : "destination", nodes);
      matchedBy = "their coordinates";
    } else if (name.matches("(origin|destination)_addresses|names|labels|places|locations")) {
      List<Integer> nodes = new ArrayList<>();
      json.beginArray();
      while (json.hasNext()) {
        requireWithin(nodes.size());
        nodes.add(
            names.given() && json.peek() == JsonToken.STRING
                ? names.find(json.nextString()).orElse(-1)
                : skipped());
      }
      json.endArray();
      Stream.of("origin", "destination")
          .filter(side -> name.startsWith(side) || !name.contains("_"))
          .forEach(side -> addresses.putIfAbsent(side, nodes));
    } else {
      json.skipValue();
    }
  }

  private int skipped() throws IOException {
    json.skipValue();
    return -1;
  }

  /**
   * Reads rows, or one list of elements that give their own indices, and returns whether it was
   * that.
   */
  private boolean readRows() throws IOException {
    boolean indexed = false;
    int from = 0;
    json.beginArray();
    for (; json.hasNext(); from++) {
      if (json.peek() == JsonToken.BEGIN_ARRAY) {
        readRow(from);
      } else if (router.filter(name -> name.startsWith("Google")).isPresent()) {
        readElements(from);
      } else {
        // Google leaves out an index of 0.
        put(RouterLeg.read(json, 0, 0));
        indexed = true;
      }
    }
    json.endArray();
    if (!indexed && from > 0 && from < times.length) {
      throw wrongSize();
    }
    return indexed;
  }

  private void readElements(int from) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      if (json.nextName().equals("elements")) {
        readRow(from);
      } else {
        json.skipValue();
      }
    }
    json.endObject();
  }

  private void readRow(int from) throws IOException {
    int to = 0;
    json.beginArray();
    for (; json.hasNext(); to++) {
      put(RouterLeg.read(json, from, to));
    }
    json.endArray();
    if (to < times.length) {
      throw wrongSize();
    }
  }

  private void put(RouterLeg leg) {
    requireWithin(leg.from());
    requireWithin(leg.to());
    if (!Double.isNaN(times[leg.from()][leg.to()])) {
      throw json.fault("the leg from index " + leg.from() + " to " + leg.to() + " is given twice");
    }
    times[leg.from()][leg.to()] = leg.time();
  }

  private void requireWithin(int index) {
    if (index < 0 || index >= times.length) {
      throw wrongSize();
    }
  }

  private InvalidInputException wrongSize() {
    return json.fault(
        ("expected " + times.length + " rows of " + times.length)
            + (" times, one for each node; the JSON differs at " + Words.quote(json.getPath())));
  }

  private void requireSuccess() {
    String code = status.getOrDefault("code", status.getOrDefault("status", "ok"));
    Optional<String> message =
        Stream.of("error_message", "error", "message")
            .filter(status::containsKey)
            .map(status::get)
            .findFirst();
    boolean succeeded = code.equalsIgnoreCase("ok") || code.equals("finished");
    if (!succeeded || (router.isEmpty() && message.isPresent())) {
      throw file.fault(
          "the router's reply is an error: "
              + Words.quote(
                  succeeded
                      ? message.orElseThrow()
                      : code + message.map(m -> ", " + m).orElse("")));
    }
  }

  /**
   * The reply's points give the order, and so do its addresses where they are the places' names.
   */
  private String reorder() {
    List<Integer> origins = addresses.getOrDefault("origin", List.of());
    List<Integer> destinations = addresses.getOrDefault("destination", List.of());
    if (Stream.of(origins, destinations)
        .anyMatch(
            nodes -> nodes.stream().filter(node -> node >= 0).distinct().count() < times.length)) {
      return "in the order of the places";
    }
    double[][] written = times.clone();
    for (int row = 0; row < times.length; row++) {
      double[] copy = written[row].clone();
      for (int column = 0; column < times.length; column++) {
        written[row][destinations.get(column)] = copy[column];
      }
      times[origins.get(row)] = written[row];
    }
    return "matched to the places by " + matchedBy;
  }
}
