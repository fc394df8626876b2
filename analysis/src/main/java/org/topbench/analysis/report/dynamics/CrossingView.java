package org.topbench.analysis.report.dynamics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.BoxPlot;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Figure;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.report.learning.Learners;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Grouping;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Sample;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.MeanInterval;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/**
 * One {@link Crossing} in figures. Rewards are in percent of the static plan's under static
 * conditions.
 */
record CrossingView(Crossing crossing, Cohort cohort) {
  static final String AXIS = "Change from static rewards and times (%)";

  /**
   * Takes the instances that the static plan collects anything on, and all the named runs share.
   */
  static CrossingView of(Results results, Crossing crossing) {
    List<Configuration> shown = new ArrayList<>(List.of(crossing.nominal()));
    crossing.learner().ifPresent(shown::add);
    Cohort all = results.cohort(shown);
    return new CrossingView(
        crossing,
        all.on(
            all.instances().stream()
                .filter(name -> results.references().value(Configuration.STATIC, name) > 0)
                .toList()));
  }

  List<String> instances() {
    return cohort.instances();
  }

  /**
   * Returns each instance's percentage above the static plan, or above the static reference without
   * such runs.
   */
  double[] above(Configuration configuration) {
    double[] plain = cohort.values(crossing.plain());
    double[] values = cohort.values(configuration);
    double[] otherwise = cohort.aboveStatic(configuration);
    return IntStream.range(0, values.length)
        .mapToDouble(k -> plain[k] > 0 ? -RunRecord.gapPercent(plain[k], values[k]) : otherwise[k])
        .toArray();
  }

  double change(Configuration configuration) {
    return Samples.mean(above(configuration));
  }

  /** Returns the mean percentage that the static plan loses. */
  double cost() {
    return -change(crossing.nominal());
  }

  /**
   * Returns the percentage of that loss which the learner wins back, or NaN if there is no loss.
   */
  Interval wonBack() {
    double[] nominal = above(crossing.nominal());
    if (crossing.learner().isEmpty() || !(cost() > 0)) {
      return Interval.unbounded(Double.NaN);
    }
    double[] learned = above(crossing.learner().get());
    return MeanInterval.ofRatio(
        MathArrays.scale(100, MathArrays.ebeSubtract(learned, nominal)), Samples.negated(nominal));
  }

  private List<Configuration> completeSlacks() {
    return crossing.slacks().stream().filter(cohort::covers).toList();
  }

  /** Returns the one slack that does best on average, if several were tried. */
  Optional<Configuration> bestSlack() {
    List<Configuration> tried = completeSlacks();
    return tried.size() < 2
        ? Optional.empty()
        : tried.stream().max(Comparator.comparingDouble(this::change));
  }

  /** Returns what each instance's own best slack reaches, chosen in hindsight. */
  double[] bestSlacks() {
    return Samples.highest(completeSlacks().stream().map(this::above).toList());
  }

  /** Holds the learner against the slacks, a sentence for each way of choosing one. */
  List<String> againstSlack() {
    if (crossing.learner().isEmpty() || bestSlack().isEmpty()) {
      return List.of();
    }
    Configuration learner = crossing.learner().get();
    Configuration slack = bestSlack().get();
    return List.of(
        against(
            learner,
            "the best single slack (" + Numbers.natural(Learners.slack(slack)) + ")",
            above(slack)),
        against(learner, "each instance's best slack in hindsight", bestSlacks()));
  }

  private String against(Configuration learner, String rival, double[] values) {
    PairedComparison lead = PairedComparison.of(values, above(learner));
    String unit = "% of the static reward";
    return "With %s, %s"
        .formatted(
            crossing.title(),
            Sentences.comparison(Learners.described(learner), rival, lead, unit, "instance"));
  }

  String scope() {
    return cohort
        .with(Stream.concat(Stream.of(crossing.nominal()), crossing.free().stream()).toList())
        .scope();
  }

  Figure figure3() {
    BoxPlot boxes =
        new BoxPlot(crossing.title(), AXIS)
            .of(instances())
            .reference("", 0)
            .box("static\nplan", above(crossing.nominal()));
    bestSlack()
        .ifPresent(
            slack -> boxes.box("slack\n" + Numbers.natural(Learners.slack(slack)), above(slack)));
    for (Configuration learner : crossing.free()) {
      boxes.box(
          Learners.isOracle(learner)
              ? "oracle"
              : Learners.name(learner) + "\n" + Learners.limit(learner) + " plans",
          above(learner));
    }
    return new Figure(
        "figure-3-" + crossing.title(),
        scope(),
        "The paper's Figure 3 with %s. Higher is better. One value per instance, the mean of its seeds."
            .formatted(crossing.title()),
        boxes);
  }

  /** Draws reward against reliability. */
  void frontier(Chapter chapter) {
    Map<String, List<Configuration>> curves = new LinkedHashMap<>();
    curves.put("rising slack", crossing.slacks());
    curves.putAll(
        Grouping.inOrder(
            crossing.learners().stream()
                .sorted(Comparator.comparingDouble(Learners::reliability))
                .toList(),
            Learners::described));
    if (!crossing.hasDynamicTimes() || curves.values().stream().allMatch(each -> each.size() < 2)) {
      return;
    }
    XyPlot plot =
        new XyPlot(
            Axis.logarithmic("Chance that the least reliable route is late (%)"),
            Axis.linear(AXIS));
    curves.forEach(
        (name, members) ->
            plot.line(
                name,
                cohort.with(members).perConfiguration(this::lateness),
                cohort.with(members).perConfiguration(this::change)));
    chapter.figure(
        "reliability-" + crossing.title(),
        scope(),
        "Reward against reliability with %s, as means over the instances. Up and left is better. A learner has a point for each --reliability. Plans that were never late are left out."
            .formatted(crossing.title()),
        plot);
  }

  private double lateness(Configuration configuration) {
    DoubleStream onTime =
        cohort.runs(configuration).stream()
            .flatMapToDouble(
                runs ->
                    runs.stream()
                        .mapToDouble(Sample::onTime)
                        .filter(Double::isFinite)
                        .average()
                        .stream());
    return 100 * (1 - onTime.average().orElse(Double.NaN));
  }
}
