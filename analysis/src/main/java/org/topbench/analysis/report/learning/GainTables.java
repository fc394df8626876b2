package org.topbench.analysis.report.learning;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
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
  static Table ablation(List<Gain> gains) {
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
        PairedComparison lead = ranked.against(steered);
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
    for (Configuration exact :
        all.stream().filter(each -> each.dynamic() && each.algorithm().equals("exact")).toList()) {
      for (Configuration each : all) {
        Cohort cohort = results.cohort(List.of(exact, each));
        boolean learns = Learners.steers(each) && !Learners.name(each).isEmpty();
        if (learns && each.blackBox().equals(exact.blackBox()) && cohort.size() > 0) {
          double[] gaps =
              Samples.paired(cohort.values(exact), cohort.values(each), RunRecord::gapPercent);
          table.row(described(each), gaps.length, Samples.mean(gaps), StatUtils.max(gaps));
        }
      }
    }
    return table;
  }
}
