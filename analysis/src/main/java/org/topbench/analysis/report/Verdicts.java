package org.topbench.analysis.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.statistics.Friedman;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.MeanInterval;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** The sentences that say how good a ranking's leader is, and whom it beats. */
final class Verdicts {
  private static final int MOST_RIVALS = 3;
  private static final String UNIT = "gap points";

  private final Results results;
  private final Ranking ranking;

  Verdicts(Results results, Ranking ranking) {
    this.results = results;
    this.ranking = ranking;
  }

  String quality(int place) {
    Cohort cohort = ranking.cohort();
    Interval gap = MeanInterval.of(ranking.gaps(place));
    Attainment reached = Attainment.of(results, ranking.contender(place), cohort.instances());
    String bySeed =
        reached.byBestSeed() == reached.byMean()
            ? ""
            : " by the mean of its seeds, and on " + reached.byBestSeed() + " by its best seed";
    return "%s has a mean gap of %s%% to the %s (%s). It reaches that value on %s of %s%s."
        .formatted(
            ranking.fullLabel(place),
            Numbers.gap(gap.estimate()),
            Reference.of(results, cohort).noun(),
            Sentences.interval(gap),
            reached.byMean(),
            Numbers.count(cohort.instances().size(), "instance"),
            bySeed);
  }

  List<String> rivals() {
    List<Integer> rivals =
        ranking.bestOfEachAlgorithm().stream().skip(1).limit(MOST_RIVALS).toList();
    if (rivals.isEmpty()) {
      return ranking.size() == 1 ? List.of() : List.of(versus(0, runnerUp()));
    }
    List<String> sentences = new ArrayList<>();
    rivals.forEach(rival -> sentences.add(versus(0, rival)));
    onSmallestBudget(rivals).ifPresent(sentences::add);
    return sentences;
  }

  String versus(int first, int second) {
    return Sentences.comparison(
        ranking.label(first), ranking.label(second), ranking.compare(first, second), UNIT);
  }

  // A rival with the leader's budget is the fair one, if there is any.
  int runnerUp() {
    String budget = Labels.budget(ranking.contender(0));
    return IntStream.range(1, ranking.size())
        .filter(place -> Labels.budget(ranking.contender(place)).equals(budget))
        .findFirst()
        .orElse(1);
  }

  private Optional<String> onSmallestBudget(List<Integer> rivals) {
    Configuration leader = ranking.contender(0);
    return IntStream.range(1, ranking.size())
        .filter(place -> ranking.contender(place).withoutBudget().equals(leader.withoutBudget()))
        .filter(place -> Labels.byBudget().compare(ranking.contender(place), leader) < 0)
        .filter(place -> rivals.stream().allMatch(rival -> beats(place, rival)))
        .boxed()
        .min(Comparator.comparing(ranking::contender, Labels.byBudget()))
        .map(
            place ->
                "Even "
                    + ranking.label(place)
                    + ", with a mean gap of "
                    + meanGap(place)
                    + ", beats "
                    + Sentences.list(
                        rivals.stream()
                            .map(r -> ranking.label(r) + " (" + meanGap(r) + ")")
                            .toList())
                    + ".");
  }

  private boolean beats(int place, int rival) {
    return ranking.compare(place, rival).verdict() == PairedComparison.Verdict.FIRST_BETTER;
  }

  private String meanGap(int place) {
    return Numbers.gap(Samples.mean(ranking.gaps(place))) + "%";
  }

  String friedman() {
    int instances = ranking.cohort().instances().size();
    if (instances < PairedComparison.MINIMUM_INSTANCES) {
      return "With " + Numbers.count(instances, "instance") + ", the ranks are too few to test.";
    }
    Friedman test = ranking.friedman();
    return "Friedman's test %s among the %s configurations (chi-square %s on %s degrees of freedom, %s)."
        .formatted(
            test.pValue() < PairedComparison.LEVEL
                ? "finds differences"
                : "finds no real difference",
            ranking.size(),
            Numbers.fixed(test.statistic(), 1),
            ranking.size() - 1,
            Numbers.pEquals(test.pValue()));
  }
}
