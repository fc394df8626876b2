package org.topbench.analysis.throughput;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.Chart;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.records.Measurement;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Scope;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/**
 * The results of one JMH class. A series is a variant with its settings, on each of the instances.
 */
final class SuiteResults {
  static final String CONSTRUCTION = "construction";

  private static final Set<String> BASELINES =
      Set.of("textbook", "textbook-accumulated", "logarithm", "1-thread");
  private static final int MOST_ROWS = 30;
  private static final double ROW_SPREAD = 0.5;
  private static final Map<String, String> OPERATIONS =
      Map.of(
          CONSTRUCTION,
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
          "savings-list",
          "lists");

  /** How many times as fast as a baseline a result is. Only turns give an interval. */
  record Multiple(String baseline, Interval ratio, boolean inTurns) {}

  private final String name;
  private final List<Measurement> measurements;
  private final CaseNames names;
  private final Map<List<Object>, Measurement> baselines = new HashMap<>();

  SuiteResults(List<Measurement> measurements) {
    name = measurements.get(0).suite();
    this.measurements = measurements;
    names = new CaseNames(measurements);
    if (measurements.stream().allMatch(each -> each.annotations().comparison().isEmpty())) {
      measurements.stream()
          .filter(each -> isBaseline(each.variant()))
          .forEach(each -> baselines.put(job(each), each));
    }
  }

  /** Variants with equal jobs do the same work, and share a baseline. */
  private static List<Object> job(Measurement measurement) {
    return List.of(
        measurement.instance(),
        measurement.settings(),
        measurement.variant().endsWith("accumulated"));
  }

  static boolean isBaseline(String variant) {
    return BASELINES.contains(variant);
  }

  String name() {
    return name;
  }

  /** Returns what its operations are, in the plural. */
  String operations() {
    return OPERATIONS.getOrDefault(name, "operations");
  }

  List<Measurement> all() {
    return measurements;
  }

  List<String> instances() {
    return measurements.stream()
        .map(Measurement::instance)
        .filter(each -> !each.isEmpty())
        .distinct()
        .toList();
  }

  List<String> series() {
    return measurements.stream().map(names::series).distinct().toList();
  }

  Stream<Measurement> of(String series) {
    return measurements.stream().filter(each -> names.series(each).equals(series));
  }

  /** Returns the series but for baselines, and those variants that are slower still. */
  List<String> leading() {
    List<String> leading =
        series().stream()
            .filter(series -> of(series).noneMatch(each -> isBaseline(each.variant())))
            .filter(series -> !of(series).allMatch(this::trailsBaseline))
            .toList();
    return leading.isEmpty() ? series() : leading;
  }

  private boolean trailsBaseline(Measurement measurement) {
    return multiple(measurement)
        .filter(each -> isBaseline(each.baseline()) && each.ratio().estimate() < 1)
        .isPresent();
  }

  /** Returns a result's multiple of another variant. Older folders have it from separate forks. */
  Optional<Multiple> multiple(Measurement measurement) {
    Measurement baseline = baselines.get(job(measurement));
    if (baseline != null && !baseline.equals(measurement)) {
      double ratio = measurement.speed() / baseline.speed();
      return Optional.of(new Multiple(baseline.variant(), Interval.unbounded(ratio), false));
    }
    return measurement
        .annotations()
        .comparison()
        .filter(each -> !each.sides())
        .map(each -> new Multiple(each.baseline(), each.ratio(), true));
  }

  Stream<Multiple> multiples() {
    return measurements.stream().flatMap(each -> multiple(each).stream());
  }

  void figure(Results results, Chapter chapter) {
    List<String> series = series();
    // A row is an instance and a colour a series, unless either would be too few or too many.
    boolean coloured =
        series.size() > 1 && series.size() <= Chart.MOST_SERIES && instances().size() > 1;
    Function<Measurement, String> row =
        coloured ? Measurement::instance : instances().size() > 1 ? names::of : names::series;
    List<String> rows = measurements.stream().map(row).distinct().toList();
    boolean bySize =
        instances().size() > MOST_ROWS
            && instances().stream().allMatch(each -> results.facts(each).isPresent());
    Axis rate =
        Axis.ofRates(
            Sentences.capitalised(operations()) + " per second",
            measurements.stream().mapToDouble(Measurement::speed));
    XyPlot plot =
        bySize
            ? new XyPlot(Axis.linear("Nodes"), rate)
            : new XyPlot(rate, Axis.categories("", rows));
    for (Measurement each : measurements) {
      String colour = coloured || (bySize && series.size() > 1) ? names.series(each) : "";
      if (bySize) {
        plot.verticalInterval(
            colour, results.facts(each.instance()).orElseThrow().nodes(), each.rate());
      } else {
        double offset =
            coloured ? ROW_SPREAD * ((series.indexOf(colour) + 0.5) / series.size() - 0.5) : 0;
        plot.horizontalInterval(colour, each.rate(), rows.indexOf(row.apply(each)) + offset);
      }
    }
    chapter.figure(
        "throughput-" + name,
        scope(results, series),
        "Throughput of the " + name + " suite" + fixedSettings() + ". " + coverage(),
        plot);
  }

  private String coverage() {
    return measurements.stream().anyMatch(each -> each.rate().isBounded())
        ? "Intervals are Student's at 95%, over the forks. They cover how JVMs differ and how the machine drifted during this run, but not another run or machine."
        : "There are no intervals, since one fork cannot show how JVMs differ or how the machine drifts.";
  }

  private String fixedSettings() {
    List<String> shared = measurements.stream().map(names::shared).distinct().toList();
    return shared.size() == 1 ? shared.get(0) : "";
  }

  String scope(Results results, List<String> series) {
    boolean savings =
        name.equals(CONSTRUCTION)
            || (name.equals("threads")
                && !measurements.get(0).parameters().containsKey("algorithm"));
    return (savings ? results.selection().label("br-h") + " " : "")
        + (name + ": " + Sentences.list(series) + fixedSettings())
        + (instances().isEmpty() ? "" : " · " + Scope.instances(results, instances()))
        + (" · JMH, " + measurements.get(0).effort() + " · fixed seed");
  }

  Table table() {
    Table table =
        new Table("throughput-" + name, "The " + name + " suite. " + coverage())
            .text("Instance")
            .text("Variant")
            .interval("Operations per second", "Mean", Numbers::significant)
            .number("Bytes/operation", 0);
    boolean workloads =
        measurements.stream().anyMatch(each -> each.annotations().workload().isPresent());
    boolean multiples = multiples().findAny().isPresent();
    if (workloads) {
      table.number("Reachable customers").number("List length").number("Merges per plan", 1);
    }
    if (multiples) {
      table.group("Times the baseline").text("Baseline");
      table.interval("Times the baseline", "Ratio", value -> Numbers.fixed(value, 2));
    }
    for (Measurement each : measurements) {
      List<Object> row =
          new ArrayList<>(List.of(each.instance(), each.variantInFull(), each.rate()));
      row.add(each.allocation().measurable());
      if (workloads) {
        row.addAll(
            each.annotations()
                .workload()
                .map(work -> List.of((double) work.customers(), work.listLength(), work.merges()))
                .orElse(List.of(Double.NaN, Double.NaN, Double.NaN)));
      }
      if (multiples) {
        Multiple multiple =
            multiple(each).orElse(new Multiple("", Interval.unbounded(Double.NaN), true));
        row.add(List.of(multiple.baseline(), multiple.ratio()));
      }
      table.row(row);
    }
    return table;
  }
}
