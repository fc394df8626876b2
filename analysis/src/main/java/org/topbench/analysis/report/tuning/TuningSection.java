package org.topbench.analysis.report.tuning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.page.Section;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.TuningFormat;
import org.topbench.analysis.results.Grouping;
import org.topbench.analysis.results.HeldOutTest;
import org.topbench.analysis.results.ParameterGrid;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.StoredTuning;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/**
 * For each tuning: its winner against the default, the gap against each parameter, and the race.
 */
public final class TuningSection implements Section {
  private static final String QUESTION = "Which setting?";

  @Override
  public void write(Results results, Page page) throws IOException {
    for (Map.Entry<Path, Manifest> folder : results.manifests().entrySet()) {
      if (folder.getValue().kind().equals(TuningFormat.KIND)) {
        write(
            StoredTuning.read(folder.getKey(), folder.getValue(), results.selection()::shown),
            results,
            page);
        if (results.presentation().selects()) {
          page.warn("A tuning is shown whole, whichever algorithms and instances are chosen.");
        }
      }
    }
  }

  private static void write(StoredTuning tuning, Results results, Page page) {
    Optional<HeldOutTest> test = tuning.test();
    if (test.isEmpty()) {
      page.warn("A tuning is unfinished, so it has no winner yet. The same command resumes it.");
    }
    tuning.seenBefore().ifPresent(page::warn);
    if (tuning.training().isEmpty() || tuning.tuned().isEmpty()) {
      return;
    }
    Map<Configuration, List<RunRecord>> candidates = tuning.candidates();
    List<Configuration> byRuns =
        candidates.entrySet().stream()
            .sorted(Comparator.comparingInt(each -> -each.getValue().size()))
            .map(Map.Entry::getKey)
            .toList();
    Optional<Configuration> winner = test.map(HeldOutTest::winner).filter(candidates::containsKey);
    Configuration leader = winner.orElse(byRuns.get(0));
    Chapter chapter = page.chapter("Tuning " + leader.label());
    test.ifPresent(each -> state(tuning, each, chapter));
    chapter.finding(account(tuning, candidates.size()));
    chapter.text(scope(tuning));
    List<LinearSpline> splines =
        tuning.tuned().stream()
            .map(name -> new LinearSpline(name, isLogarithmic(tuning, name), byRuns))
            .toList();
    Optional<String> answer = test.map(each -> answer(tuning, each, results));
    GapCurves curves = new GapCurves(tuning, splines, leader, test.map(HeldOutTest::winner));
    for (LinearSpline spline : splines.stream().filter(LinearSpline::isNumeric).toList()) {
      boolean prominent = splines.size() == 1 || spline.name().equals(ParameterGrid.BETA);
      // The first answer stands, so the race is its figure only if no curve is prominent.
      Chapter part = prominent ? chapter : chapter.aside("Gap against " + spline.name());
      curves.byBudget(spline, part);
      answer.ifPresent(sentence -> part.answer(Question.TUNING, QUESTION, sentence));
      curves.bySize(spline, part);
    }
    RacePlot.write(tuning, splines, winner, chapter);
    answer.ifPresent(sentence -> chapter.answer(Question.TUNING, QUESTION, sentence));
    test.flatMap(each -> results.presentation().grouping().map(by -> groupTable(each, by, results)))
        .ifPresent(chapter::table);
    chapter.details("Every candidate").table(candidateTable(tuning, splines, byRuns));
    test.ifPresent(each -> chapter.details("Every test instance").table(instanceTable(each)));
  }

  private static boolean isLogarithmic(StoredTuning tuning, String name) {
    return tuning.setting(TuningFormat.TUNED + name).contains(TuningFormat.LOGARITHMIC);
  }

  private static String answer(StoredTuning tuning, HeldOutTest test, Results results) {
    String winner = tuning.label(test.winner());
    String usual = tuning.label(test.baseline());
    String gaps =
        "on %s its mean gap to the %s is %s%%"
            .formatted(
                Numbers.count(test.instances().size(), tuning.unseen() + " instance"),
                results.references().kind(test.winner().blackBox(), test.instances()).noun(),
                Numbers.gap(test.winnerGap()));
    String against = gaps + ", against " + Numbers.gap(test.baselineGap()) + "% for the default.";
    return switch (test.verdict()) {
      case BETTER -> "Run %s with %s: %s".formatted(test.winner().label(), winner, against);
      case DEFAULT_WON -> "Keep the default, %s, which won the race: %s.".formatted(usual, gaps);
      case WORSE ->
          "Keep the default, %s, as the race's winner is worse: %s".formatted(usual, against);
      case NO_DIFFERENCE, TOO_FEW_INSTANCES ->
          "%s won the race, but is not clearly better than the default: %s"
              .formatted(winner, against);
    };
  }

