package org.topbench.bench.tuning;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.topbench.analysis.records.AtomicFile;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.HeldOutTest;
import org.topbench.analysis.results.StoredTuning;
import org.topbench.analysis.statistics.Interval;

/** Writes {@code best.json}: the winner's options at the top, and the evidence under "tuning". */
final class BestFile {
  private static final String FILE = "best.json";

  /** Only what reads back as the same text, so that a category such as 007 stays one. */
  private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?");

  private BestFile() {}

  static void write(Path folder, Configuration winner, String command, StoredTuning stored)
      throws IOException {
    HeldOutTest test = stored.test().orElseThrow();
    JsonObject tuning = new JsonObject();
    tuning.addProperty("command", command);
    tuning.addProperty("verdict", test.verdict().name().toLowerCase(Locale.ROOT));
    tuning.addProperty("training_runs", stored.trainingRuns());
    tuning.addProperty("test_runs", stored.testRuns());
    tuning.addProperty("test_instances", test.comparison().instances());
    tuning.addProperty("test_seen_before", stored.seenBefore().isPresent());
    tuning.add("default", options(test.baseline()));
    Interval gain = test.comparison().difference().negated();
    addFinite(tuning, "default_gap_percent", test.baselineGap());
    addFinite(tuning, "winner_gap_percent", test.winnerGap());
    addFinite(tuning, "gain", gain.estimate());
    addFinite(tuning, "gain_low", gain.low());
    addFinite(tuning, "gain_high", gain.high());
    addFinite(tuning, "p_value", test.comparison().pValue());
    JsonObject best = options(winner);
    best.add("tuning", tuning);
    String json =
        new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create()
            .toJson(best);
    AtomicFile.write(folder.resolve(FILE), json + "\n");
  }

  /** Adding zero turns a negative zero into a plain one. */
  private static void addFinite(JsonObject object, String key, double value) {
    object.addProperty(key, Double.isFinite(value) ? Double.valueOf(value + 0.0) : null);
  }

  private static JsonObject options(Configuration configuration) {
    JsonObject object = new JsonObject();
    configuration.options().forEach((name, value) -> object.add(name, typed(value)));
    configuration.parameters().forEach((name, value) -> object.add(name, typed(value)));
    object.addProperty("algorithm", configuration.algorithm());
    return object;
  }

  private static JsonPrimitive typed(String value) {
    if (value.equals("true") || value.equals("false")) {
      return new JsonPrimitive(Boolean.valueOf(value));
    }
    return NUMBER.matcher(value).matches()
        ? new JsonPrimitive(new BigDecimal(value))
        : new JsonPrimitive(value);
  }
}
