package org.topbench.analysis.report.learning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.BoxPlot;
import org.topbench.analysis.charts.XyPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.report.boxplots.GapBoxes;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** One algorithm's gains in sentences, as learning curves, and as the paper's Figure 3. */
record LearningView(Results results, LearningCurves curves) {
  /** Adds all but the curves. Those answer the question if they were drawn, and else Figure 3. */
  void write(Chapter chapter, Chapter details, boolean curved) {
    chapter.finding(finding());
    compareLearners(details);
    drawFigure3(details);
    (curved ? chapter : details).answer(Question.LEARNING, "What does learning gain?", answer());
  }

  /** Returns what there was to gain, and how much of it each learner got. */
  private String finding() {
    List<Gain> headlines = curves.headlines();
    Gain leading = (headlines.isEmpty() ? curves.gains() : headlines).get(0);
    Interval ceiling = leading.ceiling();
    String subject = " to the expected reward of " + curves.blind().label();
    List<String> parts = new ArrayList<>();
    if (Double.isNaN(leading.share().estimate())) {
      parts.add("the oracle adds nothing" + subject);
    } else {
      String doubt = ceiling.low() > 0 ? "" : ", which is not clearly above zero";
      parts.add("the oracle adds " + Numbers.gap(ceiling.estimate()) + "%" + subject + doubt);
    }
    headlines.forEach(gain -> parts.add(label(gain) + " " + achievement(gain)));
    return curves.title() + ": " + String.join("; ", parts) + ".";
  }

  /** Returns the same as {@link #finding} in plain words, for the learner that did best. */
  private String answer() {
    List<Gain> headlines = curves.headlines().isEmpty() ? curves.gains() : curves.headlines();
    Gain best =
        headlines.stream()
            .max(Comparator.comparingDouble(gain -> gain.overBlind().estimate()))
            .orElseThrow();
    return "Under %s, the learner %s changes the reward of %s by %s%%, where knowing the rewards would change it by %s%%."
        .formatted(
            curves.blackBox(),
            label(best),
            curves.blind().label(),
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
    if (curves.headlines().size() == 2) {
      Gain first = curves.headlines().get(0);
      Gain second = curves.headlines().get(1);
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
    for (String learner : curves.learners()) {
      List<Gain> points = curves.curve(learner).stream().filter(LearningView::isDrawn).toList();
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
          "learning-curve-" + curves.blackBox() + "-" + curves.oracle().algorithm(),
          results.cohort(List.of(curves.blind(), curves.oracle())).scope()
              + ", or fewer for some points",
          "Learning curves of %s. The static plan is at 0 and the oracle at 100. Bars are 95%% intervals over the instances, drawn where the oracle's gain is clearly above zero."
              .formatted(curves.title()),
          plot.horizontalLine("oracle", 100));
    }
    return curved;
  }

  private static boolean isDrawn(Gain gain) {
    return gain.observations() > 0
        && Double.isFinite(gain.observations() + gain.share().estimate());
  }

  private void drawFigure3(Chapter chapter) {
    List<Configuration> shown = new ArrayList<>(List.of(curves.blind(), curves.oracle()));
    curves.headlines().forEach(gain -> shown.add(gain.learner()));
    Cohort cohort = results.cohort(shown);
    if (cohort.instances().isEmpty()) {
      return;
    }
    BoxPlot boxes =
        GapBoxes.plot(
            cohort, "", "Reward above the static " + cohort.staticReference().noun() + " (%)");
    String blind = curves.blind().label();
    Configuration unchanged = curves.blind().withRewards(Configuration.STATIC);
    if (cohort.covers(unchanged)) {
      boxes.box(blind + "\nstatic rewards", cohort.aboveStatic(unchanged));
    }
    boxes.box(blind + "\ndynamic rewards", cohort.aboveStatic(curves.blind()));
    for (int index = shown.size() - 1; index > 1; index--) {
      Configuration learner = shown.get(index);
      boxes.box(
          Learners.name(learner) + "\n" + Learners.observed(learner), cohort.aboveStatic(learner));
    }
    double[] oracle = cohort.aboveStatic(curves.oracle());
    boxes.box("oracle", oracle).reference("the oracle's mean", Samples.mean(oracle));
    chapter.figure(
        "figure-3-" + curves.blackBox() + "-" + curves.oracle().algorithm(),
        cohort.scope(),
        "The paper's Figure 3 for %s. Higher is better. One value per instance, the mean expected reward of its seeds (%s)."
            .formatted(curves.title(), Numbers.count(cohort.size(), "instance")),
        boxes);
  }
}
