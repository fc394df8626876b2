package org.topbench.bench.throughput;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.topbench.analysis.records.JsonFields;
import org.topbench.analysis.records.Measurement;
import org.topbench.analysis.records.SpeedComparison;
import org.topbench.analysis.records.Workload;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.RatioTest;
import org.topbench.analysis.text.Markup;
import org.topbench.analysis.text.Numbers;

/**
 * The results of a run, as a table and as JSON.
 *
 * @param own those of this build
 * @param baseline those of the build that it was measured against, if any
 */
public record Scores(List<Measurement> own, List<Measurement> baseline) {
  private static final List<String> HEADER =
      List.of(
          "suite",
          "instance",
          "variant",
          "score",
          "95% CI",
          "time/op",
          "B/op",
          "customers",
          "list",
          "merges",
          "vs baseline",
          "95% CI",
          "verdict");
  private static final int TEXT_COLUMNS = 3;
  private static final List<String> TIME_UNITS = List.of("ns", "us", "ms", "s");
  private static final int THOUSAND = 1000;

  /** Returns whether a comparison between two sides has this verdict. */
  public boolean has(RatioTest.Verdict verdict) {
    return own.stream()
        .flatMap(each -> each.annotations().comparison().stream())
        .anyMatch(each -> each.sides() && each.verdict() == verdict);
  }

  /** Returns the table's lines, without the columns that are empty. */
  public List<String> lines() {
    List<List<String>> table = new ArrayList<>(List.of(HEADER));
    for (Measurement each : own) {
      baseline.stream()
          .filter(other -> other.name().equals(each.name()))
          .forEach(
              other ->
                  table.add(
                      cells(
                          other,
                          " (" + each.annotations().comparison().orElseThrow().baseline() + ")")));
      table.add(cells(each, ""));
    }
    StringBuilder format = new StringBuilder();
    for (int column = 0; column < HEADER.size(); column++) {
      int width = 0;
      for (List<String> cells : table.subList(1, table.size())) {
        width = Math.max(width, cells.get(column).length());
      }
      if (width > 0) {
        format
            .append('%')
            .append(column + 1)
            .append(column < TEXT_COLUMNS ? "$-" : "$")
            .append(Math.max(width, HEADER.get(column).length()))
            .append("s  ");
      }
    }
    return table.stream()
        .map(
            cells ->
                Markup.oneLine(
                    String.format(Locale.ROOT, format.toString(), cells.toArray()).stripTrailing()))
        .toList();
  }

  private static List<String> cells(Measurement result, String side) {
    Interval rate = result.rate();
    Optional<Workload> work = result.annotations().workload();
    Optional<SpeedComparison> comparison = result.annotations().comparison();
    return List.of(
        result.suite(),
        result.instance(),
        result.variantInFull() + side,
        Numbers.significant(rate.estimate()) + " ops/s",
        rate.isBounded()
            ? "±" + Numbers.fixed(50 * (rate.high() - rate.low()) / rate.estimate(), 1) + "%"
            : "",
        duration(1e9 / rate.estimate()),
        fixed(result.allocation().measurable(), 0),
        work.map(each -> fixed(each.customers(), 0)).orElse(""),
        work.map(each -> fixed(each.listLength(), 0)).orElse(""),
        work.map(each -> fixed(each.merges(), 1)).orElse(""),
        comparison
            .map(each -> Numbers.significant(each.ratio().estimate()) + "x " + each.baseline())
            .orElse(""),
        comparison
            .map(SpeedComparison::ratio)
            .filter(Interval::isBounded)
            .map(
                each -> Numbers.significant(each.low()) + " to " + Numbers.significant(each.high()))
            .orElse(""),
        comparison.map(each -> each.verdict().toString()).orElse(""));
  }

  private static String fixed(double value, int decimals) {
    return Double.isNaN(value) ? "" : Numbers.fixed(value, decimals);
  }

  private static String duration(double nanos) {
    double time = nanos;
    int unit = 0;
    for (; time >= THOUSAND && unit < TIME_UNITS.size() - 1; unit++) {
      time /= THOUSAND;
    }
    return Numbers.significant(time) + " " + TIME_UNITS.get(unit);
  }

  /** Returns the {@code comparisons}, the {@code results} and the {@code baseline_results}. */
  public String json() {
    JsonArray comparisons = new JsonArray();
    for (Measurement each : own) {
      JsonObject json = identity(each);
      each.annotations()
          .comparison()
          .ifPresent(
              any -> {
                json.asMap()
                    .putAll(each.annotations().json().getAsJsonObject("comparison").asMap());
                comparisons.add(json);
              });
    }
    JsonObject json = new JsonObject();
    json.add("comparisons", comparisons);
    json.add("results", results(own));
    json.add("baseline_results", results(baseline));
    return JsonFields.text(json);
  }

  private static JsonObject identity(Measurement result) {
    JsonObject json = new JsonObject();
    json.addProperty("suite", result.suite());
    json.addProperty("variant", result.variant());
    json.addProperty("instance", result.instance().isEmpty() ? null : result.instance());
    json.add("settings", new Gson().toJsonTree(result.settings()));
    return json;
  }

  private static JsonArray results(List<Measurement> measurements) {
    JsonArray results = new JsonArray();
    for (Measurement each : measurements) {
      JsonObject json = identity(each);
      JsonFields.addNumber(json, "operations_per_second", each.rate().estimate());
      JsonFields.addNumber(json, "low", each.rate().low());
      JsonFields.addNumber(json, "high", each.rate().high());
      JsonFields.addNumber(json, "bytes_per_operation", each.allocation().measurable());
      json.addProperty("jvm", each.jvm().name());
      json.addProperty("collector", each.jvm().collector());
      json.add("jvm_options", new Gson().toJsonTree(each.jvm().options()));
      JsonObject annotations = each.annotations().json();
      Stream.of("commit", "workload").forEach(name -> json.add(name, annotations.get(name)));
      results.add(json);
    }
    return results;
  }
}
