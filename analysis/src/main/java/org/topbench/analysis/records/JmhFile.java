package org.topbench.analysis.records;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.text.Numbers;

/** A file of JMH's JSON. In reading, every mode and time unit becomes operations per second. */
public final class JmhFile {
  /** How topbench's own system properties begin. They hold local paths. */
  public static final String OWN_PROPERTIES = "-Dtopbench.";

  private static final Map<String, Double> SECONDS =
      Map.of(
          "ns", 1e-9, "us", 1e-6, "ms", 1e-3, "s", 1.0, "min", 60.0, "hr", 3600.0, "day", 86400.0);
  private static final String ALLOCATION = "gc.alloc.rate.norm";
  private static final String THROUGHPUT = "thrpt";
  private static final String OPERATIONS_PER = "ops/";

  /** The most that JMH itself allocates in an iteration, and then spreads over the operations. */
  private static final double HARNESS_BYTES = 16_000;

  private final Path path;
  private final JsonArray written = new JsonArray();

  /** Starts a file, which replaces an earlier one once it has a result. */
  public JmhFile(Path path) {
    this.path = path;
  }

  /**
   * Adds results and replaces the file, so an interrupted run keeps what it finished. Local paths
   * are taken out, so that the file can be published.
   *
   * @param instance the name of the instance that they are for
   */
  public void add(String json, Optional<String> instance) throws IOException {
    for (JsonElement element : JsonParser.parseString(json).getAsJsonArray()) {
      JsonObject result = element.getAsJsonObject();
      instance.ifPresent(
          name -> result.getAsJsonObject("params").addProperty(Measurement.INSTANCE, name));
      result.addProperty("jvm", "java");
      result
          .getAsJsonArray("jvmArgs")
          .asList()
          .removeIf(argument -> argument.getAsString().startsWith(OWN_PROPERTIES));
      written.add(result);
    }
    AtomicFile.write(
        path,
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(written)
            + "\n");
  }

  /**
   * Returns a file's results.
   *
   * @throws StoredDataException if it is not JMH's JSON
   */
  public static List<Measurement> read(Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    try {
      List<Measurement> measurements = new ArrayList<>();
      for (JsonElement result : JsonParser.parseString(text).getAsJsonArray()) {
        measurements.add(measurement(result.getAsJsonObject()));
      }
      return measurements;
    } catch (JsonParseException
        | IllegalStateException
        | IllegalArgumentException
        | UnsupportedOperationException fault) {
      String cause = fault instanceof IllegalArgumentException ? ": " + fault.getMessage() : "";
      throw new StoredDataException(
          file + " is not a whole list of JMH results in JSON" + cause, fault);
    }
  }

  private static Measurement measurement(JsonObject result) {

    SortedMap<String, String> parameters = new TreeMap<>();
    optional(result, "params")
        .asMap()
        .forEach((name, value) -> parameters.put(name, value.getAsString()));
    String mode = field(result, "mode").getAsString();
    if (!mode.equals(THROUGHPUT)) {
      parameters.put("mode", mode);
    }
    if (number(result, "threads") > 1) {
      parameters.put("jmh-threads", field(result, "threads").getAsString());
    }
    JsonObject secondary = optional(result, "secondaryMetrics");
    // Up to JMH 1.36, a middle dot stands before the key, in whatever encoding it was saved.
    JsonObject allocation =
        optional(
            secondary,
            secondary.keySet().stream()
                .filter(key -> key.endsWith(ALLOCATION))
                .findFirst()
                .orElse(ALLOCATION));
    // JMH counts a batch of calls as one operation.
    double batch =
        result.has("measurementBatchSize")
            ? Math.max(1, number(result, "measurementBatchSize"))
            : 1;
    Interval batches = rate(field(result, "primaryMetric").getAsJsonObject());
    Interval rate =
        new Interval(batch * batches.estimate(), batch * batches.low(), batch * batches.high());
    return new Measurement(
        field(result, "benchmark").getAsString(),
        parameters,
        rate,
        number(allocation, "score") / batch,
        number(allocation, "scoreError") / batch,
        Math.max(1, HARNESS_BYTES / Math.max(1, rate.estimate() * iterationSeconds(result))),
        Stream.of("vmName", "jdkVersion")
            .filter(result::has)
            .map(name -> result.get(name).getAsString())
            .collect(Collectors.joining(" ")),
        "%s of %s × %s"
            .formatted(
                Numbers.count((long) number(result, "forks"), "fork"),
                Numbers.natural(number(result, "measurementIterations")),
                measurementTime(result)));
  }

  private static String measurementTime(JsonObject result) {
    return result.has("measurementTime") ? result.get("measurementTime").getAsString() : "";
  }

  // A single-shot iteration has no time, and holds one operation.
  private static double iterationSeconds(JsonObject result) {
    String[] time = measurementTime(result).split(" ", -1);
    return time.length == 2 ? Double.parseDouble(time[0]) * SECONDS.getOrDefault(time[1], 0.0) : 0;
  }

  private static Interval rate(JsonObject metric) {
    double score = field(metric, "score").getAsDouble();
    double error = number(metric, "scoreError");
    String unit = field(metric, "scoreUnit").getAsString();
    Double seconds = SECONDS.get(unit.replace(OPERATIONS_PER, "").replace("/op", ""));
    if (seconds == null || !(score > 0 && Double.isFinite(score))) {
      throw new IllegalArgumentException("a score of " + score + " " + unit + " cannot be used");
    }
    if (unit.startsWith(OPERATIONS_PER)) {
      return new Interval(score / seconds, (score - error) / seconds, (score + error) / seconds);
    }
    return new Interval(
        1 / (score * seconds),
        1 / ((score + error) * seconds),
        1 / (Math.max(0, score - error) * seconds));
  }

  private static JsonElement field(JsonObject object, String name) {
    if (!object.has(name)) {
      throw new IllegalArgumentException("a result has no " + name);
    }
    return object.get(name);
  }

  private static JsonObject optional(JsonObject object, String name) {
    return object.has(name) ? object.get(name).getAsJsonObject() : new JsonObject();
  }

  // JMH writes the text "NaN" for an error that it has too few samples to compute.
  private static double number(JsonObject object, String name) {
    return object.has(name) ? object.get(name).getAsDouble() : Double.NaN;
  }
}
