package org.topbench.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topbench.analysis.report.Folder.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.topbench.analysis.charts.FigureStyle;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Constructions;
import org.topbench.analysis.records.ReferenceFormat;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.RunsFile;
import org.topbench.analysis.records.Trace;
import org.topbench.analysis.results.Grouping;
import org.topbench.analysis.results.Presentation;

class ReportTest {
  @TempDir Path folder;

  private Report report(Folder experiment) throws IOException {
    return Folder.report(List.of(experiment.write(folder)), folder);
  }

  private List<String> table(String name) throws IOException {
    return Files.readAllLines(folder.resolve("tables/" + name + ".csv"));
  }

  @Test
  void namesTheBestBetaOfEachBudget() throws IOException {
    Folder sweep = new Folder(8, 2);
    for (int tenths = 1; tenths <= 4; tenths++) {
      int beta = tenths;
      sweep.add(at("br-h", 10).with("beta", "0." + beta), (i, seed) -> 90 - Math.abs(beta - 3));
      sweep.add(
          at("br-h", 100).with("beta", "0." + beta), (i, seed) -> 98 + seed - Math.abs(beta - 2));
    }
    Report report = report(sweep);

    assertThat(report.answers())
        .containsExactly(
            "Which beta? Use 0.2: with it br-h at 100 iterations ends 1.50% below the best-known value, against 3.50% with 0.4.");
    assertThat(folder.resolve("figures/gap-by-beta-paired.png")).exists();
    assertThat(report.findings())
        .containsExactly(
            "The best beta for br-h at 100 iterations is 0.2 (95% CI 0.2 to 0.2), with a mean gap of 1.50% (too few values that differ for an interval) against 3.50% for the worst.",
            "On smaller budgets, the best beta for br-h is 0.3 at 10 iterations (95% CI 0.3 to 0.3).");
    assertThat(table("best-beta").get(2)).isEqualTo("100 iterations,0.2,0.2,0.2,1.5,,,none");
  }

  @Test
  void theSamplesSayFromWhichBudgetAnotherBetaIsBest() throws IOException {
    Configuration narrow = at("br-h", 2).with("beta", "0.9");
    Configuration wide = narrow.with("beta", "0.1");
    double[] steady = DoubleStream.generate(() -> 75).limit(10).toArray();
    double[] lucky =
        DoubleStream.concat(DoubleStream.generate(() -> 50).limit(9), DoubleStream.of(100))
            .toArray();
    // The best of N holds the lucky plan with a chance of N / 10, and passes 75 from N = 4.
    Report report =
        report(
            new Folder(1, 1)
                .sampled(narrow, Constructions.of(steady, 60, 1))
                .add(narrow, (i, seed) -> 75)
                .sampled(wide, Constructions.of(lucky, 60, 2))
                .add(wide, (i, seed) -> 60));
    assertThat(report.findings())
        .contains(
            "For runs of N constructions, up to 10, the samples put the best beta at 0.9 from N = 1 and 0.1 from N = 5. Close values can change places by chance.");
  }

  @Test
  void theMapOfTwoParametersHasAColumnForEachValueOfTheOneThatItAnswers() throws IOException {
    Folder sweep = new Folder(1, 1);
    for (int alpha : new int[] {2, 8}) {
      for (int beta : new int[] {1, 5}) {
        sweep.add(
            at("br-h", 10).with("alpha", "0." + alpha).with("beta", "0." + beta),
            (i, seed) -> 80 + alpha + beta);
      }
    }
    assertThat(report(sweep).answers().get(1)).startsWith("Which alpha? 0.8 did best");
    assertThat(Files.readAllLines(folder.resolve("figures/beta-by-alpha.csv")))
        .containsExactly(
            "beta,alpha,Mean gap (%)", "0.1,0.2,17", "0.1,0.8,11", "0.5,0.2,13", "0.5,0.8,7");
  }

