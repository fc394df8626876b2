package org.topbench.analysis.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
record Trial(Configuration blind, Configuration oracle, List<Gain> gains) {
  /** Each learning algorithm, and the one that it is built on. */
  private static final Map<String, String> BLIND = Map.of("lns-lh", "lns", "br-lh", "br-h");

  /**
   * Returns every trial for which the runs hold both yardsticks and a learner. Under dynamic times
   * the blind plan may be worth next to nothing, so {@link DynamicsSection} measures those from the
   * static reward.
   */
  static List<Trial> find(Results results) {
    Map<Configuration, List<Configuration>> byBlind = new LinkedHashMap<>();
    for (Configuration each : results.configurations()) {
      if (each.dynamic() && !each.timing().dynamic() && BLIND.containsKey(each.algorithm())) {
        byBlind
            .computeIfAbsent(results.labelled(blindTwin(each)), unused -> new ArrayList<>())
            .add(each);
      }
    }
    List<Trial> trials = new ArrayList<>();
    byBlind.forEach((blind, members) -> of(results, blind, members).ifPresent(trials::add));
    return trials;
  }

  static Configuration blindTwin(Configuration learning) {
    Map<String, String> parameters = new HashMap<>(learning.parameters());
    parameters.keySet().removeAll(Learners.PARAMETERS);
    parameters.remove(Configuration.RELIABILITY);
    return new Configuration(
            BLIND.getOrDefault(learning.algorithm(), ""),
            parameters,
            learning.rewards(),
            learning.iterations(),
            learning.seconds(),
            learning.threads())
        .withTiming(learning.timing());
  }

  private static Optional<Trial> of(
      Results results, Configuration blind, List<Configuration> members) {
    return members.stream()
        .filter(each -> Learners.isOracle(each) && Learners.steers(each))
        .max(Comparator.comparingInt(each -> Learners.runs(results, each)))
        .map(oracle -> new Trial(blind, oracle, gains(results, blind, oracle, members)))
        .filter(trial -> !trial.gains().isEmpty());
  }

  private static List<Gain> gains(
      Results results, Configuration blind, Configuration oracle, List<Configuration> members) {
    return members.stream()
        .filter(each -> !Learners.isOracle(each))
        .sorted(
            Comparator.comparing(Learners::name)
                .reversed()
                .thenComparingDouble(Learners::observations))
        .map(each -> Gain.of(results, blind, oracle, each))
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
        Comparator.comparingInt(Gain::runs)
            .thenComparingDouble(gain -> Learners.observations(gain.learner()));
    return learners().stream().flatMap(name -> curve(name).stream().max(weight).stream()).toList();
  }
}
