package org.topbench.analysis.report.learning;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** The tables of the learning section. */
final class GainTables {
  private static final int PLACES = 3;

  private GainTables() {}

  static Table shares(String name, String caption, List<Gain> gains) {
    Table table =
        described(new Table(name, caption))
            .number("Runs", 0)
            .group("Gain over the static plan (%)")
            .number("Oracle", PLACES)
            .number("Learner", PLACES)
            .text("95% CI")
            .group("Share of the gain (%)")
            .number("Share", 0)
            .text("95% CI");
    for (Gain gain : gains) {
      Configuration learner = gain.learner();
      Interval over = gain.overBlind();
      Interval share = gain.share();
      table.row(
          described(learner),
          gain.runs(),
          gain.ceiling().estimate(),
          over.estimate(),
          Sentences.range(over, PLACES),
          share.estimate(),
          Sentences.range(share, 0));
    }
    return table;
  }

  private static List<String> described(Configuration learner) {
    return List.of(
        learner.blackBox(),
        learner.label() + Labels.atBudget(learner),
        Learners.name(learner),
        Learners.limit(learner));
  }

  private static Table described(Table table) {
    return table.text("Black box").text("Algorithm").text("Learner").text("Observations");
  }

  /** Sets each learner that only ranks finished plans beside its twin that steers. */
  static Table ablation(Results results, List<Gain> gains) {
    Table table =
        described(
                new Table(
                    "learning-ablation",
                    "Ablation: estimates that steer the search, against estimates that only rank the plans of a search on base rewards."))
            .group("Gain over the static plan (%)")
            .number("Steer", PLACES)
            .number("Rank", PLACES)
            .group("Steering's lead (% of the oracle's reward)")
            .number("Mean", PLACES)
            .text("95% CI")
            .number("p", Numbers::pValue);
    Map<Configuration, Gain> byLearner =
        gains.stream().collect(Collectors.toMap(Gain::learner, gain -> gain));
    for (Gain ranked : gains) {
      Configuration learner = ranked.learner();
      Gain steered = byLearner.get(learner.with(Learners.ESTIMATES, Learners.STEER));
      if (steered != null && !Learners.steers(learner)) {
        PairedComparison lead =
            PairedComparison.of(
                ranked.shortfalls(results.instances()), steered.shortfalls(results.instances()));
        table.row(
            described(learner),
            steered.overBlind().estimate(),
            ranked.overBlind().estimate(),
            lead.difference().estimate(),
            Sentences.range(lead.difference(), PLACES),
            lead.pValue());
      }
    }
    return table;
  }

  /** Holds each learner against {@code exact} under the same black box, where that has runs. */
  static Table optima(Results results) {
    Table table =
        described(
                new Table(
                    "learning-optima",
                    "Learners against the expected reward that exact finds, which is the optimum wherever it had time for the proof."))
            .number("Instances", 0)
            .number("Mean gap (%)", PLACES)
            .number("Worst instance (%)", PLACES);
    List<Configuration> all = results.configurations();
    for (Configuration exact : all) {
      if (exact.dynamic() && exact.algorithm().equals("exact")) {
        all.stream()
            .filter(each -> each.blackBox().equals(exact.blackBox()) && Learners.steers(each))
            .filter(each -> !Learners.name(each).isEmpty())
            .forEach(each -> addOptimum(results, table, exact, each));
      }
    }
    return table;
  }

  private static void addOptimum(
      Results results, Table table, Configuration exact, Configuration learner) {
    Cohort cohort = results.cohort(List.of(exact, learner));
    double[] optima = cohort.values(exact);
    double[] values = cohort.values(learner);
    double[] gaps =
        IntStream.range(0, values.length)
            .mapToDouble(k -> RunRecord.gapPercent(optima[k], values[k]))
            .sorted()
            .toArray();
    if (gaps.length > 0) {
      table.row(described(learner), gaps.length, Samples.mean(gaps), gaps[gaps.length - 1]);
    }
  }
}
