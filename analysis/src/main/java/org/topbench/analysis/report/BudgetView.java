package org.topbench.analysis.report;

import java.util.List;
import org.topbench.analysis.charts.BoxPlot;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Scope;
import org.topbench.analysis.text.Numbers;

/** One configuration at rising budgets, which are all in iterations or all in time. */
record BudgetView(List<Configuration> steps) {
  /** Returns the budgets at which a cohort holds a configuration, on the scale of its own. */
  static BudgetView of(Cohort cohort, Configuration configuration) {
    return new BudgetView(
        cohort.configurations().stream()
            .filter(each -> each.withoutBudget().equals(configuration.withoutBudget()))
            .filter(each -> each.seconds().isPresent() == configuration.seconds().isPresent())
            .filter(each -> each.iterations().isPresent() == configuration.iterations().isPresent())
            .sorted(Labels.byBudget())
            .toList());
  }

  private boolean timed() {
    return steps.get(0).seconds().isPresent();
  }

  String noun() {
    return timed() ? "time" : "iterations";
  }

  String title() {
    return timed() ? "Time limit" : "Iterations";
  }

  List<String> ticks() {
    return steps.stream()
        .map(
            step ->
                timed()
                    ? Labels.budget(step)
                    : Numbers.natural((double) step.iterations().orElse(0)))
        .toList();
  }

  void boxes(Results results, Cohort cohort, String subject, Placement placement) {
    BoxPlot boxes =
        new BoxPlot(title(), Reference.of(results, cohort).axis()).of(cohort.instances());
    List<String> ticks = ticks();
    for (int step = 0; step < steps.size(); step++) {
      boxes.box(ticks.get(step), results.gaps(steps.get(step), cohort.instances()));
    }
    placement
        .chapter()
        .figure(
            placement.name("gap-by-" + noun()),
            Scope.of(results, steps, cohort.instances()),
            "Gap of "
                + subject
                + " by "
                + (timed() ? "time limit." : "iteration count.")
                + RankingView.unit(cohort),
            boxes);
  }
}
