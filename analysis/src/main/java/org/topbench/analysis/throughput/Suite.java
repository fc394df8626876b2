package org.topbench.analysis.throughput;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/** The results of one JMH class: its variants on each instance, and their ratios to a baseline. */
final class Suite {
  private static final Set<String> BASELINES = Set.of("textbook", "logarithm", "1-thread");
  private static final int MOST_ROWS = 30;
  private static final double ROW_SPREAD = 0.5;
  private static final String RATE = "Operations per second (logarithmic)";

  private final String name;
  private final List<Measurement> measurements;
  private final Map<Map<String, String>, Measurement> baselines = new HashMap<>();
  private final Set<String> varying = new TreeSet<>();

  Suite(String name, List<Measurement> measurements) {
    this.name = name;
    this.measurements = measurements;
    for (Measurement each : measurements) {
      if (BASELINES.contains(each.variant())) {
        baselines.put(each.setting(), each);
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

  Optional<String> baseline() {
    return variants().stream().filter(BASELINES::contains).findFirst();
  }

  Stream<Measurement> of(String variant) {
    return measurements.stream().filter(each -> each.variant().equals(variant));
  }

  /** Returns how many times as fast as the baseline a result is, or NaN without one. */
  double ratio(Measurement measurement) {
    Measurement baseline = baselines.get(measurement.setting());
    return baseline == null
        ? Double.NaN
        : measurement.rate().estimate() / baseline.rate().estimate();
  }

  // The two are measured in separate forks, so their errors are taken as independent.
  private double ratioError(Measurement measurement) {
    Measurement baseline = baselines.get(measurement.setting());
    return baseline == null || baseline.equals(measurement)
        ? Double.NaN
        : ratio(measurement) * Math.hypot(measurement.relativeError(), baseline.relativeError());
  }

  private String row(Measurement measurement) {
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
    XyPlot plot =
        bySize
            ? new XyPlot(Axis.linear("Nodes"), Axis.logarithmic(RATE))
            : new XyPlot(Axis.logarithmic(RATE), Axis.categories("", rows));
    for (Measurement each : measurements) {
      if (bySize) {
        plot.verticalInterval(each.variant(), nodes(results, each), each.rate());
      } else {
        double offset =
            ROW_SPREAD * ((variants.indexOf(each.variant()) + 0.5) / variants.size() - 0.5);
        plot.horizontalInterval(each.variant(), each.rate(), rows.indexOf(row(each)) + offset);
      }
    }
    chapter.figure(
        "throughput-" + name,
        "Throughput of the "
            + name
            + " suite"
            + fixedSettings()
            + ". Bars are JMH's 99.9% intervals; one that runs off the plot reaches zero.",
        plot);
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
    baseline()
        .ifPresent(
            baseline -> table.number("Times " + baseline, 2).number("Error of the ratio", 2));
    for (Measurement each : measurements) {
      List<Object> row =
          new ArrayList<>(
              List.of(
                  row(each),
                  each.variant(),
                  each.rate().estimate(),
                  each.rate().estimate() * each.relativeError(),
                  each.bytes()));
      if (baseline().isPresent()) {
        row.addAll(List.of(ratio(each), ratioError(each)));
      }
      table.row(row.toArray());
    }
    return table;
  }
}
