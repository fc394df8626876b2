package org.topbench.analysis.throughput;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.util.MathArrays;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.Chart;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.records.Measurement;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/** Several runs of the benchmarks in one figure. */
final class HistoryChapter {

  private final List<BenchmarkRun> runs;
  private final List<String> labels;

  /** By benchmark, then by the run's place. */
  private final Map<String, SortedMap<Integer, Measurement>> lines = new LinkedHashMap<>();

  private final CaseNames names;

  HistoryChapter(List<BenchmarkRun> runs) {
    this.runs = runs;
    labels =
        runs.stream()
            .map(run -> run.source() + run.commit().map(commit -> " (" + commit + ")").orElse(""))
            .toList();
    for (int place = 0; place < runs.size(); place++) {
      for (Measurement each : runs.get(place).measurements()) {
        lines.computeIfAbsent(each.name(), unused -> new TreeMap<>()).put(place, each);
      }
    }
    names = new CaseNames(runs.stream().flatMap(run -> run.measurements().stream()).toList());
  }

  void write(Page page) {
    Chapter chapter = page.chapter("Throughput from run to run");
    if (runs.stream().map(run -> run.measurements().get(0).jvm()).distinct().count() > 1) {
      page.warn("The runs differ in their JVM or its options, which 'Machine and command' lists.");
    }
    boolean commits = runs.stream().allMatch(run -> run.commit().isPresent());
    Axis order = Axis.categories(commits ? "Run, in the order of the commits" : "Run", labels);
    boolean few = lines.size() <= Chart.MOST_SERIES;
    chapter.figure(
        "throughput-history",
        Numbers.count(lines.size(), "benchmark")
            + " · "
            + Numbers.count(runs.size(), "separate run")
            + " of JMH",
        (few
                ? "Bars are 95% intervals over each run's forks."
                : "Each point is one benchmark, as a multiple of its first result.")
            + " The machine's drift between the runs is part of every change.",
        few ? rates(order) : multiples(order));
    String answer = answer();
    chapter
        .answer(Question.HISTORY, "How has throughput changed?", answer)
        .finding(answer)
        .table(table());
  }

  private String name(SortedMap<Integer, Measurement> line) {
    return names.of(line.values().iterator().next());
  }

  private XyPlot rates(Axis order) {
    XyPlot plot =
        new XyPlot(
            order,
            Axis.ofRates(
                "Operations per second",
                runs.stream()
                    .flatMap(run -> run.measurements().stream())
                    .mapToDouble(Measurement::speed)));
    for (SortedMap<Integer, Measurement> line : lines.values()) {
      plot.line(name(line), places(line), speeds(line));
      line.forEach((place, each) -> plot.verticalInterval(name(line), place, each.rate()));
    }
    return plot;
  }

  private XyPlot multiples(Axis order) {
    XyPlot plot =
        new XyPlot(order, Axis.linear("Throughput over that of its first run"))
            .horizontalLine("", 1);
    for (SortedMap<Integer, Measurement> line : lines.values()) {
      Measurement first = line.values().iterator().next();
      plot.points(first.suite(), places(line), MathArrays.scale(1 / first.speed(), speeds(line)));
    }
    return plot;
  }

  private static double[] places(SortedMap<Integer, Measurement> line) {
    return line.keySet().stream().mapToDouble(Integer::doubleValue).toArray();
  }

  private static double[] speeds(SortedMap<Integer, Measurement> line) {
    return line.values().stream().mapToDouble(Measurement::speed).toArray();
  }

  private String answer() {
    int last = runs.size() - 1;
    DoubleSummaryStatistics logs = new DoubleSummaryStatistics();
    for (SortedMap<Integer, Measurement> line : lines.values()) {
      Measurement before = line.get(0);
      Measurement after = line.get(last);
      if (before != null && after != null) {
        logs.accept(Math.log(after.speed() / before.speed()));
      }
    }
    if (logs.getCount() == 0) {
      return "%s and %s share no benchmark, so no change can be given."
          .formatted(labels.get(0), labels.get(last));
    }
    return "From %s to %s, throughput is multiplied by %s%s. Separate runs cannot tell a change of up to a third from the machine's drift; 'bench --against' can."
        .formatted(
            labels.get(0),
            labels.get(last),
            Numbers.fixed(Math.exp(logs.getAverage()), 2),
            logs.getCount() == 1
                ? ""
                : " in the geometric mean of %s benchmarks, which span %s to %s"
                    .formatted(
                        logs.getCount(),
                        Numbers.fixed(Math.exp(logs.getMin()), 2),
                        Numbers.fixed(Math.exp(logs.getMax()), 2)));
  }

  private Table table() {
    Table table =
        new Table("throughput-history", "Operations per second in each run.").text("Benchmark");
    labels.forEach(label -> table.number(label, Numbers::significant));
    for (SortedMap<Integer, Measurement> line : lines.values()) {
      Object[] row = new Object[1 + runs.size()];
      Arrays.fill(row, Double.NaN);
      row[0] = name(line);
      line.forEach((place, each) -> row[1 + place] = each.speed());
      table.row(row);
    }
    return table;
  }
}
