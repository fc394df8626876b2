package org.topbench.analysis.records;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.RatioTest;

/**
 * What topbench stores with a result of JMH's, under the key {@code topbench}.
 *
 * @param commit the build that was measured
 * @param workload what its instance asks of it
 * @param comparison how it fared beside its baseline
 * @param stacks the Flight Recorder's samples of each stack, whose methods stand between semicolons
 *     from the outermost inward
 */
public record Annotations(
    Optional<Commit> commit,
    Optional<Workload> workload,
    Optional<SpeedComparison> comparison,
    Map<String, Long> stacks) {
  static final String KEY = "topbench";

  static Annotations of(JsonObject json) {
    Map<String, Long> stacks = new TreeMap<>();
    JsonFields.optional(json, "stacks")
        .asMap()
        .forEach((stack, samples) -> stacks.put(stack, samples.getAsLong()));
    return new Annotations(
        part(json, "commit").map(Annotations::commit),
        part(json, "workload").map(Annotations::workload),
        part(json, "comparison").map(Annotations::comparison),
        stacks);
  }

  private static Optional<JsonObject> part(JsonObject json, String name) {
    return Optional.ofNullable(json.get(name)).map(JsonElement::getAsJsonObject);
  }

  private static Commit commit(JsonObject json) {
    return new Commit(
        JsonFields.field(json, "hash").getAsString(),
        JsonFields.field(json, "ancestors").getAsLong(),
        JsonFields.field(json, "modified").getAsBoolean());
  }

  private static Workload workload(JsonObject json) {
    return new Workload(
        JsonFields.field(json, "reachable_customers").getAsInt(),
        JsonFields.number(json, "list_length"),
        JsonFields.number(json, "merges_per_plan"),
        JsonFields.number(json, "full_list_limit"));
  }

  private static SpeedComparison comparison(JsonObject json) {
    List<Double> pairs = JsonFields.list(json, "pairs", JsonElement::getAsDouble);
    int comparisons = JsonFields.field(json, "family_size").getAsInt();
    if (pairs.isEmpty() || comparisons < 1 || !pairs.stream().allMatch(ratio -> ratio > 0)) {
      throw new IllegalArgumentException("a comparison has no usable pairs");
    }
    return new SpeedComparison(
        JsonFields.field(json, "baseline").getAsString(),
        JsonFields.field(json, "candidate").getAsString(),
        JsonFields.field(json, "between").getAsString().equals("sides"),
        pairs,
        new RatioTest(
            JsonFields.field(json, "threshold_percent").getAsDouble() / 100,
            comparisons,
            JsonFields.field(json, "sequential").getAsBoolean()),
        Optional.ofNullable(json.get("same_plans"))
            .filter(JsonElement::isJsonPrimitive)
            .map(JsonElement::getAsBoolean));
  }

  /** Returns the stored form, in which a missing number is null. */
  public JsonObject json() {
    JsonObject json = new JsonObject();
    commit.ifPresent(each -> json.add("commit", json(each)));
    workload.ifPresent(each -> json.add("workload", json(each)));
    comparison.ifPresent(each -> json.add("comparison", json(each)));
    if (!stacks.isEmpty()) {
      json.add("stacks", new Gson().toJsonTree(stacks));
    }
    return json;
  }

  private static JsonObject json(Commit commit) {
    JsonObject json = new JsonObject();
    json.addProperty("hash", commit.hash());
    json.addProperty("ancestors", commit.ancestors());
    json.addProperty("modified", commit.modified());
    return json;
  }

  private static JsonObject json(Workload workload) {
    JsonObject json = new JsonObject();
    json.addProperty("reachable_customers", workload.customers());
    JsonFields.addNumber(json, "list_length", workload.listLength());
    JsonFields.addNumber(json, "merges_per_plan", workload.merges());
    JsonFields.addNumber(json, "full_list_limit", workload.fullListLimit());
    return json;
  }

  private static JsonObject json(SpeedComparison comparison) {
    JsonObject json = new JsonObject();
    Interval ratio = comparison.ratio();
    json.addProperty("between", comparison.sides() ? "sides" : "variants");
    json.addProperty("baseline", comparison.baseline());
    json.addProperty("candidate", comparison.candidate());
    JsonFields.addNumber(json, "ratio", ratio.estimate());
    JsonFields.addNumber(json, "low", ratio.low());
    JsonFields.addNumber(json, "high", ratio.high());
    json.addProperty("verdict", comparison.verdict().toString());
    if (comparison.verdict() == RatioTest.Verdict.UNDECIDED) {
      json.addProperty("advice", comparison.advice());
    }
    json.addProperty("same_plans", comparison.samePlans().orElse(null));
    JsonFields.addNumber(json, "threshold_percent", 100 * comparison.test().threshold());
    json.addProperty("family_size", comparison.test().comparisons());
    json.addProperty("sequential", comparison.test().sequential());
    json.add("pairs", new Gson().toJsonTree(comparison.pairs()));
    return json;
  }
}