  @Test
  void aKindOnWhichAllValuesTieKeepsTheOverallBest() throws IOException {
    new Folder(4, 1)
        .add(at("br-h", 10).with("beta", "0.1"), (i, seed) -> i < 2 ? 100 : 80)
        .add(at("br-h", 10).with("beta", "0.5"), (i, seed) -> i < 2 ? 100 : 90)
        .write(folder);
    Grouping halves =
        new Grouping(
            "half",
            (name, results) -> Optional.of(name.matches("i[01]") ? "easy" : "hard"),
            Comparator.naturalOrder());
    Report.write(
        List.of(folder),
        List.of(),
        folder,
        new Presentation(List.of(), List.of(), Map.of(), Optional.empty(), Optional.of(halves)),
        FigureStyle.SCREEN);
    assertThat(table("beta-by-kind")).contains("10 iterations,half,easy,2,0.5,,,0,,");
  }

  @Test
  void noIntervalOfAGapPassesAHundredPercent() throws IOException {
    double[] rewards = {100, 100, 100, 100, 100, 99.8, 98.4, 85};
    assertThat(report(new Folder(8, 1).add(at("a", 1), (i, seed) -> rewards[i])).findings().get(0))
        .contains("mean gap of 2.10%", "(95% CI 0.00 to 100.00)");
  }

  @Test
  void aLooseBoundDoesNotPutAKnownOptimumInDoubt() throws IOException {
    new Folder(2, 1).proven().add(at("a", 1), (i, seed) -> 100).write(folder);
    try (RunsFile references = RunsFile.append(folder, ReferenceFormat.FILE)) {
      for (int i = 0; i < 2; i++) {
        references.add(
            new RunRecord(
                "i" + i,
                at("lns", 1),
                1,
                100,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                1,
                1,
                21,
                Optional.empty(),
                Trace.EMPTY,
                Map.of(ReferenceFormat.BOUND, i == 0 ? "100" : "125")));
      }
    }
    assertThat(Folder.report(List.of(folder), folder).findings())
        .contains(
            "The best plan found is proven optimal on 1 of 2 instances. On average it is at most 10.00% below the optimum, and on any one at most 20.00%. That is by these bounds alone: on 1 of the others, the optimum is known already.");
  }

  @Test
  void noBetaIsAdvisedWhereEveryRunFailed() throws IOException {
    new Folder(2, 1)
        .add(at("br-h", 1).with("beta", "0.2"), (i, seed) -> -1)
        .add(at("br-h", 1).with("beta", "0.4"), (i, seed) -> -1)
        .write(folder);
    Folder.report(List.of(folder), folder);
    assertThat(folder.resolve("report.md")).content().contains("None: br-h").doesNotContain("Any:");
  }

  @Test
  void inEqualTimeEachSelectionCompetesWithItsBestBeta() throws IOException {
    Configuration timed =
        Configuration.of("br-h").withBudget(OptionalLong.empty(), OptionalDouble.of(1));
    Folder sweep = new Folder(12, 1);
    Map.of("list 0.1", 97, "list 0.5", 80, "feasible 0.1", 90, "feasible 0.5", 99)
        .forEach(
            (setting, reward) ->
                sweep.add(
                    timed
                        .with("selection", setting.split(" ")[0])
                        .with("beta", setting.split(" ")[1]),
                    (i, seed) -> reward));
    assertThat(report(sweep).findings())
        .anyMatch(
            finding ->
                finding.contains(
                    "--selection feasible --beta 0.5 beats --selection list --beta 0.1 by 2.00"));
  }

  @Test
  void manySeedsDoNotMakeUpForFewInstances() throws IOException {
    Report report =
        report(new Folder(3, 50).add(at("a", 1), (i, seed) -> 99).add(at("b", 1), (i, seed) -> 90));
    assertThat(report.findings())
        .anyMatch(finding -> finding.contains("needs at least 6 instances"))
        .filteredOn(finding -> finding.contains("beats"))
        .hasSize(3)
        .allMatch(finding -> finding.matches(".* this holds for i\\d alone\\."));
    assertThat(Files.readString(folder.resolve("report.md")))
        .contains("figures/runs-by-algorithm.png")
        .doesNotContain("gap-by-algorithm.png");
  }

