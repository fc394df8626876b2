package org.topbench.analysis.sections;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.topbench.analysis.charts.BoxPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** The experiment of Reyes-Rubiano et al. (2020): its Figure 3, its Table 1, and its claim. */
public final class PaperSection implements Section {
  @Override
  public void write(Results results, Page page) {
    PaperRuns.find(results)
        .ifPresent(
            runs -> write(results, runs, page.chapter("Learning under the paper's black box")));
  }

  private static void write(Results results, PaperRuns runs, Chapter chapter) {
    double[] heuristic = above(results, runs.heuristic(), runs.instances());
    double[] learner = above(results, runs.learner(), runs.instances());
    PairedComparison gain = PairedComparison.of(negated(learner), negated(heuristic));
    String reference = Reference.of(results, Configuration.STATIC, runs.instances()).noun();
    chapter.finding(
        "Under the paper's black box"
            + Labels.atBudget(runs.learner())
            + ", "
            + Sentences.comparison("br-lh", "br-h", gain, "% of the static " + reference));

    BoxPlot boxes =
        new BoxPlot("", "Reward above the static " + reference + " (%)").reference("", 0);
    runs.staticHeuristic(results)
        .ifPresent(
            each -> boxes.box("BR-H\nstatic rewards", above(results, each, runs.instances())));
    boxes.box("BR-H\ndynamic rewards", heuristic).box("BR-LH\ndynamic rewards", learner);
    chapter.figure(
        "figure-3",
        "The paper's Figure 3, from these runs"
            + Labels.atBudget(runs.learner())
            + ". Higher is better. A dynamic plan is worth its exact expected reward. One value per instance, the mean of its seeds ("
            + Numbers.count(runs.instances().size(), "instance")
            + ")."
            + RankingView.BOX_KEY,
        boxes);
    chapter.table(new PaperTable(results, runs).build());
    chapter.text(
        "The effect size of br-lh against br-h is %s (rank-biserial). Both ran with %s. The experiment is that of Reyes-Rubiano et al., Transportation Research Procedia 47 (2020) 680-687."
            .formatted(Numbers.fixed(gain.effectSize(), 2), Labels.settings(runs.heuristic())));
  }

  private static double[] above(
      Results results, Configuration configuration, List<String> instances) {
    double[] values = results.values(configuration, instances);
    return IntStream.range(0, values.length)
        .mapToDouble(
            index -> -results.gap(Configuration.STATIC, instances.get(index), values[index]))
        .toArray();
  }

  private static double[] negated(double[] values) {
    return Arrays.stream(values).map(value -> -value).toArray();
  }
}
