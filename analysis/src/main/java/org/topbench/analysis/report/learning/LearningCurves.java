package org.topbench.analysis.report.learning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.BoxPlot;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.report.boxplots.GapBoxes;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/**
 * Learners of one algorithm under one black box, between the two yardsticks of their gain: in
 * sentences, as curves, and as the paper's Figure 3.
 *
 * @param blind the same search without learning, with the same budget and settings
 * @param oracle the same search given the expected rewards
 * @param gains what each learner gains, by learner and then by rising observations
 */
record LearningCurves(
    Results results, Configuration blind, Configuration oracle, List<Gain> gains) {
  /**
   * Returns those for which the runs hold both yardsticks and a learner. Under dynamic times the
   * blind plan may be worth next to nothing, so another section measures those from the static
   * reward.
   */
  static List<LearningCurves> find(Results results) {
    return StaticPlan.find(results).stream()
        .filter(plan -> !plan.blind().timing().dynamic())
        .flatMap(plan -> of(results, plan).stream())
        .toList();
  }

  private static Optional<LearningCurves> of(Results results, StaticPlan plan) {
    return plan.learners().stream()
        .filter(each -> Learners.isOracle(each) && Learners.steers(each))
        .max(Comparator.comparingLong(results::runs))
        .map(
            oracle ->
                new LearningCurves(results, plan.blind(), oracle, gains(results, plan, oracle)))
        .filter(curves -> !curves.gains().isEmpty());
  }

  private static List<Gain> gains(Results results, StaticPlan plan, Configuration oracle) {
    return plan.learners().stream()
        .filter(each -> !Learners.isOracle(each))
        .sorted(
            Comparator.comparing(Learners::name)
                .reversed()
                .thenComparingDouble(Learners::observations))
        .map(each -> Gain.of(results, plan.blind(), oracle, each))
        .filter(gain -> gain.runs() > 0)
        .toList();
  }

  String blackBox() {
    return oracle.blackBox();
  }

  /** Returns words such as "lns-lh under paper at 1 s". */
  private String title() {
    return oracle.label() + " under " + blackBox() + Labels.atBudget(oracle);
  }

  /** Returns the gains of one learner whose estimates steer, by rising observations. */
  private List<Gain> curve(String learner) {
    return gains.stream()
        .filter(gain -> Learners.steers(gain.learner()))
        .filter(gain -> Learners.name(gain.learner()).equals(learner))
        .toList();
  }

  private List<String> learners() {
    return gains.stream().map(gain -> Learners.name(gain.learner())).distinct().toList();
  }

  /** Returns each learner's gain that rests on the most runs, and then on most observations. */
  List<Gain> headlines() {
    Comparator<Gain> weight =
        Comparator.comparingInt(Gain::runs).thenComparingDouble(Gain::observations);
    return learners().stream().flatMap(name -> curve(name).stream().max(weight).stream()).toList();
  }

  /** Returns the most that there was to gain, in percent of the static plan's reward. */
  double ceiling() {
    return gains.get(0).ceiling().estimate();
  }

  /** Adds all but the Those answer the question if they were drawn, and else Figure 3. */
  void write(Chapter chapter, Chapter details, boolean curved) {
    chapter.finding(finding());
    compareLearners(details);
    drawFigure3(details);
    (curved ? chapter : details).answer(Question.LEARNING, "What does learning gain?", answer());
  }

  /** Returns what there was to gain, and how much of it each learner got. */
  private String finding() {
    List<Gain> headlines = headlines();
    Gain leading = (headlines.isEmpty() ? gains : headlines).get(0);
    Interval ceiling = leading.ceiling();
    String subject = " to the expected reward of " + blind.label();
    List<String> parts = new ArrayList<>();
    if (Double.isNaN(leading.share().estimate())) {
      parts.add("the oracle adds nothing" + subject);
    } else {
      String doubt = ceiling.low() > 0 ? "" : ", which is not clearly above zero";
      parts.add("the oracle adds " + Numbers.gap(ceiling.estimate()) + "%" + subject + doubt);
    }
    headlines.forEach(gain -> parts.add(label(gain) + " " + achievement(gain)));
    return title() + ": " + String.join("; ", parts) + ".";
  }

  /** Returns the same as {@link #finding} in plain words, for the learner that did best. */
  private String answer() {
    List<Gain> headlines = headlines().isEmpty() ? gains : headlines();
    Gain best =
        headlines.stream()
            .max(Comparator.comparingDouble(gain -> gain.overBlind().estimate()))
            .orElseThrow();
    return "Under %s, the learner %s changes the reward of %s by %s%%, where knowing the rewards would change it by %s%%."
        .formatted(
            blackBox(),
            label(best),
            blind.label(),
            Numbers.signed(best.overBlind().estimate(), 2),
            Numbers.signed(best.ceiling().estimate(), 2));
  }

  private static String achievement(Gain gain) {
    Interval share = gain.share();
    if (Double.isNaN(share.estimate())) {
      Interval over = gain.overBlind();
      String bounds = Double.isNaN(over.low()) ? "" : " (" + Sentences.interval(over) + ")";
      return "changes it by " + Numbers.gap(over.estimate()) + "%" + bounds;
    }
    String bounds = Double.isNaN(share.low()) ? "" : " (95% CI " + Sentences.range(share, 0) + ")";
    return "gets " + Numbers.fixed(share.estimate(), 0) + "% of that" + bounds;
  }

  private void compareLearners(Chapter chapter) {
    if (headlines().size() == 2) {
      Gain first = headlines().get(0);
      Gain second = headlines().get(1);
      String unit = "% of the oracle's reward";
      chapter.text(
          Sentences.comparison(
              label(first), label(second), first.against(second), unit, "instance"));
    }
  }

  private static String label(Gain gain) {
    return Learners.described(gain.learner());
  }

  /** Returns whether there was a curve to draw. */
  boolean drawCurves(Chapter chapter) {
    XyPlot plot =
        new XyPlot(
            Axis.logarithmic("Observations (whole plans)"),
            Axis.linear("Share of the oracle's gain (%)").including(0));
    boolean curved = false;
    for (String learner : learners()) {
      List<Gain> points = curve(learner).stream().filter(LearningCurves::isDrawn).toList();
      curved |= points.size() > 1;
      if (!points.isEmpty()) {
        plot.line(
            learner,
            points.stream().mapToDouble(Gain::observations).toArray(),
            points.stream().mapToDouble(gain -> gain.share().estimate()).toArray());
        points.forEach(gain -> plot.verticalInterval(learner, gain.observations(), gain.share()));
      }
    }
    if (curved) {
      chapter.figure(
          "learning-curve-" + blackBox() + "-" + oracle.algorithm(),
          results.cohort(List.of(blind, oracle)).scope() + ", or fewer for some points",
          "Learning curves of %s. The static plan is at 0 and the oracle at 100. Bars are 95%% intervals over the instances, drawn where the oracle's gain is clearly above zero."
              .formatted(title()),
          plot.horizontalLine("oracle", 100));
    }
    return curved;
  }

  private static boolean isDrawn(Gain gain) {
    return gain.observations() > 0
        && Double.isFinite(gain.observations() + gain.share().estimate());
  }

  private void drawFigure3(Chapter chapter) {
    List<Configuration> shown = new ArrayList<>(List.of(blind, oracle));
    headlines().forEach(gain -> shown.add(gain.learner()));
    Cohort cohort = results.cohort(shown);
    if (cohort.instances().isEmpty()) {
      return;
    }
    BoxPlot boxes =
        GapBoxes.plot(
            cohort, "", "Reward above the static " + cohort.staticReference().noun() + " (%)");

    Configuration unchanged = blind.withRewards(Configuration.STATIC);
    if (cohort.covers(unchanged)) {
      boxes.box(blind.label() + "\nstatic rewards", cohort.aboveStatic(unchanged));
    }
    boxes.box(blind.label() + "\ndynamic rewards", cohort.aboveStatic(blind));
    for (int index = shown.size() - 1; index > 1; index--) {
      Configuration learner = shown.get(index);
      boxes.box(
          Learners.name(learner) + "\n" + Learners.observed(learner), cohort.aboveStatic(learner));
    }
    double[] ceiling = cohort.aboveStatic(oracle);
    boxes.box("oracle", ceiling).reference("the oracle's mean", Samples.mean(ceiling));
    chapter.figure(
        "figure-3-" + blackBox() + "-" + oracle.algorithm(),
        cohort.scope(),
        "The paper's Figure 3 for %s. Higher is better. One value per instance, the mean expected reward of its seeds (%s)."
            .formatted(title(), Numbers.count(cohort.size(), "instance")),
        boxes);
  }
}
