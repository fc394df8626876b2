package org.topbench.analysis.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.text.Numbers;

/** Finds the configurations whose seeds are one run repeated, as when a solver ignores them. */
public final class RepeatedSeeds {
  /** A solver without randomness still varies a little when a clock stops it. */
  private static final double NEARLY_ALL = 0.75;

  private RepeatedSeeds() {}

  /** Returns a sentence for each algorithm that has such configurations. */
  public static List<String> warnings(Results results) {
    Labels labels = new Labels(results.configurations());
    Map<String, List<String>> byAlgorithm = new LinkedHashMap<>();
    for (Configuration each : results.configurations()) {
      evidence(results, each)
          .ifPresent(
              words ->
                  byAlgorithm
                      .computeIfAbsent(each.algorithm(), name -> new ArrayList<>())
                      .add(labels.of(each) + words));
    }
    return byAlgorithm.values().stream()
        .map(
            all ->
                all.get(0)
                    + (all.size() > 1
                        ? " The same holds for "
                            + Numbers.count(all.size() - 1L, "other configuration")
                            + " of it."
                        : ""))
        .toList();
  }

  private static Optional<String> evidence(Results results, Configuration configuration) {
    int repeated = 0;
    int identical = 0;
    int identicalShort = 0;
    boolean plansKnown = true;
    for (String instance : results.instances()) {
      List<Sample> runs = results.samples(configuration, instance);
      if (runs.size() > 1 && runs.stream().noneMatch(Sample::failed)) {
        Sample first = runs.get(0);
        repeated++;
        plansKnown &= runs.stream().allMatch(run -> run.planHash() != 0);
        if (runs.stream().allMatch(first::hasSamePlan)) {
          identical++;
          identicalShort +=
              results.gap(configuration.rewards(), instance, first) > Attainment.TOLERANCE ? 1 : 0;
        }
      }
    }
    // Seeds that agree on the reference value show a strong solver, not an ignored seed.
    boolean all = identical > 0 && identical == repeated && (plansKnown || identicalShort > 0);
    boolean nearlyAll =
        configuration.seconds().isPresent()
            && identicalShort > 0
            && identicalShort >= NEARLY_ALL * repeated;
    if (!all && !nearlyAll) {
      return Optional.empty();
    }
    return Optional.of(
        " gives the same %s with every seed on %s of %s, so its seeds %sare one run repeated."
            .formatted(
                plansKnown ? "plan" : "reward",
                identical,
                Numbers.count(repeated, "instance"),
                all ? "" : "mostly "));
  }
}
