package org.topbench.analysis.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.BoxPlot;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Figure;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Scope;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.MeanInterval;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/**
 * One {@link Setting} in figures. Rewards are in percent of the static plan's under static
 * conditions.
 */
record SettingView(Results results, Setting setting, List<String> instances) {
  static final String AXIS = "Change from static rewards and times (%)";

  /**
   * Takes the instances that the static plan collects anything on, and all the named runs share.
   */
  static SettingView of(Results results, Setting setting) {
    List<Configuration> shown = new ArrayList<>(List.of(setting.nominal()));
    setting.learner().ifPresent(shown::add);
    return new SettingView(
        results,
        setting,
        results.shared(shown, results.instances()).stream()
            .filter(name -> results.reference(Configuration.STATIC, name) > 0)
            .toList());
  }

  /**
   * Returns each instance's percentage above the static plan, or above the static reference without
   * such runs.
   */
  double[] above(Configuration configuration) {
    double[] plain = results.values(setting.plain(), instances);
    double[] values = results.values(configuration, instances);
    return IntStream.range(0, values.length)
        .mapToDouble(
            k ->
                -RunRecord.gapPercent(
                    plain[k] > 0
                        ? plain[k]
                        : results.reference(Configuration.STATIC, instances.get(k)),
                    values[k]))
        .toArray();
  }

  /** Returns the mean percentage that the static plan loses. */
  double cost() {
    return -Samples.mean(above(setting.nominal()));
  }

  /**
   * Returns the percentage of that loss which the learner wins back, or NaN if there is no loss.
   */
  Interval wonBack() {
    double[] nominal = above(setting.nominal());
    if (setting.learner().isEmpty() || !(cost() > 0)) {
      return Interval.unbounded(Double.NaN);
    }
    double[] learned = above(setting.learner().get());
    return MeanInterval.ofRatio(
        IntStream.range(0, nominal.length)
            .mapToDouble(k -> 100 * (learned[k] - nominal[k]))
            .toArray(),
        negated(nominal));
  }

  private static double[] negated(double[] values) {
    return Arrays.stream(values).map(value -> -value).toArray();
  }

  private List<Configuration> completeSlacks() {
    return setting.slacks().stream()
        .filter(each -> results.shared(List.of(each), instances).size() == instances.size())
        .toList();
  }

  /** Returns the one slack that does best on average, if several were tried. */
  Optional<Configuration> bestSlack() {
    List<Configuration> tried = completeSlacks();
    return tried.size() < 2
        ? Optional.empty()
        : tried.stream().max(Comparator.comparingDouble(each -> Samples.mean(above(each))));
  }

  /** Returns what each instance's own best slack reaches, chosen in hindsight. */
  double[] bestSlacks() {
    List<double[]> tried = completeSlacks().stream().map(this::above).toList();
    return IntStream.range(0, instances.size())
        .mapToDouble(k -> tried.stream().mapToDouble(each -> each[k]).max().orElse(Double.NaN))
        .toArray();
  }

  /** Holds the learner against the slacks, a sentence for each way of choosing one. */
  List<String> againstSlack() {
    if (setting.learner().isEmpty() || bestSlack().isEmpty()) {
      return List.of();
    }
    Configuration learner = setting.learner().get();
    Configuration slack = bestSlack().get();
    return Stream.of(
            Map.entry(
                "the best single slack (" + Numbers.natural(Learners.slack(slack)) + ")",
                above(slack)),
            Map.entry("each instance's best slack in hindsight", bestSlacks()))
        .map(
            rival ->
                "With "
                    + setting.title()
                    + ", "
                    + Sentences.comparison(
                        Setting.nameOf(learner),
                        rival.getKey(),
                        PairedComparison.of(negated(above(learner)), negated(rival.getValue())),
                        "% of the static reward"))
        .toList();
  }

  String scope() {
    return Scope.of(
        results,
        Stream.concat(Stream.of(setting.nominal()), setting.free().stream()).toList(),
        instances);
  }

  Figure figure3() {
    BoxPlot boxes =
        new BoxPlot(setting.title(), AXIS)
            .of(instances)
            .reference("", 0)
            .box("static\nplan", above(setting.nominal()));
    bestSlack()
        .ifPresent(
            slack -> boxes.box("slack\n" + Numbers.natural(Learners.slack(slack)), above(slack)));
    for (Configuration learner : setting.free()) {
      boxes.box(
          Learners.isOracle(learner)
              ? "oracle"
              : Learners.name(learner) + "\n" + Learners.limit(learner) + " plans",
          above(learner));
    }
    return new Figure(
        "figure-3-" + setting.title(),
        scope(),
        "The paper's Figure 3 with "
            + setting.title()
            + ". Higher is better. One value per instance, the mean of its seeds.",
        boxes);
  }

  /** Draws reward against reliability, given each configuration's mean chance by instance. */
  Optional<Figure> frontier(Map<Configuration, Map<String, DoubleSummaryStatistics>> chances) {
    Map<String, List<Configuration>> curves = new LinkedHashMap<>();
    curves.put("rising slack", setting.slacks());
    setting.learners().stream()
        .sorted(Comparator.comparingDouble(Learners::reliability))
        .forEach(
            each ->
                curves.computeIfAbsent(Setting.nameOf(each), name -> new ArrayList<>()).add(each));
    XyPlot plot =
        new XyPlot(
            Axis.logarithmic("Chance that the least reliable route is late (%)"),
            Axis.linear(AXIS));
    curves.forEach(
        (name, members) ->
            plot.line(
                name,
                members.stream()
                    .mapToDouble(each -> lateness(chances.getOrDefault(each, Map.of())))
                    .toArray(),
                members.stream().mapToDouble(each -> Samples.mean(above(each))).toArray()));
    return Optional.of(
            new Figure(
                "reliability-" + setting.title(),
                scope(),
                "Reward against reliability with "
                    + setting.title()
                    + ", as means over the instances. Up and left is better. A learner has a point for each --reliability. Plans that were never late are left out.",
                plot))
        .filter(
            any ->
                setting.hasDynamicTimes()
                    && curves.values().stream().anyMatch(members -> members.size() > 1));
  }

  private double lateness(Map<String, DoubleSummaryStatistics> byInstance) {
    return 100
        * (1
            - instances.stream()
                .flatMap(name -> Stream.ofNullable(byInstance.get(name)))
                .mapToDouble(DoubleSummaryStatistics::getAverage)
                .average()
                .orElse(Double.NaN));
  }
}
