package org.topbench.analysis.report.boxplots;

import org.topbench.analysis.page.Figure;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.text.Numbers;

/** One configuration at rising budgets, which are all in iterations or all in time. */
public record BudgetBoxes(Cohort steps) {
  /** Returns the budgets at which a cohort holds a configuration, on the scale of its own. */
  public static BudgetBoxes of(Cohort cohort, Configuration configuration) {
    return new BudgetBoxes(
        cohort.with(
            cohort.configurations().stream()
                .filter(each -> each.withoutBudget().equals(configuration.withoutBudget()))
                .filter(each -> each.seconds().isPresent() == configuration.seconds().isPresent())
                .filter(
                    each -> each.iterations().isPresent() == configuration.iterations().isPresent())
                .sorted(Labels.byBudget())
                .toList()));
  }

  private boolean timed() {
    return steps.configurations().get(0).seconds().isPresent();
  }

  public String noun() {
    return timed() ? "time" : "iterations";
  }

  public String title() {
    return timed() ? "Time limit" : "Iterations";
  }

  public String tick(Configuration step) {
    return timed() ? Labels.budget(step) : Numbers.natural((double) step.iterations().orElse(0));
  }

  public Figure figure(String subject) {
    return new GapBoxes(steps, title(), this::tick)
        .figure(
            "gap-by-" + noun(),
            "Gap of " + subject + " by " + (timed() ? "time limit." : "iteration count."));
  }
}