  @Test
  void oneInstanceIsDrawnAndTestedOverItsSeeds() throws IOException {
    Report report =
        report(
            new Folder(1, 8)
                .add(at("br-h", 10).with("beta", "0.3"), (i, seed) -> 70 + seed)
                .add(at("br-h", 10).with("beta", "0.9"), (i, seed) -> 80 + 2 * seed));

    assertThat(report.answers().get(0))
        .startsWith("Which beta? Use 0.9:")
        .endsWith("The sample is 8 seeds, so this holds for i0 alone.");
    // All eight differences have one sign, which two of 256 patterns do.
    assertThat(table("comparison").get(2)).contains(",8,0,0,0.0078125,1,yes");
    assertThat(Files.readAllLines(folder.resolve("figures/gap-by-beta.csv")))
        .contains("0.3,,low whisker,i0,23", "0.3,,high whisker,i0,30");
  }

  @Test
  void manyInstancesGetPagesOfPanelsWithEveryRun() throws IOException {
    report(
        new Folder(26, 3)
            .add(at("a", 1), (i, seed) -> 90 + seed)
            .add(at("b", 1), (i, seed) -> 80 - i));

    for (String page : List.of("runs-by-algorithm", "runs-by-algorithm-2")) {
      assertThat(Files.readAllLines(folder.resolve("figures/" + page + ".csv")))
          .filteredOn(line -> line.contains(",value,"))
          .hasSize(13 * 2 * 3);
    }
    assertThat(folder.resolve("figures/runs-by-algorithm.svg"))
        .content()
        .doesNotContainPattern("<text(?![^>]*textLength)");
  }

  @Test
  void theMethodsCiteWhatWasUsedAndAWideTableIsSplitForPrint() throws IOException {
    Folder sweep = new Folder(6, 1);
    List.of("a", "b", "c", "d", "e")
        .forEach(name -> sweep.add(at(name, 1), (i, seed) -> name.charAt(0) - 10 - i));
    report(sweep);

    assertThat(folder.resolve("report.md"))
        .content()
        .contains("Hall, P. (1988)", "Holm, S. (1979)", "6 best-known values")
        .doesNotContain("irace", "JMH");
    assertThat(table("instances").get(0)).contains("e: Time (s)");
    assertThat(folder.resolve("tables/instances.tex"))
        .content()
        .contains("{l" + "r".repeat(13) + "}", "{lrrrr}")
        .doesNotContain("Time (s)");
  }

  @Test
  void failuresCannotFlatterASolver() throws IOException {
    Report report =
        report(
            new Folder(8, 2)
                .add(at("flaky", 1), (i, seed) -> seed == 0 ? 100 : -1)
                .add(at("steady", 1), (i, seed) -> 90));
    assertThat(report.findings().get(1))
        .startsWith("steady beats flaky by 40.00 percentage points");
    assertThat(report.warnings())
        .first()
        .asString()
        .startsWith("8 of 32 runs failed (8 of flaky).");
    assertThat(Files.readString(report.page())).contains("crashed &lt;badly&gt;");
  }

  @Test
  void comparesOnlyWhatIsPairedAndNamesWhatIsMissing() throws IOException {
    Report report =
        report(
            new Folder(8, 1)
                .add(at("a", 1), (i, seed) -> i == 7 ? 0 : 99)
                .add(at("b", 1), (i, seed) -> i == 7 ? Double.NaN : 98));
    assertThat(report.findings().get(1)).startsWith("a beats b by 1.00 percentage points");
    assertThat(String.join(" ", report.warnings()))
        .contains("leave out i7", "1 run of the plan is missing");
    assertThat(table("missing-runs").get(1)).isEqualTo("i7,b iterations=1,0");
  }

  @Test
  void countsInstancesAtTheBestKnownValueInThreeWays() throws IOException {
    report(new Folder(3, 2).add(at("a", 1), (i, seed) -> i + seed < 2 ? 100 : 94));
    assertThat(table("configurations").get(1)).startsWith("a,3,6,0,3,").endsWith(",1,2,1.5,0.5");
  }

