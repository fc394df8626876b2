package org.topbench.bench.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Coverage;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.RunKey;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.bench.cli.Cli;
import org.topbench.instances.catalogue.Library;
import org.topbench.instances.problem.BestKnown;
import org.topbench.instances.problem.Problem;

class RunnerTest {
  private final AlgorithmRegistry algorithms = new AlgorithmRegistry(List.of());
  private final Problem problem = Library.standard().one("uniform-020");
  private final PrintWriter err = new PrintWriter(new StringWriter());

  @TempDir Path folder;

  private Runner open(Problem on, List<Grid> plan) throws IOException {
    return Runner.open(
        new Experiment(folder, "sweep", "", List.of(on), algorithms, plan, Map.of()),
        2,
        0,
        true,
        err);
  }

  private Grid grid(String betas, int seeds) {
    return new Axes(Map.of("beta", betas, "iterations", "20"), algorithms)
        .grid(Grid.SWEEP, List.of(problem), seeds);
  }

  @Test
  void aRunThatTwoGridsShareIsMadeOnce() throws IOException {
    try (Runner runner = open(problem, List.of(grid("0.1,0.2", 2), grid("0.2,0.3", 3)))) {
      runner.completePlan();
    }

    assertThat(StoredRuns.open(List.of(folder)).read(run -> {}))
        .isEqualTo(new Coverage(8, 0, 0, List.of()));
  }

  @Test
  void jobsAreAnsweredInOrderAndFromTheStoredRowsWhereThereAreAny() throws IOException {
    answer("first", 2, 1);

    assertThat(answer("second", 1, 3, 2, 3))
        .extracting(run -> run.seed() + " " + run.details().get("batch"))
        .containsExactly("1 first", "3 second", "2 first", "3 second");
    assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(1 + 3);
  }

  private List<RunRecord> answer(String batch, long... seeds) throws IOException {
    Configuration configuration = grid("0.3", 1).configurations().get(0);
    List<RunRequest> jobs =
        Arrays.stream(seeds)
            .mapToObj(seed -> new RunKey(problem.name(), configuration, seed))
            .map(key -> new RunRequest(key, Map.of("batch", batch)))
            .toList();
    try (Runner runner = open(problem, List.of())) {
      return runner.run(jobs, new Progress(err, "test", jobs.size(), "runs"));
    }
  }

  @Test
  void aRewardAboveTheBestKnownIsAnnouncedAndSavedAsASolutionThatChecks() throws IOException {
    Problem underrated = problem.withBestKnown(new BestKnown(1, false, "a guess"));
    try (Runner runner = open(underrated, List.of(grid("0.3", 1)))) {
      runner.completePlan();

      assertThat(runner.announcements()).singleElement().asString().startsWith("New best: br-h");
      String file = runner.announcements().get(0).replaceFirst(".* are in ", "");
      assertThat(Cli.run("check", problem.name(), file).exitCode()).isZero();
    }
  }

  @Test
  void aRewardAboveAProvenOptimumIsAnErrorAndNoRow() throws IOException {
    Problem misproven = problem.withBestKnown(new BestKnown(1, true, "a false proof"));
    try (Runner runner = open(misproven, List.of(grid("0.3", 1)))) {
      assertThatThrownBy(runner::completePlan)
          .isInstanceOf(CheckFailedException.class)
          .hasMessageContaining("the proven optimum is 1");
    }

    assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(1);
  }

  @Test
  void aStudyOfTheStarterSetHasTheRunsOfEachFigure() {
    List<Grid> plan =
        new StudyPlan(
                Library.standard().all("starter"), Library.standard().all("small"), algorithms)
            .grids();

    assertThat(plan)
        .extracting(Grid::name)
        .containsExactly(Grid.SWEEP, Grid.FIGURE_3, Grid.POLISH, Grid.EQUAL_TIME);
    Grid figure3 = plan.get(1);
    assertThat(figure3.instances()).hasSize(15).allMatch(name -> name.startsWith("small-"));
    assertThat(figure3.configurations())
        .allMatch(each -> each.toString().contains("preference=accumulated"));
    assertThat(figure3.configurations())
        .extracting(each -> each.algorithm() + " " + each.rewards())
        .containsExactly("br-h static", "br-h paper", "br-lh paper");
    assertThat(figure3.configurations().stream().map(Configuration::iterations).distinct())
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "starter, 6",
    "small, 15",
    "uniform-020, 1",
    "'uniform-020,grid-100', 0",
    "grid-100, 0"
  })
  void figureThreeTakesTheSmallInstancesOnlyWhereTheyStandForAll(String instances, int taken) {
    assertThat(StudyPlan.smallAmong(Library.standard().all(instances))).hasSize(taken);
  }

  @Test
  void aRewardAboveTheCataloguesBoundIsNoNewBest() throws IOException {
    Problem misbounded =
        problem.withBestKnown(new BestKnown(1, false, "a false bound", OptionalDouble.of(2)));
    try (Runner runner = open(misbounded, List.of(grid("0.3", 1)))) {
      assertThatThrownBy(runner::completePlan)
          .isInstanceOf(CheckFailedException.class)
          .hasMessageContaining("the upper bound is 2");
    }
  }
}
