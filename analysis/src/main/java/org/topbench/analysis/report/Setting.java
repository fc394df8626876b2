package org.topbench.analysis.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Timing;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;

/**
 * One crossing of rewards and times, with the ways of planning that have runs under it.
 *
 * @param nominal the search that takes rewards and times as the instance gives them
 * @param slacks the same with each share of tmax left unused, the nominal one included
 * @param learners its learning twins
 */
record Setting(Configuration nominal, List<Configuration> slacks, List<Configuration> learners) {
  /** Returns the settings of the one search and budget that has most, if any has dynamic times. */
  static List<Setting> find(Results results) {
    List<Configuration> all = results.configurations();
    Map<Configuration, List<Setting>> byPlain =
        all.stream()
            .filter(
                each ->
                    each.algorithm().matches("lns|br-h")
                        && each.dynamic()
                        && Learners.slack(each) == 0)
            .map(nominal -> of(nominal, all))
            .collect(
                Collectors.groupingBy(Setting::plain, LinkedHashMap::new, Collectors.toList()));
    return byPlain.values().stream()
        .filter(
            settings ->
                settings.stream()
                    .anyMatch(each -> each.hasDynamicTimes() && !each.learners().isEmpty()))
        .max(
            Comparator.<List<Setting>>comparingInt(List::size)
                .thenComparing(settings -> settings.get(0).nominal(), Labels.byBudget()))
        .orElse(List.of());
  }

  private static Setting of(Configuration nominal, List<Configuration> all) {
    Configuration unnamed = nominal.labelled(nominal.algorithm());
    return new Setting(
        nominal,
        all.stream()
            .filter(
                each ->
                    each.with(Configuration.SLACK, "0").labelled(each.algorithm()).equals(unnamed))
            .sorted(Comparator.comparingDouble(Learners::slack))
            .toList(),
        all.stream()
            .filter(each -> Learners.steers(each) && Trial.blindTwin(each).equals(unnamed))
            .toList());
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

  static String nameOf(Configuration learner) {
    return Learners.isOracle(learner)
        ? "the oracle"
        : Learners.name(learner) + " with " + Learners.observed(learner);
  }
}
