package org.topbench.analysis.records;

import static org.topbench.analysis.records.JsonFields.field;
import static org.topbench.analysis.records.JsonFields.number;
import static org.topbench.analysis.records.JsonFields.optional;
import static org.topbench.analysis.records.JsonFields.optionalText;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.RatioTest;
import org.topbench.analysis.text.Numbers;

/** A file of JMH's JSON. In reading, every mode and time unit becomes operations per second. */
public final class JmhFile {
  /** Matches the JVM options that say nothing of a measurement, or hold local paths. */
  public static final String OWN_OPTION = "-Dtopbench\\..*|.*sun.misc.unsafe.memory.access=.*";

  /** Matches a JVM option that chooses the collector. */
  public static final String COLLECTOR_OPTION =
      "-XX:\\+Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC";

  public static final String ALLOCATION = "gc.alloc.rate.norm";

  /** The secondary result that holds the bytes per operation that may be JMH's own. */
  public static final String ALLOCATION_NOISE = "gc.alloc.noise.norm";

  /** The file beside {@code jmh.json} with the results of {@code bench --against}'s baseline. */
  public static final String BASELINE = "jmh-baseline.json";

  private static final Map<String, Double> SECONDS =
      Map.of(
          "ns", 1e-9, "us", 1e-6, "ms", 1e-3, "s", 1.0, "min", 60.0, "hr", 3600.0, "day", 86400.0);
  private static final String THROUGHPUT = "thrpt";
  private static final String OPERATIONS_PER = "ops/";

  /** The most that JMH itself allocates in an iteration, and then spreads over the operations. */
  private static final double HARNESS_BYTES = 16_000;

  private JmhFile() {}

  /**
   * Returns one result of JMH's as it is stored: with topbench's parameters and annotations, and
   * without local paths, so that it can be published.
   */
  public static JsonObject stored(
      String json, Map<String, String> parameters, int forks, Annotations annotations) {
    JsonObject result = JsonParser.parseString(json).getAsJsonArray().get(0).getAsJsonObject();
    result.add("params", new Gson().toJsonTree(new TreeMap<>(parameters)));
    result.addProperty("forks", forks);
    result.addProperty("jvm", "java");
    result
        .getAsJsonArray("jvmArgs")
        .asList()
        .removeIf(each -> each.getAsString().matches(OWN_OPTION));
    result.add(Annotations.KEY, annotations.json());
    return result;
  }

  /** Replaces a file by these results, or removes it if there are none. */
  public static void write(Path file, Collection<JsonObject> results) throws IOException {
    JsonArray array = new JsonArray();
    results.forEach(array::add);
    if (results.isEmpty()) {
      Files.deleteIfExists(file);
    } else {
      AtomicFile.write(file, JsonFields.text(array));
    }
  }

