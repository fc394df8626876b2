package org.topbench.analysis.report.dynamics;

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
import org.topbench.analysis.records.Timing;
import org.topbench.analysis.report.learning.Learners;
import org.topbench.analysis.report.learning.StaticPlan;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Grouping;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Sample;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.MeanInterval;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/**
 * One crossing of rewards and times, with the ways of planning that have runs under it. Rewards are
 * in percent of the static plan's under static conditions.
 */
final class Crossing {
  static final String AXIS = "Change from static rewards and times (%)";

  /** The search that takes rewards and times as the instance gives them. */
  private final Configuration nominal;

  /** The same with each share of tmax left unused, the nominal one included. */
  private final List<Configuration> slacks;

  private final List<Configuration> learners;

  /** The instances that the static plan collects anything on, and that it and the learner share. */
  private final Cohort cohort;

  private Crossing(Results results, StaticPlan plan) {
    nominal = plan.blind();
    Configuration unnamed = nominal.labelled(nominal.algorithm());
    slacks =
        results.configurations().stream()
            .filter(
                each ->
                    each.with(Configuration.SLACK, "0").labelled(each.algorithm()).equals(unnamed))
            .sorted(Comparator.comparingDouble(Learners::slack))
            .toList();
    learners = plan.learners().stream().filter(Learners::steers).toList();
    Cohort all = results.cohort(Stream.concat(Stream.of(nominal), learner().stream()).toList());
    cohort =
        all.on(
            all.instances().stream()
                .filter(name -> results.references().value(Configuration.STATIC, name) > 0)
                .toList());
  }

  /** Returns the crossings of the one search and budget that has most, if any has dynamic times. */
  static List<Crossing> find(Results results) {
    List<Crossing> all =
        StaticPlan.find(results).stream()
            .filter(plan -> Learners.slack(plan.blind()) == 0)
            .map(plan -> new Crossing(results, plan))
            .toList();
    return Grouping.inOrder(all, Crossing::plain).values().stream()
        .filter(
            crossings ->
                crossings.stream()
                    .anyMatch(each -> each.hasDynamicTimes() && !each.learners.isEmpty()))
        .max(
            Comparator.<List<Crossing>>comparingInt(List::size)
                .thenComparing(crossings -> crossings.get(0).nominal, Labels.byBudget()))
        .orElse(List.of());
  }

  /** Returns the same search under static rewards and times. */
  private Configuration plain() {
    return nominal.withRewards(Configuration.STATIC).withTiming(Timing.NOMINAL);
  }

  boolean hasDynamicTimes() {
    return nominal.timing().dynamic();
  }

  boolean hasDynamicRewards() {
    return !nominal.rewards().equals(Configuration.STATIC);
  }

  /** Returns words such as "paper rewards, static times". */
  String title() {
    return nominal.rewards() + " rewards, " + nominal.timing();
  }

  /** Returns the learners that ask for no reliability, the oracle last. */
  List<Configuration> free() {
    return learners.stream()
        .filter(each -> Learners.reliability(each) == 0)
        .sorted(
            Comparator.comparing(Learners::isOracle)
                .thenComparing(Learners::name)
                .thenComparingDouble(Learners::observations))
        .toList();
  }

  /**
   * Returns the learner to speak of: pooled before mean, by most observations, or else the oracle.
   */
  Optional<Configuration> learner() {
    return free().stream()
        .max(
            Comparator.comparing((Configuration each) -> !Learners.isOracle(each))
                .thenComparing(Learners::name)
                .thenComparingDouble(Learners::observations));
  }

  Configuration nominal() {
    return nominal;
  }

  Cohort cohort() {
    return cohort;
  }

  /**
   * Returns each instance's percentage above the static plan, or above the static reference without
   * such runs.
   */
  double[] above(Configuration configuration) {
    double[] plain = cohort.values(plain());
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
    return -change(nominal);
  }

  /**
   * Returns the percentage of that loss which the learner wins back, or NaN if there is no loss.
   */
  Interval wonBack() {
    double[] blind = above(nominal);
    if (learner().isEmpty() || !(cost() > 0)) {
      return Interval.unbounded(Double.NaN);
    }
    double[] learned = above(learner().get());
    return MeanInterval.ofRatio(
        MathArrays.scale(100, MathArrays.ebeSubtract(learned, blind)), Samples.negated(blind));
  }

  private List<Configuration> completeSlacks() {
    return slacks.stream().filter(cohort::covers).toList();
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
    if (learner().isEmpty() || bestSlack().isEmpty()) {
      return List.of();
    }
    Configuration learner = learner().get();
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
            title(),
            Sentences.comparison(Learners.described(learner), rival, lead, unit, "instance"));
  }

  private String scope() {
    return cohort.with(Stream.concat(Stream.of(nominal), free().stream()).toList()).scope();
  }

  Figure figure3() {
    BoxPlot boxes =
        new BoxPlot(title(), AXIS)
            .of(cohort.instances())
            .reference("", 0)
            .box("static\nplan", above(nominal));
    bestSlack()
        .ifPresent(
            slack -> boxes.box("slack\n" + Numbers.natural(Learners.slack(slack)), above(slack)));
    for (Configuration learner : free()) {
      boxes.box(
          Learners.isOracle(learner)
              ? "oracle"
              : Learners.name(learner) + "\n" + Learners.limit(learner) + " plans",
          above(learner));
    }
    return new Figure(
        "figure-3-" + title(),
        scope(),
        "The paper's Figure 3 with %s. Higher is better. One value per instance, the mean of its seeds."
            .formatted(title()),
        boxes);
  }

  /** Draws reward against reliability. */
  void frontier(Chapter chapter) {
    Map<String, List<Configuration>> curves = new LinkedHashMap<>();
    curves.put("rising slack", slacks);
    curves.putAll(
        Grouping.inOrder(
            learners.stream().sorted(Comparator.comparingDouble(Learners::reliability)).toList(),
            Learners::described));
    if (!hasDynamicTimes() || curves.values().stream().allMatch(each -> each.size() < 2)) {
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
        "reliability-" + title(),
        scope(),
        "Reward against reliability with %s, as means over the instances. Up and left is better. A learner has a point for each --reliability. Plans that were never late are left out."
            .formatted(title()),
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
