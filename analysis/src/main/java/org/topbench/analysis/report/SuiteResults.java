package org.topbench.analysis.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.records.Measurement;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Scope;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** The results of one JMH class: its variants on each instance, and their ratios to a baseline. */
final class SuiteResults {
  private static final Set<String> BASELINES =
      Set.of("textbook", "textbook-accumulated", "logarithm", "1-thread");
  private static final String ACCUMULATED = "accumulated";
  private static final int MOST_ROWS = 30;
  private static final double ROW_SPREAD = 0.5;
  private static final Map<String, String> OPERATIONS =
      Map.of(
          "construction",
          "plans",
          "iteration",
          "iterations",
          "threads",
          "iterations",
          "solve",
          "solves",
          "sampler",
          "draws",
          "simulator",
          "draws",
          "savings list",
          "lists");

  private final String name;
  private final List<Measurement> measurements;
  private final Map<List<Object>, Measurement> baselines = new HashMap<>();
  private final Set<String> varying = new TreeSet<>();

  SuiteResults(String name, List<Measurement> measurements) {
    this.name = name;
    this.measurements = measurements;
    for (Measurement each : measurements) {
      if (BASELINES.contains(each.variant())) {
        baselines.put(job(each), each);
      }
      each.setting()
          .forEach(
              (key, value) -> {
                if (!value.equals(measurements.get(0).parameters().get(key))) {
                  varying.add(key);
                }
              });
    }
  }

  /** Variants with equal jobs do the same work, and share a baseline. */
  private static List<Object> job(Measurement measurement) {
    return List.of(measurement.setting(), measurement.variant().endsWith(ACCUMULATED));
  }

  /** Returns what its operations are, in the plural. */
  String operations() {
    return OPERATIONS.getOrDefault(name, "operations");
  }

  /** Returns "savings list" for SavingsListBenchmark.build. */
  static String nameOf(Measurement measurement) {
    String type = measurement.shortName().replaceFirst("(Benchmark)?\\..*", "");
    return type.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  String name() {
    return name;
  }

  List<String> variants() {
    return measurements.stream().map(Measurement::variant).distinct().toList();
  }

  boolean hasBaseline() {
    return !baselines.isEmpty();
  }

  static boolean isBaseline(String variant) {
    return BASELINES.contains(variant);
  }

  /** Returns the name of the baseline that a variant is compared with. */
  String baselineOf(String variant) {
    return of(variant)
        .map(each -> baselines.get(job(each)))
        .filter(Objects::nonNull)
        .map(Measurement::variant)
        .findFirst()
        .orElse("");
  }

  Stream<Measurement> of(String variant) {
    return measurements.stream().filter(each -> each.variant().equals(variant));
  }

  /** Returns how many times as fast as the baseline a result is, or NaN without one. */
  double ratio(Measurement measurement) {
    Measurement baseline = baselines.get(job(measurement));
    return baseline == null
        ? Double.NaN
        : measurement.rate().estimate() / baseline.rate().estimate();
  }

  // The two are measured in separate forks, so their errors are taken as independent.
  private double ratioError(Measurement measurement) {
    Measurement baseline = baselines.get(job(measurement));
    return baseline == null || baseline.equals(measurement)
        ? Double.NaN
        : ratio(measurement) * Math.hypot(measurement.relativeError(), baseline.relativeError());
  }

  String row(Measurement measurement) {
    Map<String, String> setting = measurement.setting();
    String instance = Objects.requireNonNullElse(setting.remove(Measurement.INSTANCE), "");
    StringJoiner words = new StringJoiner(" ");
    setting.forEach(
        (key, value) -> {
          if (varying.contains(key) || instance.isEmpty()) {
            words.add(key + "=" + value);
          }
        });
    return (instance + " " + words).strip();
  }

  private String fixedSettings() {
    return measurements.get(0).setting().entrySet().stream()
        .filter(
            each -> !varying.contains(each.getKey()) && !each.getKey().equals(Measurement.INSTANCE))
        .map(each -> ", " + each.getKey() + " " + each.getValue())
        .collect(Collectors.joining());
  }

  void figure(Results results, Chapter chapter) {
    List<String> rows = measurements.stream().map(this::row).distinct().toList();
    List<String> variants = variants();
    boolean bySize =
        rows.size() > MOST_ROWS && measurements.stream().allMatch(each -> nodes(results, each) > 0);
    Axis rate =
        Axis.logarithmic(
            Character.toUpperCase(operations().charAt(0))
                + operations().substring(1)
                + " per second (logarithmic)");
    XyPlot plot =
        bySize
            ? new XyPlot(Axis.linear("Nodes"), rate)
            : new XyPlot(rate, Axis.categories("", rows));
    for (Measurement each : measurements) {
      String series = variants.size() > 1 ? each.variant() : "";
      if (bySize) {
        plot.verticalInterval(series, nodes(results, each), each.rate());
      } else {
        double offset =
            ROW_SPREAD * ((variants.indexOf(each.variant()) + 0.5) / variants.size() - 0.5);
        plot.horizontalInterval(series, each.rate(), rows.indexOf(row(each)) + offset);
      }
    }
    chapter.figure(
        "throughput-" + name,
        scope(results),
        "Throughput of the "
            + name
            + " suite"
            + fixedSettings()
            + ". Bars are JMH's 99.9% intervals over its timed iterations, and leave out how a machine's speed drifts; one that runs off the plot reaches zero.",
        plot);
  }

  private String scope(Results results) {
    List<String> instances =
        measurements.stream()
            .map(each -> each.parameters().get(Measurement.INSTANCE))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return (name.equals("construction") || name.equals("threads")
            ? results.label("br-h") + " "
            : "")
        + (name + ": " + Sentences.list(variants()) + fixedSettings())
        + (instances.isEmpty() ? "" : " · " + Scope.instances(results, instances))
        + (" · JMH, " + measurements.get(0).effort() + " · fixed seed");
  }

  private static int nodes(Results results, Measurement measurement) {
    return results
        .facts(measurement.parameters().getOrDefault(Measurement.INSTANCE, ""))
        .map(InstanceFacts::nodes)
        .orElse(0);
  }

  Table table() {
    Table table =
        new Table(
                "throughput-" + name,
                "The "
                    + name
                    + " suite"
                    + fixedSettings()
                    + ". Errors are half of JMH's 99.9% interval.")
            .text("Case")
            .text("Variant")
            .number("Operations/s", Numbers::significant)
            .number("Error", Numbers::significant)
            .number("Bytes/operation", 2);
    if (hasBaseline()) {
      table.number("Times the baseline", 2).number("Error of the ratio", 2);
    }
    for (Measurement each : measurements) {
      List<Object> row =
          new ArrayList<>(
              List.of(
                  row(each),
                  each.variant(),
                  each.rate().estimate(),
                  each.rate().estimate() * each.relativeError(),
                  each.bytes()));
      if (hasBaseline()) {
        row.addAll(List.of(ratio(each), ratioError(each)));
      }
      table.row(row.toArray());
    }
    return table;
  }
}
