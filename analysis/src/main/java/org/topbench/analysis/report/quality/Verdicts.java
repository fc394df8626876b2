package org.topbench.analysis.report.quality;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Ranking;
import org.topbench.analysis.statistics.Friedman;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** The sentences that say how good a ranking's leader is, and whom it beats. */
record Verdicts(Ranking ranking, Cohort cohort) {
  private static final int MOST_RIVALS = 3;

  Verdicts(Ranking ranking) {
    this(ranking, ranking.cohort());
  }

  /** Answers the reader's question in one sentence without statistics. */
  void answer(Chapter chapter) {
    if (ranking.oneSetting() || cohort.purpose().equals(Grid.EQUAL_TIME)) {
      chapter.answer(
          Question.GAPS,
          "How large are the gaps?",
          ranking.oneSetting() ? leadersGap() : everyGap());
    } else {
      chapter.answer(Question.COMPARISON, "Which is best?", comparison());
    }
  }

  private String leadersGap() {
    Configuration leader = ranking.leader();
    return "On average %s ends %s the %s, and reaches it on %s of %s%s."
        .formatted(
            ranking.label(leader) + ranking.atBudget(),
            below(leader),
            cohort.reference().noun(),
            Attainment.of(cohort, leader).byMean(),
            instances(),
            overruns(leader));
  }

  private String everyGap() {
    List<String> rest =
        ranking.contenders().stream()
            .skip(1)
            .map(each -> ranking.label(each) + " " + meanGap(each))
            .toList();
    return "On the same %s%s, %s ends %s the %s, %s."
        .formatted(
            instances(),
            ranking.atBudget(),
            ranking.label(ranking.leader()),
            below(ranking.leader()),
            cohort.reference().noun(),
            Sentences.list(rest));
  }

  private String comparison() {
    Configuration leader = ranking.leader();
    Configuration rival =
        ranking.bestOfEachAlgorithm().stream().skip(1).findFirst().orElseGet(this::runnerUp);
    PairedComparison.Verdict verdict = ranking.compare(leader, rival).verdict();
    if (verdict == PairedComparison.Verdict.IDENTICAL) {
      return "%s and %s tie on every %s, on average %s the %s%s."
          .formatted(
              ranking.label(leader),
              ranking.label(rival),
              cohort.unit(),
              below(leader),
              cohort.reference().noun(),
              overruns(leader, rival));
    }
    String lead =
        switch (verdict) {
          case FIRST_BETTER -> " is best";
          case TOO_FEW -> " leads, on too few " + cohort.unit() + "s to be sure";
          default -> " leads, but not clearly";
        };
    return "%s: on average it ends %s the %s, and its %s, %s, %s%s.%s"
        .formatted(
            ranking.label(leader) + lead,
            below(leader),
            cohort.reference().noun(),
            ranking.size() > 2 ? "nearest rival" : "rival",
            ranking.label(rival),
            below(rival),
            overruns(leader, rival),
            cohort.limitation());
  }

  private String instances() {
    return Numbers.count(cohort.instances().size(), "instance");
  }

  private String below(Configuration contender) {
    return Sentences.below(cohort.meanGap(contender));
  }

  private String meanGap(Configuration contender) {
    return Numbers.gap(cohort.meanGap(contender)) + "%";
  }

  private String overruns(Configuration... named) {
    List<String> late = cohort.results().overruns().inShort(List.of(named));
    return late.isEmpty() ? "" : "; note that " + Sentences.list(late);
  }

  String quality(Configuration contender) {
    Attainment reached = Attainment.of(cohort, contender);
    String bySeed =
        reached.byBestSeed() == reached.byMean()
            ? ""
            : " by the mean of its seeds, and on " + reached.byBestSeed() + " by its best seed";
    return "%s has a mean gap of %s to the %s (%s). It reaches that value on %s of %s%s.%s"
        .formatted(
            ranking.label(contender) + ranking.atBudget(),
            meanGap(contender),
            cohort.reference().noun(),
            Sentences.interval(cohort.gapInterval(contender)),
            reached.byMean(),
            instances(),
            bySeed,
            cohort.limitation());
  }

  List<String> rivals() {
    List<Configuration> rivals =
        ranking.bestOfEachAlgorithm().stream().skip(1).limit(MOST_RIVALS).toList();
    if (rivals.isEmpty()) {
      return ranking.size() == 1 ? List.of() : List.of(versus(runnerUp()));
    }
    return Stream.concat(rivals.stream().map(this::versus), onSmallestBudget(rivals).stream())
        .toList();
  }

  /** Where the instances are too few to test, tests each of them on its seeds. */
  List<String> byInstance() {
    if (ranking.size() < 2 || cohort.seeds() > 0 || cohort.testable()) {
      return List.of();
    }
    return cohort.instances().stream()
        .map(name -> cohort.on(List.of(name)).overSeeds())
        .filter(Cohort::testable)
        .map(one -> new Verdicts(new Ranking(one)).rivals().get(0))
        .toList();
  }

  private String versus(Configuration rival) {
    return ranking.versus(ranking.leader(), rival, ranking::label);
  }

  // A rival with the leader's budget is the fair one, if there is any.
  private Configuration runnerUp() {
    return ranking.contenders().stream()
        .skip(1)
        .filter(each -> Labels.budget(each).equals(Labels.budget(ranking.leader())))
        .findFirst()
        .orElse(ranking.contenders().get(1));
  }

  private Optional<String> onSmallestBudget(List<Configuration> rivals) {
    Configuration leader = ranking.leader();
    String beaten =
        Sentences.list(
            rivals.stream().map(each -> ranking.label(each) + " (" + meanGap(each) + ")").toList());
    return ranking.contenders().stream()
        .filter(each -> each.withoutBudget().equals(leader.withoutBudget()))
        .filter(each -> Labels.byBudget().compare(each, leader) < 0)
        .filter(each -> rivals.stream().allMatch(rival -> beats(each, rival)))
        .min(Labels.byBudget())
        .map(
            each ->
                "Even %s, with a mean gap of %s, beats %s."
                    .formatted(ranking.label(each), meanGap(each), beaten));
  }

  private boolean beats(Configuration first, Configuration second) {
    return ranking.compare(first, second).verdict() == PairedComparison.Verdict.FIRST_BETTER;
  }

  String friedman() {
    if (!cohort.testable()) {
      return "With " + cohort.counted() + ", the ranks are too few to test.";
    }
    Friedman test = ranking.friedman();
    return "Friedman's test finds %s among the %s configurations (chi-square %s on %s degrees of freedom, %s)."
        .formatted(
            test.pValue() < PairedComparison.LEVEL ? "differences" : "no significant difference",
            ranking.size(),
            Numbers.fixed(test.statistic(), 1),
            ranking.size() - 1,
            Numbers.pEquals(test.pValue()));
  }
}
