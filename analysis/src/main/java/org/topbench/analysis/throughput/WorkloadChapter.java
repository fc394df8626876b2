package org.topbench.analysis.throughput;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.records.Measurement;
import org.topbench.analysis.records.Workload;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** Why one instance is slower than another: the time of an operation against the work in it. */
final class WorkloadChapter {
  private static final double MICROSECONDS = 1e6;
  private static final int LEAST_SIZES = 3;
  private static final int CURVE_STEPS = 16;
  private static final double CLEAR_CONTRAST = 2;
  private static final int MOST_SERIES = 4;

  private final SuiteResults suite;
  private final List<String> series;

  private WorkloadChapter(SuiteResults suite) {
    this.suite = suite;
    series = suite.leading().stream().limit(MOST_SERIES).toList();
  }

  /** Takes the first suite that was measured on several instances. */
  static Optional<WorkloadChapter> of(BenchmarkRun run) {
    return run.suites().stream()
        .filter(
            suite ->
                suite.instances().size() > 1
                    && suite.all().stream()
                        .allMatch(each -> each.annotations().workload().isPresent()))
        .findFirst()
        .map(WorkloadChapter::new);
  }

  private static Workload work(Measurement measurement) {
    return measurement.annotations().workload().orElseThrow();
  }

  private static double time(Measurement measurement) {
    return MICROSECONDS / measurement.speed();
  }

  void write(Results results, Page page, String source) {
    Chapter chapter = page.chapter("Time against size" + source);
    XyPlot plot =
        new XyPlot(
            Axis.logarithmic("Reachable customers (logarithmic)"),
            Axis.ofRates(
                "Microseconds per operation",
                series.stream().flatMap(suite::of).mapToDouble(WorkloadChapter::time)));
    List<String> growths = new ArrayList<>();
    for (String name : series) {
      for (Measurement each : suite.of(name).toList()) {
        Interval rate = each.rate();
        plot.verticalInterval(
            name,
            work(each).customers(),
            new Interval(time(each), MICROSECONDS / rate.high(), MICROSECONDS / rate.low()));
      }
      fit(name, false, plot).ifPresent(growths::add);
      fit(name, true, plot).ifPresent(growths::add);
    }
    List<Measurement> first = suite.of(series.get(0)).toList();
    double limit = work(first.get(0)).fullListLimit();
    if (limit > 0) {
      plot.verticalLine(
          "Above " + Numbers.natural(limit) + ", the list holds neighbours only", limit);
    }
    chapter.figure(
        "time-by-size",
        suite.scope(results, series),
        "The time of one operation of the "
            + suite.name()
            + " suite. Lines are powers of the reachable customers, fitted by least squares to the logarithms of at least three sizes.",
        plot);
    growths.forEach(chapter::text);
    if (first.stream()
        .anyMatch(slow -> first.stream().anyMatch(fast -> isClearlySlower(slow, fast)))) {
      String reason = reason(results, first);
      chapter.answer(
          Question.WORKLOAD,
          "Why is one instance slower?",
          reason + (growths.isEmpty() ? "" : " " + growths.get(0)));
      chapter.finding(reason);
    } else {
      chapter.finding("With " + series.get(0) + ", no instance is clearly slower than another.");
    }
  }

  /** Without intervals, that takes more than the machine's drift can do. */
  private static boolean isClearlySlower(Measurement slow, Measurement fast) {
    return slow.rate().high() < fast.rate().low() || time(slow) > CLEAR_CONTRAST * time(fast);
  }

  /** Draws the fitted power on one side of the list's limit, and says what it is. */
  private Optional<String> fit(String name, boolean neighboursOnly, XyPlot plot) {
    List<Measurement> part =
        suite.of(name).filter(each -> work(each).neighboursOnly() == neighboursOnly).toList();
    double[] sizes =
        part.stream().mapToDouble(each -> work(each).customers()).distinct().sorted().toArray();
    if (sizes.length < LEAST_SIZES) {
      return Optional.empty();
    }
    SimpleRegression line = new SimpleRegression();
    part.forEach(each -> line.addData(Math.log(work(each).customers()), Math.log(time(each))));
    double[] along = Axis.spaced(sizes[0], sizes[sizes.length - 1], CURVE_STEPS);
    plot.curve(name, along, size -> Math.exp(line.predict(Math.log(size))));
    double power = line.getSlope();
    double margin = line.getSlopeConfidenceInterval();
    return Optional.of(
        "%s time of %s grows as the reachable customers to the power %s (95%% CI %s)."
            .formatted(
                neighboursOnly ? "With neighbours only, the" : "The",
                name,
                Numbers.fixed(power, 2),
                Sentences.range(new Interval(power, power - margin, power + margin), 2)));
  }

  /** Explains the widest contrast among instances with as many nodes, or else among all. */
  private static String reason(Results results, List<Measurement> measurements) {
    List<Measurement> rising =
        measurements.stream().sorted(Comparator.comparingDouble(WorkloadChapter::time)).toList();
    ToDoubleFunction<List<Measurement>> contrast =
        group -> time(group.get(group.size() - 1)) / time(group.get(0));
    Optional<List<Measurement>> alike =
        rising.stream()
            .filter(each -> results.facts(each.instance()).isPresent())
            .collect(
                Collectors.groupingBy(each -> results.facts(each.instance()).orElseThrow().nodes()))
            .values()
            .stream()
            .filter(group -> contrast.applyAsDouble(group) >= CLEAR_CONTRAST)
            .max(Comparator.comparingDouble(contrast));
    List<Measurement> group = alike.orElse(rising);
    Measurement slowest = group.get(group.size() - 1);
    Workload slow = work(slowest);
    Workload fast = work(group.get(0));
    List<String> parts = new ArrayList<>();
    String customers = Numbers.count(slow.customers(), "reachable customer");
    parts.add(customers + " against " + Numbers.natural(fast.customers()));
    if (slow.listLength() >= 0) {
      parts.add(
          "a list of "
              + Numbers.natural(slow.listLength())
              + " merges against "
              + Numbers.natural(fast.listLength()));
    }
    if (slow.merges() >= 0) {
      parts.add(
          Numbers.fixed(slow.merges(), 1)
              + " merges applied per plan against "
              + Numbers.fixed(fast.merges(), 1));
    }
    return "%s takes %s times as long as %s%s. It has %s."
        .formatted(
            slowest.instance(),
            Numbers.significant(contrast.applyAsDouble(group)),
            group.get(0).instance(),
            alike.isPresent() ? ", with as many nodes" : "",
            Sentences.list(parts));
  }
}
