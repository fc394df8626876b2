package org.topbench.analysis.report.learning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.LearnedEffect;
import org.topbench.analysis.records.RunKey;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Scope;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/** The learned and true effects of a configuration's runs with the lowest seeds. */
final class EffectSample {
  private static final int MOST_RUNS = 36;
  private static final int PLACES = 2;
  private static final Map<String, String> WORDS =
      Map.of(
          "level", "mid-route",
          "first", "first stop",
          "last", "last stop",
          "position", "one stop later",
          "arrival", "a tenth of tmax later");

  private final Configuration configuration;
  private final NavigableMap<RunKey, RunRecord> runs =
      new TreeMap<>(Comparator.comparingLong(RunKey::seed).thenComparing(RunKey::instance));

  EffectSample(Configuration configuration) {
    this.configuration = configuration;
  }

  Configuration configuration() {
    return configuration;
  }

  void add(RunRecord run) {
    runs.put(run.key(), run);
    if (runs.size() > MOST_RUNS) {
      runs.pollLastEntry();
    }
  }

  private Map<String, List<LearnedEffect>> series() {
    Map<String, List<LearnedEffect>> series = new LinkedHashMap<>();
    for (String detail : List.of(LearnedEffect.CUSTOMERS, LearnedEffect.PATTERN)) {
      for (RunRecord run : runs.values()) {
        for (LearnedEffect effect : LearnedEffect.read(run, detail)) {
          String name =
              detail.equals(LearnedEffect.CUSTOMERS)
                  ? "one customer, first or last"
                  : WORDS.getOrDefault(effect.kind(), effect.kind());
          series.computeIfAbsent(name, unused -> new ArrayList<>()).add(effect);
        }
      }
    }
    return series;
  }

  void write(Results results, Chapter chapter) {
    String subject =
        "%s under %s (%s)"
            .formatted(
                Learners.described(configuration),
                configuration.blackBox(),
                Numbers.count(runs.size(), "run"));
    XyPlot plot =
        new XyPlot(
            Axis.linear("True effect (% of the base reward)"),
            Axis.linear("Learned effect (% of the base reward)"));
    Table table =
        new Table("effects-" + configuration.blackBox(), "Effects learned by " + subject + ".")
            .text("Effect")
            .number("Mean truth (%)", PLACES)
            .number("Mean estimate (%)", PLACES)
            .number("Root mean square error (percentage points)", PLACES);
    double low = -1;
    double high = 1;
    for (Map.Entry<String, List<LearnedEffect>> entry : series().entrySet()) {
      List<LearnedEffect> effects = entry.getValue();
      double[] truths = effects.stream().mapToDouble(LearnedEffect::truth).toArray();
      double[] learned = effects.stream().mapToDouble(LearnedEffect::learned).toArray();
      low = Math.min(low, StatUtils.min(truths));
      high = Math.max(high, StatUtils.max(truths));
      plot.points(entry.getKey(), truths, learned);
      table.row(
          entry.getKey(),
          Samples.mean(truths),
          Samples.mean(learned),
          MathArrays.distance(learned, truths) / Math.sqrt(truths.length));
    }
    chapter
        .figure(
            "effects-" + configuration.blackBox(),
            Scope.of(
                List.of(configuration),
                Scope.instances(
                    results, runs.values().stream().map(RunRecord::instance).distinct().toList()),
                Numbers.count(
                    runs.values().stream().map(RunRecord::seed).distinct().count(), "seed")),
            "Learned against true effects: "
                + subject
                + ". Each run gives a few single customers, and each effect's mean over its plan's customers.",
            plot.diagonal("", low, high))
        .table(table);
  }
}
