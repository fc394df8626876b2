package org.topbench.analysis.report.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;

/**
 * The configurations behind the paper's Figure 3 and Table 1.
 *
 * @param heuristic br-h under the paper's black box
 * @param learner br-lh under it, with the same budget and settings
 * @param cohort the sample on which both have runs
 */
record PaperRuns(Configuration heuristic, Configuration learner, Cohort cohort) {
  static final String HEURISTIC = "br-h";
  static final String POLISH = "polish";

  /** A learner that differs from these is not the paper's. */
  private static final Map<String, String> PAPERS_LEARNER =
      Map.of("learner", "mean", "estimates", "steer", "observations", "unlimited");

  /** Returns the study's pair, or else the matching pair with the largest budget. */
  static Optional<PaperRuns> find(Results results) {
    Comparator<PaperRuns> weight =
        Comparator.comparing(PaperRuns::learner, Labels.byBudget())
            .thenComparing(PaperRuns::accumulates);
    return results.cohorts().stream()
        .filter(cohort -> cohort.blackBox().equals("paper"))
        .sorted(Comparator.comparing(cohort -> !cohort.purpose().equals(Grid.FIGURE_3)))
        .flatMap(cohort -> pairs(cohort).stream().max(weight).stream())
        .findFirst();
  }

  /** Returns the paper's own capitals for an algorithm, unless the user has named it. */
  static String title(Configuration configuration) {
    return configuration.label().equals(configuration.algorithm())
        ? configuration.label().toUpperCase(Locale.ROOT)
        : configuration.label();
  }

  boolean accumulates() {
    return learner.has("preference", "accumulated");
  }

  private static List<PaperRuns> pairs(Cohort cohort) {
    List<PaperRuns> pairs = new ArrayList<>();
    for (Configuration learner : cohort.configurations()) {
      for (Configuration heuristic : cohort.configurations()) {
        if (matches(heuristic, learner)) {
          pairs.add(new PaperRuns(heuristic, learner, cohort.with(List.of(heuristic, learner))));
        }
      }
    }
    return pairs;
  }

  private static boolean matches(Configuration heuristic, Configuration learner) {
    return heuristic.algorithm().equals(HEURISTIC)
        && learner.algorithm().equals("br-lh")
        && Labels.budget(heuristic).equals(Labels.budget(learner))
        && heuristic.threads() == learner.threads()
        && agrees(learner, PAPERS_LEARNER)
        && agrees(learner, heuristic.parameters());
  }

  /** Returns whether it has these values, for those of the parameters that it has at all. */
  private static boolean agrees(Configuration learner, Map<String, String> values) {
    return values.entrySet().stream()
        .allMatch(p -> learner.parameter(p.getKey()).orElse(p.getValue()).equals(p.getValue()));
  }

  /** Returns the same br-h with static rewards, if it ran on all the instances. */
  Optional<Configuration> staticHeuristic() {
    return Optional.of(heuristic.withRewards(Configuration.STATIC)).filter(cohort::covers);
  }

  /** Returns static br-h with polish, if it ran on all the instances beside a plain twin. */
  Optional<Configuration> polished() {
    return cohort.results().configurations().stream()
        .filter(PaperRuns::isPolished)
        .filter(each -> cohort.covers(each) && cohort.covers(plain(each)))
        .max(Labels.byBudget());
  }

  static boolean isPolished(Configuration each) {
    return each.algorithm().equals(HEURISTIC) && !each.dynamic() && each.has(POLISH, "true");
  }

  static Configuration plain(Configuration polished) {
    return polished.with(POLISH, "false");
  }
}
