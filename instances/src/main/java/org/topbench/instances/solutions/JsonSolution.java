package org.topbench.instances.solutions;

import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.topbench.instances.solutions.SolutionFile.Figure;
import org.topbench.instances.text.JsonInput;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.solver.model.Solution;

/** The object that {@code solve --json} prints. Only its routes must be there. */
final class JsonSolution {
  private static final Set<String> FIELDS =
      Set.of(
          "routes",
          "reward",
          "expected_reward",
          "rewards",
          "instance_hash",
          "route_vehicles",
          "times",
          "late",
          "seed",
          "standard_error");

  private final TextFile file;
  private final JsonInput json;
  private final Set<String> seen = new HashSet<>();
  private final List<List<Integer>> routes = new ArrayList<>();
  private final Map<Figure, Double> figures = new EnumMap<>(Figure.class);
  private final Map<String, String> conditions = new HashMap<>();
  private Optional<String> rewards = Optional.empty();
  private Optional<String> hash = Optional.empty();
  private Optional<List<Integer>> vehicles = Optional.empty();

  private JsonSolution(TextFile file) {
    this.file = file;
    json = new JsonInput(file);
  }

  static SolutionFile read(TextFile file) {
    return new JsonSolution(file).read();
  }

  private SolutionFile read() {
    try {
      json.beginObject();
      while (json.hasNext()) {
        readField(json.nextName());
      }
      json.endObject();
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw json.fault("there is more than one JSON object");
      }
    } catch (IOException malformed) {
      throw json.malformed();
    } catch (IllegalStateException | NumberFormatException wrongType) {
      throw json.fault(
          "expected an object with a numeric \"reward\", and \"routes\" as lists of whole numbers;"
              + (" the JSON differs at " + Words.quote(json.getPath())));
    }
    if (!seen.contains("routes")) {
      throw file.fault("the JSON has no \"routes\", which are lists of whole numbers");
    }
    return new SolutionFile(solution(), figures, rewards, hash, 0, conditions);
  }

  /** An empty route is an unused vehicle, which the list of vehicles may name or leave out. */
  private Solution solution() {
    Solution solution = new Solution(routes.stream().filter(route -> !route.isEmpty()).toList());
    return vehicles
        .map(
            named ->
                named.size() != routes.size()
                    ? named
                    : IntStream.range(0, named.size())
                        .filter(route -> !routes.get(route).isEmpty())
                        .mapToObj(named::get)
                        .toList())
        .map(solution::drivenBy)
        .orElse(solution);
  }

  private void readField(String name) throws IOException {
    if (!FIELDS.contains(name) || json.peek() == JsonToken.NULL) {
      json.skipValue();
      return;
    }
    if (!seen.add(name)) {
      throw json.fault("\"" + name + "\" appears twice");
    }
    switch (name) {
      case "routes" -> readRoutes();
      case "times", "late", "seed", "standard_error" -> readCondition(name);
      case "route_vehicles" -> readVehicles();
      case "reward" -> figures.put(Figure.REWARD, json.nextDouble());
      case "expected_reward" -> figures.put(Figure.EXPECTED_REWARD, json.nextDouble());
      case "rewards" -> rewards = Optional.of(json.nextString());
      default -> hash = Optional.of(json.nextString());
    }
  }

  /** Another program's file may use these names for other things. */
  private void readCondition(String name) throws IOException {
    if (json.peek() == JsonToken.STRING || json.peek() == JsonToken.NUMBER) {
      conditions.put(name, json.nextString());
    } else {
      json.skipValue();
    }
  }

  private void readVehicles() throws IOException {
    List<Integer> drivers = new ArrayList<>();
    json.beginArray();
    while (json.hasNext() && drivers.size() < SolutionFile.MAX_STOPS) {
      drivers.add(json.nextInt());
    }
    json.endArray();
    vehicles = Optional.of(drivers);
  }

  private void readRoutes() throws IOException {
    int stops = 0;
    json.beginArray();
    while (json.hasNext()) {
      List<Integer> route = new ArrayList<>();
      json.beginArray();
      while (json.hasNext()) {
        route.add(json.nextInt());
        if (++stops > SolutionFile.MAX_STOPS) {
          throw json.fault("the routes are past the limit of " + SolutionFile.MAX_STOPS + " stops");
        }
      }
      json.endArray();
      if (!route.isEmpty() || routes.size() < SolutionFile.MAX_STOPS) {
        routes.add(route);
      }
    }
    json.endArray();
  }
}
