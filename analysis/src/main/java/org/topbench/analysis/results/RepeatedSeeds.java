package org.topbench.analysis.results;

import java.util.List;
import java.util.Optional;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.text.Numbers;

/**
 * A configuration whose seeds are one run repeated, as when a solver ignores them.
 *
 * @param harmless whether a built-in algorithm just finds the same best-known plans every time
 */
public record RepeatedSeeds(String algorithm, String sentence, boolean harmless) {
  /** A solver without randomness still varies a little when a clock stops it. */
  private static final double NEARLY_ALL = 0.75;

  /** Returns a sentence for each algorithm that has such configurations, harmless or not. */
  public static List<String> sentences(Results results, boolean harmless) {
    Labels labels = new Labels(results.configurations());
    List<RepeatedSeeds> found =
        results.configurations().stream()
            .flatMap(each -> of(results, each, labels.of(each)).stream())
            .filter(each -> each.harmless == harmless)
            .toList();
    return Grouping.inOrder(found, RepeatedSeeds::algorithm).values().stream()
        .map(all -> all.get(0).sentence + others(all.size() - 1))
        .toList();
  }

  private static String others(int count) {
    return count == 0
        ? ""
        : " The same holds for " + Numbers.count(count, "other configuration") + " of it.";
  }

  private static String repetition(boolean all, boolean greedy) {
    return "so its seeds "
        + (all ? "" : "mostly ")
        + "are one run repeated"
        + (greedy ? ": no construction beats the greedy plan that it starts from" : "");
  }

  /** Returns whether a run meets a reference that no run has set, in either of its rewards. */
  private static boolean isBest(
      References references, Configuration configuration, String instance, Sample run) {
    return references.kind(Configuration.STATIC, instance) != Reference.BEST_RUN
        && Math.min(
                references.gap(configuration.blackBox(), instance, run),
                references.gap(Configuration.STATIC, instance, run.reward()))
            <= Attainment.TOLERANCE;
  }

  private static Optional<RepeatedSeeds> of(
      Results results, Configuration configuration, String label) {
    int repeated = 0;
    int identical = 0;
    int identicalShort = 0;
    boolean plansKnown = true;
    boolean greedy = true;
    for (String instance : results.instances()) {
      List<Sample> runs = results.samples(configuration, instance);
      if (runs.size() > 1 && runs.stream().noneMatch(Sample::failed)) {
        Sample first = runs.get(0);
        repeated++;
        plansKnown &= runs.stream().allMatch(run -> run.planHash() != 0);
        if (runs.stream().allMatch(first::hasSamePlan)) {
          identical++;
          greedy &=
              results
                  .constructions(configuration, instance)
                  .filter(sample -> Attainment.meets(sample.greedy(), first.value()))
                  .isPresent();
          identicalShort += isBest(results.references(), configuration, instance, first) ? 0 : 1;
        }
      }
    }
    boolean all = identical > 0 && identical == repeated;
    if (!all && !(configuration.seconds().isPresent() && identicalShort > NEARLY_ALL * repeated)) {
      return Optional.empty();
    }
    boolean external =
        results.manifests().values().stream()
            .anyMatch(
                each -> each.settings().containsKey(Manifest.EXTERNAL + configuration.algorithm()));
    boolean harmless = identicalShort == 0 && !external;
    String meaning = harmless ? "each time at the best-known value" : repetition(all, greedy);
    return Optional.of(
        new RepeatedSeeds(
            configuration.label(),
            "%s gives the same %s with every seed on %s of %s, %s."
                .formatted(
                    label,
                    plansKnown ? "plan" : "reward",
                    identical,
                    Numbers.count(repeated, "instance"),
                    meaning),
            harmless));
  }
}
