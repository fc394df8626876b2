package org.topbench.analysis.report.learning;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;

/**
 * Learners of one algorithm under one black box, between the two yardsticks of their gain.
 *
 * @param blind the same search without learning, with the same budget and settings
 * @param oracle the same search given the expected rewards
 * @param gains what each learner gains, by learner and then by rising observations
 */
record LearningCurves(Configuration blind, Configuration oracle, List<Gain> gains) {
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
        .map(oracle -> new LearningCurves(plan.blind(), oracle, gains(results, plan, oracle)))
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
  String title() {
    return oracle.label() + " under " + blackBox() + Labels.atBudget(oracle);
  }

  /** Returns the gains of one learner whose estimates steer, by rising observations. */
  List<Gain> curve(String learner) {
    return gains.stream()
        .filter(gain -> Learners.steers(gain.learner()))
        .filter(gain -> Learners.name(gain.learner()).equals(learner))
        .toList();
  }

  List<String> learners() {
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
}
