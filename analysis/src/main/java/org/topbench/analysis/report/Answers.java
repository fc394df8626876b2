package org.topbench.analysis.report;

import java.util.List;
import java.util.stream.IntStream;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** What a ranking comes to, in one sentence without statistics. */
record Answers(Results results, Ranking ranking) {
  void give(Placement placement) {
    Configuration leader = ranking.contender(0).withoutBudget();
    if (ranking.cohort().configurations().stream()
        .allMatch(each -> each.withoutBudget().equals(leader))) {
      placement.answer(Question.GAPS, "How large are the gaps?", quality());
    } else {
      placement.answer(Question.COMPARISON, "Which is best?", comparison());
    }
  }

  private String quality() {
    List<String> instances = ranking.cohort().instances();
    return "On average %s ends %s the %s, and reaches it on %s of %s%s."
        .formatted(
            ranking.fullLabel(0),
            below(0),
            reference(),
            Attainment.of(results, ranking.contender(0), instances).byMean(),
            Numbers.count(instances.size(), "instance"),
            overruns(0));
  }

  private String comparison() {
    int rival =
        ranking.bestOfEachAlgorithm().stream()
            .skip(1)
            .findFirst()
            .orElseGet(new Verdicts(results, ranking)::runnerUp);
    String first = ranking.label(0);
    String second = ranking.label(rival);
    PairedComparison.Verdict verdict = ranking.compare(0, rival).verdict();
    if (verdict == PairedComparison.Verdict.IDENTICAL) {
      return "%s and %s tie on every instance, on average %s the %s%s."
          .formatted(first, second, below(0), reference(), overruns(0, rival));
    }
    String lead =
        switch (verdict) {
          case FIRST_BETTER -> " is best";
          case TOO_FEW -> " leads, on too few instances to be sure";
          default -> " leads, but not clearly";
        };
    return "%s%s: on average it ends %s the %s, and %s, %s, %s%s."
        .formatted(
            first,
            lead,
            below(0),
            reference(),
            ranking.size() > 2 ? "its nearest rival" : "its rival",
            second,
            below(rival),
            overruns(0, rival));
  }

  private String below(int place) {
    return Sentences.below(Samples.mean(ranking.gaps(place)));
  }

  private String reference() {
    return Reference.of(results, ranking.cohort()).noun();
  }

  private String overruns(int... places) {
    List<String> late =
        IntStream.of(places)
            .mapToObj(ranking::contender)
            .flatMap(each -> results.overruns().of(each).stream())
            .map(usage -> usage.configuration().label() + " " + usage.inShort())
            .toList();
    return late.isEmpty() ? "" : "; note that " + Sentences.list(late);
  }
}
