package org.topbench.analysis.report.dynamics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Timing;
import org.topbench.analysis.report.learning.Learners;
import org.topbench.analysis.report.learning.StaticPlan;
import org.topbench.analysis.results.Grouping;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;

/**
 * One crossing of rewards and times, with the ways of planning that have runs under it.
 *
 * @param nominal the search that takes rewards and times as the instance gives them
 * @param slacks the same with each share of tmax left unused, the nominal one included
 * @param learners its learning twins
 */
record Crossing(Configuration nominal, List<Configuration> slacks, List<Configuration> learners) {
  /** Returns the crossings of the one search and budget that has most, if any has dynamic times. */
  static List<Crossing> find(Results results) {
    List<Crossing> all =
        StaticPlan.find(results).stream()
            .filter(plan -> Learners.slack(plan.blind()) == 0)
            .map(plan -> of(plan, results.configurations()))
            .toList();
    return Grouping.inOrder(all, Crossing::plain).values().stream()
        .filter(
            crossings ->
                crossings.stream()
                    .anyMatch(each -> each.hasDynamicTimes() && !each.learners().isEmpty()))
        .max(
            Comparator.<List<Crossing>>comparingInt(List::size)
                .thenComparing(crossings -> crossings.get(0).nominal(), Labels.byBudget()))
        .orElse(List.of());
  }

  private static Crossing of(StaticPlan plan, List<Configuration> all) {
    Configuration nominal = plan.blind();
    Configuration unnamed = nominal.labelled(nominal.algorithm());
    return new Crossing(
        nominal,
        all.stream()
            .filter(
                each ->
                    each.with(Configuration.SLACK, "0").labelled(each.algorithm()).equals(unnamed))
            .sorted(Comparator.comparingDouble(Learners::slack))
            .toList(),
        plan.learners().stream().filter(Learners::steers).toList());
  }

  /** Returns the same search under static rewards and times. */
  Configuration plain() {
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
}
