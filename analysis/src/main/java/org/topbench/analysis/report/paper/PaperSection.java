package org.topbench.analysis.report.paper;

import org.topbench.analysis.charts.BoxPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Figure;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.page.Section;
import org.topbench.analysis.report.boxplots.GapBoxes;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Scope;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** The experiment of Reyes-Rubiano et al. (2020): its Figure 3, its Table 1, and its claim. */
public final class PaperSection implements Section {
  @Override
  public void write(Results results, Page page) {
    PaperRuns.find(results)
        .ifPresent(runs -> write(runs, page.chapter("The paper's Figure 3 and Table 1")));
  }

  private static void write(PaperRuns runs, Chapter chapter) {
    Cohort cohort = runs.cohort();
    // What lies less above the reference is worse, so the two change places.
    PairedComparison gain =
        PairedComparison.of(
            cohort.aboveStatic(runs.heuristic()), cohort.aboveStatic(runs.learner()));
    String reference = "the static " + cohort.staticReference().noun();
    chapter.finding(
        "Under the paper's black box%s, %s%s"
            .formatted(
                Labels.atBudget(runs.learner()),
                Sentences.comparison(
                    runs.learner().label(),
                    runs.heuristic().label(),
                    gain,
                    "% of " + reference,
                    cohort.unit()),
                cohort.limitation()));
    figure3(runs, reference, chapter);
    chapter.answer(Question.PAPER, "Does learning pay?", answer(runs, gain));
    chapter.table(new PaperTable(runs).build());
    chapter.text(
        "The effect size of %s against %s is %s (rank-biserial). Both ran with %s. The experiment is that of Reyes-Rubiano et al., Transportation Research Procedia 47 (2020) 680-687."
            .formatted(
                runs.learner().label(),
                runs.heuristic().label(),
                Numbers.fixed(gain.effectSize(), 2),
                Labels.settings(runs.heuristic())));
  }

  private static void figure3(PaperRuns runs, String reference, Chapter chapter) {
    Cohort cohort = runs.cohort();
    double[] heuristic = cohort.aboveStatic(runs.heuristic());
    double[] learner = cohort.aboveStatic(runs.learner());
    String plain = PaperRuns.title(runs.heuristic());
    String learning = PaperRuns.title(runs.learner());
    BoxPlot boxes =
        GapBoxes.plot(cohort, "", "Reward above " + reference + " (%)").reference("", 0);
    BoxPlot paired =
        GapBoxes.plot(cohort, "", "Paired difference (" + Sentences.POINTS + ")")
            .withDots()
            .reference("", 0);
    runs.staticHeuristic()
        .map(cohort::aboveStatic)
        .ifPresent(
            fixed -> {
              boxes.box(plain + "\nstatic", fixed);
              paired.box(
                  "Dynamic − static\n(" + plain + ")",
                  PairedComparison.differences(heuristic, fixed));
            });
    boxes.box(plain + "\ndynamic", heuristic).box(learning + "\ndynamic", learner);
    paired.box(
        learning + " − " + plain + "\n(dynamic)", PairedComparison.differences(learner, heuristic));
    chapter.figures(
        new Figure(
            "figure-3",
            cohort.scope(),
            "The paper's Figure 3, with static and with dynamic rewards. Higher is better. A dynamic plan is worth its exact expected reward."
                + GapBoxes.unit(cohort)
                + GapBoxes.KEY,
            boxes),
        new Figure(
            "figure-3-paired",
            cohort.scope(),
            "The same runs, paired: what the black box adds to "
                + plain
                + "'s plan, and what learning adds to that.",
            paired));
  }

  /** It names its runs, which in a study are not those of the other answers. */
  private static String answer(PaperRuns runs, PairedComparison gain) {
    String verdict =
        switch (gain.verdict()) {
          case FIRST_BETTER -> "Yes";
          case SECOND_BETTER, IDENTICAL -> "No";
          default -> "Not clearly";
        };
    double lead = -gain.difference().estimate();
    return "%s: in the paper's experiment, on %s%s%s, %s collects %s%% %s than %s.%s"
        .formatted(
            verdict,
            Scope.instances(runs.cohort().results(), runs.cohort().instances())
                .replaceFirst(" \\(.*", ""),
            Labels.atBudget(runs.learner()),
            runs.accumulates() ? " of the accumulated preference" : "",
            runs.learner().label(),
            Numbers.gap(Math.abs(lead)),
            lead < 0 ? "less" : "more",
            runs.heuristic().label(),
            runs.cohort().limitation());
  }
}
