package org.topbench.bench.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.topbench.instances.solutions.SolutionFile;
import org.topbench.instances.text.TextFile;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Solution;

/** The last JSON object with routes in a program's output. Log lines may stand around it. */
final class PrintedAnswer {
  private static final Pattern OBJECT_START = Pattern.compile("(?m)^[ \\t\\uFEFF]*+\\{");
  private static final int MAX_OBJECTS_TRIED = 1_000;

  private final JsonObject json;

  private PrintedAnswer(JsonObject json) {
    this.json = json;
  }

  static PrintedAnswer in(String output) {
    List<Integer> ends = OBJECT_START.matcher(output).results().map(MatchResult::end).toList();
    for (int at = ends.size() - 1; at >= Math.max(0, ends.size() - MAX_OBJECTS_TRIED); at--) {
      Optional<JsonObject> object = objectAt(output, ends.get(at) - 1);
      if (object.isPresent() && object.get().has("routes")) {
        return new PrintedAnswer(object.get());
      }
    }
    throw new InvalidInputException("printed no JSON object with \"routes\"");
  }

  private static Optional<JsonObject> objectAt(String output, int start) {
    try (StringReader text = new StringReader(output);
        JsonReader reader = new JsonReader(text)) {
      if (text.skip(start) != start) {
        return Optional.empty();
      }
      reader.setStrictness(Strictness.STRICT);
      return Optional.of(new GsonBuilder().create().getAdapter(JsonObject.class).read(reader));
    } catch (IOException | JsonParseException logLine) {
      return Optional.empty();
    }
  }

  /**
   * Returns the routes, on their vehicles if it names those. An empty list is an unused vehicle.
   */
  Solution solution() {
    JsonObject routes = new JsonObject();
    routes.add("routes", json.get("routes"));
    routes.add("route_vehicles", json.get("route_vehicles"));
    return SolutionFile.read(TextFile.of("its answer", routes.toString().getBytes(UTF_8)))
        .solution();
  }

  /** Returns a field that the program may state, if it is a number from 0 up. */
  OptionalDouble amount(String field) {
    JsonElement value = json.get(field);
    return value != null && isNumber(value) && value.getAsDouble() >= 0
        ? OptionalDouble.of(value.getAsDouble())
        : OptionalDouble.empty();
  }

  private static boolean isNumber(JsonElement value) {
    return value.isJsonPrimitive() && value.getAsJsonPrimitive().isNumber();
  }
}