  private static void state(StoredTuning tuning, HeldOutTest test, Chapter chapter) {
    String winner = tuning.label(test.winner());
    String baseline = "the default (" + tuning.label(test.baseline()) + ")";
    String algorithm = test.winner().label();
    String unseen = Numbers.count(test.instances().size(), tuning.unseen() + " test instance");
    chapter.finding(
        switch (test.verdict()) {
          case BETTER -> "Tuning %s pays: use %s.".formatted(algorithm, winner);
          case WORSE ->
              "Keep %s of %s: the race's winner, %s, is worse on %s instances."
                  .formatted(baseline, algorithm, winner, tuning.unseen());
          case NO_DIFFERENCE ->
              "The race's winner for %s is %s, but it shows no significant difference from %s."
                  .formatted(algorithm, winner, baseline);
          case TOO_FEW_INSTANCES ->
              "The race's winner for %s is %s, but the test has too few instances to show a significant difference from %s."
                  .formatted(algorithm, winner, baseline);
          case DEFAULT_WON ->
              "Tuning %s makes no significant difference: %s won the race, with a mean gap of %s%% on %s."
                  .formatted(algorithm, baseline, Numbers.gap(test.winnerGap()), unseen);
        });
    if (test.verdict() != HeldOutTest.Verdict.DEFAULT_WON) {
      chapter.finding(
          "On %s, the mean gap is %s%% for the winner and %s%% for the default. "
                  .formatted(unseen, Numbers.gap(test.winnerGap()), Numbers.gap(test.baselineGap()))
              + Sentences.capitalised(
                  Sentences.comparison(
                      "the winner", baseline, test.comparison(), Sentences.POINTS, "instance")));
    }
  }

  private static String account(StoredTuning tuning, int candidates) {

    return "It took %s of the %s runs allowed: %s to race %s on %s, and %s for the test."
        .formatted(
            tuning.trainingRuns() + tuning.testRuns(),
            tuning.setting(TuningFormat.BUDGET),
            tuning.trainingRuns(),
            Numbers.count(candidates, "candidate"),
            tuning.trainingInstances(),
            tuning.testRuns());
  }

  private static String scope(StoredTuning tuning) {
    List<String> ranges =
        tuning.tuned().stream()
            .map(name -> name + " (" + tuning.setting(TuningFormat.TUNED + name) + ")")
            .toList();
    return "Tuned: %s. The default is %s."
        .formatted(String.join("; ", ranges), tuning.setting(TuningFormat.DEFAULT));
  }

  private static Table candidateTable(
      StoredTuning tuning, List<LinearSpline> splines, List<Configuration> byRuns) {
    GapModel model = new GapModel(splines, tuning.training(), run -> tuning.gap(run, run.value()));
    Table table =
        new Table(
                "tuning-candidates",
                "The candidates, the most run first. They met different instances, so only the fitted"
                    + " gap compares them, and it flatters the winner.")
            .text("Candidate")
            .number("First race")
            .number("Runs")
            .number("Failed")
            .number("Mean gap (%)", Numbers::gap)
            .number("Fitted gap (%)", Numbers::gap);
    Map<Configuration, List<RunRecord>> candidates = tuning.candidates();
    for (Configuration candidate : byRuns) {
      List<RunRecord> runs = candidates.getOrDefault(candidate, List.of());
      table.row(
          tuning.label(candidate),
          StoredTuning.number(runs.get(0), TuningFormat.RACE),
          runs.size(),
          runs.stream().filter(RunRecord::failed).count(),
          runs.stream().mapToDouble(run -> tuning.gap(run, run.value())).average().orElseThrow(),
          model.gap(candidate).estimate());
    }
    return table;
  }

  private static Table groupTable(HeldOutTest test, Grouping by, Results results) {
    Table table =
        new Table(
                "tuning-groups",
                "The mean gap on the test instances by %s, and the winner's gain with its 95%% interval."
                    .formatted(by.title()))
            .text("Group")
            .number("Instances")
            .number("Default (%)", Numbers::gap)
            .number("Winner (%)", Numbers::gap)
            .interval("Gain (percentage points)", "Mean", Numbers::gap);
    by.split(results, test.instances())
        .forEach(
            (group, members) ->
                table.row(group, members.size(), gaps(test.on(members)), test.on(members).gain()));
    return table;
  }

  private static Table instanceTable(HeldOutTest test) {
    Table table =
        new Table("tuning-test", "The gap on each test instance, as the mean over its seeds.")
            .text("Instance")
            .number("Default (%)", Numbers::gap)
            .number("Winner (%)", Numbers::gap)
            .number("Gain (percentage points)", Numbers::gap);
    for (String name : test.instances()) {
      HeldOutTest one = test.on(List.of(name));
      table.row(name, gaps(one), one.gain().estimate());
    }
    return table.footer("Mean", gaps(test), test.gain().estimate());
  }

  private static List<Double> gaps(HeldOutTest test) {
    return List.of(test.baselineGap(), test.winnerGap());
  }
}
