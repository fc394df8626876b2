package org.topbench.analysis.report.learning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.LearnedEffect;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Scope;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/** The learned and true effects of a configuration's runs with the lowest seeds. */
record EffectSample(Configuration configuration, Collection<RunRecord> runs) {
  private static final int PLACES = 2;
  private static final Map<String, String> WORDS =
      Map.of(
          "level", "mid-route",
          "first", "first stop",
          "last", "last stop",
          "position", "one stop later",
          "arrival", "a tenth of tmax later");

  /** Of a black box's configurations, the last in this order has its effects drawn. */
  private static final Comparator<Configuration> SHOWN =
      Comparator.comparing((Configuration each) -> Learners.name(each).equals("pooled"))
          .thenComparing(each -> each.algorithm().equals("lns-lh"))
          .thenComparing(Learners::steers)
          .thenComparing(each -> each.iterations().isPresent())
          .thenComparingDouble(Learners::observations)
          .thenComparing(Configuration::toString);

  static Map<String, EffectSample> byBlackBox(Results results) {
    Map<String, EffectSample> samples = new TreeMap<>();
    results.effects().entrySet().stream()
        // The paper's own experiment has a section of its own.
        .filter(
            each ->
                !(each.getKey().algorithm().equals("br-lh")
                    && Learners.name(each.getKey()).equals("mean")))
        .sorted(Map.Entry.comparingByKey(SHOWN))
        .forEach(
            each ->
                samples.put(
                    each.getKey().blackBox(), new EffectSample(each.getKey(), each.getValue())));
    return samples;
  }

  private Map<String, List<LearnedEffect>> series() {
    Map<String, List<LearnedEffect>> series = new LinkedHashMap<>();
    for (String detail : List.of(LearnedEffect.CUSTOMERS, LearnedEffect.PATTERN)) {
      for (RunRecord run : runs) {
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
    List<String> instances = runs.stream().map(RunRecord::instance).distinct().toList();
    String seeds = Numbers.count(runs.stream().map(RunRecord::seed).distinct().count(), "seed");
    chapter
        .figure(
            table.name(),
            Scope.of(List.of(configuration), Scope.instances(results, instances), seeds),
            "Learned against true effects: "
                + subject
                + ". Each run gives a few single customers, and each effect's mean over its plan's customers.",
            plot.diagonal("", low, high))
        .table(table);
  }
}
