package org.topbench.analysis.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.topbench.analysis.charts.BoxPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Figure;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Scope;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** The experiment of Reyes-Rubiano et al. (2020): its Figure 3, its Table 1, and its claim. */
final class PaperSection implements Section {
  @Override
  public void write(Results results, Page page) {
    PaperRuns.find(results)
        .ifPresent(runs -> write(results, runs, page.chapter("The paper's Figure 3 and Table 1")));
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
            + Sentences.comparison(
                runs.learner().label(),
                runs.heuristic().label(),
                gain,
                "% of the static " + reference));

    figure3(results, runs, reference, chapter);
    chapter.answer(
        Question.GAPS, "How large are the gaps?", answer(results, runs, reference, gain));
    chapter.table(new PaperTable(results, runs).build());
    chapter.text(
        "The effect size of %s against %s is %s (rank-biserial). Both ran with %s. The experiment is that of Reyes-Rubiano et al., Transportation Research Procedia 47 (2020) 680-687."
            .formatted(
                runs.learner().label(),
                runs.heuristic().label(),
                Numbers.fixed(gain.effectSize(), 2),
                Labels.settings(runs.heuristic())));
  }

  private static void figure3(Results results, PaperRuns runs, String reference, Chapter chapter) {
    double[] heuristic = above(results, runs.heuristic(), runs.instances());
    double[] learner = above(results, runs.learner(), runs.instances());
    String plain = PaperRuns.title(runs.heuristic());
    String learning = PaperRuns.title(runs.learner());
    BoxPlot boxes =
        new BoxPlot("", "Reward above the static " + reference + " (%)")
            .of(runs.instances())
            .reference("", 0);
    BoxPlot paired =
        new BoxPlot("", "Difference on the same instance (points)")
            .of(runs.instances())
            .withDots()
            .reference("", 0);
    runs.staticHeuristic(results)
        .map(each -> above(results, each, runs.instances()))
        .ifPresent(
            fixed -> {
              boxes.box(plain + "\nstatic", fixed);
              paired.box(
                  plain + ": dynamic\nless static", PairedComparison.differences(heuristic, fixed));
            });
    boxes.box(plain + "\ndynamic", heuristic).box(learning + "\ndynamic", learner);
    paired.box(
        "Dynamic: " + learning + "\nless " + plain,
        PairedComparison.differences(learner, heuristic));
    String scope = Scope.of(results, List.of(runs.heuristic(), runs.learner()), runs.instances());
    chapter.figures(
        new Figure(
            "figure-3",
            scope,
            "The paper's Figure 3, with static and with dynamic rewards. Higher is better. A dynamic plan is worth its exact expected reward. One value per instance, the mean of its seeds."
                + RankingView.BOX_KEY,
            boxes),
        new Figure(
            "figure-3-paired",
            scope,
            "The same runs, paired: what the black box adds to "
                + plain
                + "'s plan, and what learning adds to that.",
            paired));
  }

  private static String answer(
      Results results, PaperRuns runs, String reference, PairedComparison gain) {
    List<String> instances = runs.instances();
    String fixed =
        runs.staticHeuristic(results)
            .map(
                each ->
                    "%s reaches the %s on %s of %s; with dynamic rewards it"
                        .formatted(
                            each.label(),
                            reference,
                            Attainment.of(results, each, instances).byMean(),
                            Numbers.count(instances.size(), "instance")))
            .orElse("With dynamic rewards " + runs.heuristic().label());
    String verdict =
        switch (gain.verdict()) {
          case FIRST_BETTER -> "so learning pays";
          case SECOND_BETTER -> "so learning does harm";
          case IDENTICAL -> "so learning changes nothing";
          default -> "ahead on " + gain.wins() + " and behind on " + gain.losses();
        };
    return "%s ends %s %s, and %s %s, %s."
        .formatted(
            fixed,
            Sentences.below(-Samples.mean(above(results, runs.heuristic(), instances))),
            runs.staticHeuristic(results).isPresent() ? "that value" : "the static " + reference,
            runs.learner().label(),
            Sentences.below(-Samples.mean(above(results, runs.learner(), instances))),
            verdict);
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