  @Test
  void withoutBestKnownValuesItSaysThatTheReferenceIsTheBestRun() throws IOException {
    Report report =
        report(new Folder(2, 2).withoutBestKnown().add(at("a", 1), (i, seed) -> 40 + 10 * seed));
    assertThat(report.findings().get(0)).contains("mean gap of 10.00% to the best run");
    assertThat(report.warnings())
        .singleElement()
        .asString()
        .contains("no best-known value for i0 and i1");
  }

  @Test
  void tableOneHasThePapersColumnsAndAnAverage() throws IOException {
    Configuration plain = at("br-h", 10).with("polish", "false");
    Report report =
        report(
            new Folder(6, 1)
                .add(plain, (i, seed) -> 98)
                .add(plain.with("polish", "true"), (i, seed) -> 100)
                .add(plain.withRewards("paper"), (i, seed) -> 80)
                .add(at("br-lh", 10).withRewards("paper"), (i, seed) -> 82));
    assertThat(report.findings().get(0))
        .contains("br-lh beats br-h by 2.00% of the static best-known value");
    assertThat(report.answers())
        .contains(
            "Does learning pay? Yes: in the paper's experiment, on 6 instances of 21 nodes at 10 iterations, br-lh collects 2.00% more than br-h.");
    assertThat(table("table-1"))
        .contains("i0,21,2,7.5,100,98,2,100,0,80,0.5,82,0.5,2.5")
        .endsWith("Average,,,,100,98,2,100,0,80,0.5,82,0.5,2.5");
  }

  @Test
  void differentBlackBoxesAreNeverCompared() throws IOException {
    Report report =
        report(
            new Folder(6, 1)
                .add(at("a", 1).withRewards("paper"), (i, seed) -> 99)
                .add(at("b", 1).withRewards("time-decay"), (i, seed) -> 50));
    assertThat(report.findings())
        .hasSize(2)
        .allMatch(finding -> finding.startsWith("With the black box"));
  }

  @Test
  void findingTheStaticOptimumWithEverySeedIsNoWarningUnderABlackBox() throws IOException {
    Report report =
        report(
            new Folder(2, 2)
                .add(at("stuck", 1).withRewards("paper"), (i, seed) -> 80)
                .add(at("learner", 1).withRewards("paper"), (i, seed) -> 95 + seed)
                .withBaseReward(100)
                .add(at("blind", 1).withRewards("paper"), (i, seed) -> 85));
    assertThat(report.warnings())
        .filteredOn(warning -> warning.contains("one run repeated"))
        .singleElement()
        .asString()
        .startsWith("stuck gives");
  }

  @Test
  void thePageLoadsNothingAndKeepsNamesAsText() throws IOException {
    Report report = report(new Folder(2, 1).add(at("<script>", 1), (i, seed) -> 99));
    assertThat(Files.readString(report.page()))
        .contains("&lt;script&gt;", "topbench sweep --seeds 2")
        .doesNotContain("<script", "<link", "url(", "http")
        .doesNotContainPattern("src=\"(?!data:)");
  }

  @Test
  void aNewReportRemovesItsOldFilesAndNoOthers(@TempDir Path first, @TempDir Path second)
      throws IOException {
    Folder.report(
        List.of(new Folder(2, 1).add(at("a", 1), (i, seed) -> i - 1).write(first)), folder);
    Path own = Files.writeString(folder.resolve("tables/mine.csv"), "kept");
    assertThat(folder.resolve("tables/failed-runs.csv")).exists();
    Folder.report(List.of(new Folder(2, 1).add(at("a", 1), (i, seed) -> 99).write(second)), folder);
    assertThat(folder.resolve("tables/failed-runs.csv")).doesNotExist();
    assertThat(own).hasContent("kept");
  }

  @Test
  void throughputComesWithItsRatioToTheBaseline() throws IOException {
    new Jmh().add("feasible", 60_000, 600, 0.01).add("textbook", 1000, 0, 5e5).write(folder);
    assertThat(report(new Folder(1, 1)).findings())
        .containsExactly(
            "In the construction suite, feasible makes 60,000 operations a second, 60.0 times as many as textbook. No allocation is measurable in feasible.");
    assertThat(table("throughput-construction").get(1))
        .isEqualTo("i0,feasible,60000,,,0,textbook,60,,");
  }
}