  /** Returns whether a file begins as JMH's JSON does, whatever its name. */
  public static boolean recognises(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      return Pattern.compile("(?s)^\\W*\\[\\s*\\{.*\"(jmhVersion|primaryMetric)\"")
          .matcher(decoded(bytes.readNBytes(Short.MAX_VALUE)))
          .find();
    }
  }

  // PowerShell saves what it redirects as UTF-16.
  private static String decoded(byte[] bytes) {
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
    return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  /**
   * Returns a file's results.
   *
   * @throws StoredDataException if it is not JMH's JSON
   */
  public static List<Measurement> read(Path file) throws IOException {
    String text = decoded(Files.readAllBytes(file));
    try {
      return JsonParser.parseString(text).getAsJsonArray().asList().stream()
          .map(result -> measurement(result.getAsJsonObject()))
          .toList();
    } catch (JsonParseException
        | IllegalStateException
        | IllegalArgumentException
        | UnsupportedOperationException fault) {
      String cause = fault instanceof IllegalArgumentException ? ": " + fault.getMessage() : "";
      throw new StoredDataException(
          file + " is not a whole list of JMH results in JSON" + cause, fault);
    }
  }

  /** Reads one result. */
  public static Measurement measurement(JsonObject result) {
    SortedMap<String, String> parameters = JsonFields.texts(optional(result, "params"));
    String mode = field(result, "mode").getAsString();
    if (!mode.equals(THROUGHPUT)) {
      parameters.put(Measurement.MODE, mode);
    }
    if (number(result, "threads") > 1) {
      parameters.put(Measurement.THREADS, field(result, "threads").getAsString());
    }
    // JMH counts a batch of calls as one operation.
    double batch =
        number(result, "measurementBatchSize") > 1 ? number(result, "measurementBatchSize") : 1;
    JsonObject metric = field(result, "primaryMetric").getAsJsonObject();
    Interval pooled = pooledRate(metric, batch);
    return new Measurement(
        field(result, "benchmark").getAsString(),
        parameters,
        rateOverForks(metric, pooled.estimate()),
        pooled,
        allocation(result, batch, pooled.estimate()),
        new Measurement.Jvm(
            (optionalText(result, "vmName") + " " + optionalText(result, "jdkVersion")).strip(),
            result.has("jvmArgs")
                ? JsonFields.list(result, "jvmArgs", JsonElement::getAsString).stream()
                    .filter(option -> !option.matches(OWN_OPTION))
                    .toList()
                : List.of()),
        "%s of %s × %s"
            .formatted(
                Numbers.count((long) number(result, "forks"), "fork"),
                Numbers.natural(number(result, "measurementIterations")),
                optionalText(result, "measurementTime")),
        Annotations.of(optional(result, Annotations.KEY)));
  }

  private static Measurement.Allocation allocation(JsonObject result, double batch, double rate) {
    JsonObject secondary = optional(result, "secondaryMetrics");
    // Up to JMH 1.36, a middle dot stands before the key, in whatever encoding it was saved.
    JsonObject bytes =
        optional(
            secondary,
            secondary.keySet().stream()
                .filter(key -> key.endsWith(ALLOCATION))
                .findFirst()
                .orElse(ALLOCATION));
    // A single-shot iteration has no time, and holds one operation.
    String[] time = optionalText(result, "measurementTime").split(" ", -1);
    double seconds =
        time.length == 2 ? Double.parseDouble(time[0]) * SECONDS.getOrDefault(time[1], 0.0) : 0;
    double noise =
        secondary.has(ALLOCATION_NOISE)
            ? number(optional(secondary, ALLOCATION_NOISE), "score")
            : HARNESS_BYTES / Math.max(1, rate * seconds);
    return new Measurement.Allocation(
        number(bytes, "score") / batch, number(bytes, "scoreError") / batch, Math.max(1, noise));
  }

  private static Interval pooledRate(JsonObject metric, double batch) {
    double score = field(metric, "score").getAsDouble();
    double error = number(metric, "scoreError");
    String unit = field(metric, "scoreUnit").getAsString();
    Double seconds = SECONDS.get(unit.replace(OPERATIONS_PER, "").replace("/op", ""));
    if (seconds == null || !(score > 0 && Double.isFinite(score))) {
      throw new IllegalArgumentException("a score of " + score + " " + unit + " cannot be used");
    }
    double scale = batch / seconds;
    return unit.startsWith(OPERATIONS_PER)
        ? new Interval(scale * score, scale * (score - error), scale * (score + error))
        : new Interval(scale / score, scale / (score + error), scale / Math.max(0, score - error));
  }

  /** Student's interval of the forks' logarithms, which serves rates and times alike. */
  private static Interval rateOverForks(JsonObject metric, double rate) {
    if (!metric.has("rawData")) {
      return Interval.unbounded(rate);
    }
    double[] forks =
        metric.get("rawData").getAsJsonArray().asList().stream()
            .flatMapToDouble(
                fork ->
                    fork.getAsJsonArray().asList().stream()
                        .mapToDouble(JsonElement::getAsDouble)
                        .average()
                        .stream())
            .toArray();
    Interval mean = new RatioTest(0, 1, false).interval(forks);
    double factor = mean.high() / mean.estimate();
    return new Interval(rate, rate / factor, rate * factor);
  }
}
