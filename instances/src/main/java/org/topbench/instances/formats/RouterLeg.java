package org.topbench.instances.formats;

import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.topbench.instances.text.JsonInput;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.Words;

/**
 * One element of a matrix in JSON.
 *
 * @param time a duration, or {@link TravelMatrix#NO_ROAD}
 */
record RouterLeg(int from, int to, double time) {

  /** Reads a number, a null or a router's object, which may give indices in place of these. */
  static RouterLeg read(JsonInput json, int from, int to) throws IOException {
    if (json.peek() != JsonToken.BEGIN_OBJECT) {
      return new RouterLeg(from, to, time(json));
    }
    int[] ends = {from, to};
    Map<String, Double> durations = new HashMap<>();
    boolean failed = false;
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      switch (name) {
        case "from_index", "originIndex", "origin_index" -> ends[0] = json.nextInt();
        case "to_index", "destinationIndex", "destination_index" -> ends[1] = json.nextInt();
        case "time", "duration", "duration_in_traffic" -> durations.put(name, duration(json));
        case "condition" -> failed |= json.nextString().equals("ROUTE_NOT_FOUND");
        case "status" -> failed |= isFailure(json);
        case "error" -> throw json.fault("the router's reply is an error");
        default -> json.skipValue();
      }
    }
    json.endObject();
    if (failed || ends[0] == ends[1]) {
      return new RouterLeg(ends[0], ends[1], failed ? TravelMatrix.NO_ROAD : 0);
    }
    double time =
        Stream.of("duration_in_traffic", "duration", "time")
            .filter(durations::containsKey)
            .map(durations::get)
            .findFirst()
            .orElseThrow(
                () ->
                    json.fault(
                        Words.quote(json.getPreviousPath())
                            + " has no duration; ask the router for durations"));
    return new RouterLeg(ends[0], ends[1], time);
  }

  /** A status is a word or, in the Routes API, an object that has a code only on failure. */
  private static boolean isFailure(JsonInput json) throws IOException {
    if (json.peek() != JsonToken.BEGIN_OBJECT) {
      return !json.nextString().equalsIgnoreCase("OK");
    }
    return field(json, "code").orElse(0) != 0;
  }

  /** Google writes {"value": 160, "text": "3 mins"} in one service, and "160s" in the other. */
  private static double duration(JsonInput json) throws IOException {
    if (json.peek() == JsonToken.STRING) {
      return requireTime(json, Double.parseDouble(json.nextString().replaceFirst("s$", "")));
    }
    if (json.peek() != JsonToken.BEGIN_OBJECT) {
      return time(json);
    }
    return requireTime(
        json, field(json, "value").orElseThrow(() -> json.fault("a duration has no value")));
  }

  private static OptionalDouble field(JsonInput json, String wanted) throws IOException {
    OptionalDouble value = OptionalDouble.empty();
    json.beginObject();
    while (json.hasNext()) {
      if (json.nextName().equals(wanted)) {
        value = OptionalDouble.of(json.nextDouble());
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    return value;
  }

  /** Reads a number, or the null of a leg that cannot be travelled. */
  static double time(JsonInput json) throws IOException {
    if (json.peek() == JsonToken.NULL) {
      json.nextNull();
      return TravelMatrix.NO_ROAD;
    }
    return requireTime(json, json.nextDouble());
  }

  private static double requireTime(JsonInput json, double time) {
    if (!(time >= 0 && time <= NumberReader.MAX_AMOUNT)) {
      throw json.fault(
          "the time at "
              + Words.quote(json.getPreviousPath())
              + (time < 0 ? " is negative" : " is past the limit of 1e15"));
    }
    return time + 0.0;
  }
}
