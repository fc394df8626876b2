package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.RunRecord;
import org.topbench.instances.catalogue.Library;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.rewards.RewardModels;

class SweepCommandTest {
  private static final String TWO = "--instances uniform-020,clustered-030 ";
  private static final String SMALL = TWO + "--iterations 20 ";

  @TempDir Path root;

  private Cli sweep(String folder, String options, Object... more) {
    List<Object> args = new ArrayList<>(List.of("sweep", "--warm-up", 0, "--no-report"));
    args.addAll(List.of("--out", root.resolve(folder)));
    args.addAll(List.of(options.split(" ")));
    args.addAll(List.of(more));
    return Cli.run(args.toArray());
  }

  @Test
  void eachRowIsWhatASeparateSolveGives() throws IOException {
    sweep("a", TWO + "--algorithm br-h,br-lh,lns --rewards paper --iterations 3,70,300 --seeds 2");

    List<RunRecord> runs = Rows.of(root.resolve("a"));
    assertThat(runs).hasSize(2 * 3 * 3 * 2);
    for (RunRecord run : runs) {
      Result alone =
          Solver.of(run.configuration().algorithm())
              .seed(run.seed())
              .rewards(RewardModels.parse("paper").orElseThrow())
              .budget(Budget.ofIterations(run.configuration().iterations().orElseThrow()))
              .solve(Library.standard().one(run.instance()).instance());
      assertThat(run.reward()).as("%s", run.key()).isEqualTo(alone.reward());
      assertThat(run.expectedReward()).as("%s", run.key()).isEqualTo(alone.expectedReward());
    }
  }

  @Test
  void itEndsWithTheBestBetaAndAReport() {
    Path folder = root.resolve("a");

    Cli sweep =
        Cli.run(
            "sweep",
            "--instances",
            "*-020,*-030",
            "--beta",
            "0.1,0.9",
            "--iterations",
            50,
            "--seeds",
            2,
            "--warm-up",
            0.05,
            "--out",
            folder);

    assertThat(sweep.exitCode()).as(sweep.err()).isZero();
    assertThat(sweep.out())
        .contains(
            "Which beta?",
            "too few values that differ for an interval",
            folder.resolve("index.html").toString());
    assertThat(sweep.err()).contains("24/24 runs");
  }

  @Test
  void anAxisAppliesOnlyToTheAlgorithmsThatTakeIt() throws IOException {
    sweep("a", SMALL + "--algorithm greedy,br-h --beta 0.1,0.10,0.2 --polish --threads 1,2");

    assertThat(Manifest.read(root.resolve("a")).plan().get(0).configurations())
        .allMatch(each -> each.parameter("polish").orElseThrow().equals("true"))
        .extracting(
            each ->
                each.algorithm() + " " + each.parameter("beta").orElse("-") + " " + each.threads())
        .containsExactlyInAnyOrder(
            "greedy - 1", "br-h 0.1 1", "br-h 0.1 2", "br-h 0.2 1", "br-h 0.2 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--algorithm greedy --beta 0.3|--beta is taken by none",
        "--algorithm tabu|there is no algorithm 'tabu'",
        "--beta 0,3|beta must be a number from",
        "--beta NaN|beta must be a number from",
        "--iterations 1.5|--iterations must be a whole number",
        "--time 0|time must be more than 0",
        "--rewards lottery|there is no reward model",
        "--threads 5000|threads must be from 1",
        "--seeds 0|--seeds must be at least 1",
        "--seeds 2 --seed 1,5|either a list of seeds",
        "--seeds 2000000000|limit of 2000000 runs",
        "--beta 0.001:1:0.001 --alpha 0:1:0.001|limit of 10000 configurations",
        "--jobs 0|--jobs must be from 1",
        "--shard 0/2|there is no shard 0/2",
        "--shard 3|--shard takes I/N",
        "--partition short|needs --slurm N",
        "--slurm 0 --dry-run|from 1 to 10000 shards",
        "--slurm 2 --dry-run --slurm-option job.sh|takes a long option"
      })
  void aFaultyPlanIsRefusedBeforeAnythingIsWritten(String options, String message) {
    Cli sweep = sweep("a", TWO + options);

    assertThat(sweep.exitCode()).isEqualTo(2);
    assertThat(sweep.err()).contains(message).doesNotContain("\tat ");
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void moreSeedsValuesAndInstancesExtendAnExperiment() throws IOException {
    String larger = TWO + "--iterations 20,40 --beta 0.1,0.2 --seeds 3";
    String smaller = "--instances uniform-020 --iterations 40 --beta 0.2 --seeds 2";
    sweep("a", smaller);
    String before = Files.readString(root.resolve("a/runs.csv"));

    assertThat(sweep("a", larger).err()).contains("2 runs are already stored, and 22 are left");
    assertThat(sweep("a", smaller).exitCode()).isZero();

    sweep("b", larger);
    assertThat(root.resolve("a/runs.csv")).content().startsWith(before);
    assertThat(Rows.results(root.resolve("a")))
        .hasSize(24)
        .isEqualTo(Rows.results(root.resolve("b")));
    assertThat(Manifest.read(root.resolve("a")).command()).endsWith(larger);
  }

  @Test
  void aConflictingPlanIsRefusedWithTheDifference() throws IOException {
    sweep("a", SMALL + "--beta 0.1,0.2");
    String manifest = Files.readString(root.resolve("a/experiment.json"));

    Cli other = sweep("a", SMALL + "--beta 0.1,0.5");

    assertThat(other.exitCode()).isEqualTo(2);
    assertThat(other.err()).contains("--beta: stored 0.1,0.2; now 0.1,0.5");
    assertThat(sweep("a", SMALL + "--beta 0.1,0.2 --shard 1/2").err())
        .contains("stored none; now 1/2");
    assertThat(root.resolve("a/experiment.json")).hasContent(manifest);
    assertThat(Rows.of(root.resolve("a"))).hasSize(4);
  }

  @Test
  void anInstanceFileMayChangeItsLayoutButNotItsNumbers() throws IOException {
    Path file = root.resolve("mine.txt");
    String text = "n 4\nm 1\ntmax 10\n0 0 0\n1 1 5\n2 1 7\n3 0 0\n";
    Files.writeString(file, text);
    sweep("a", "--iterations 5 --instances", file);

    Files.writeString(file, text.replace("\n", "\r\n"));
    assertThat(sweep("a", "--iterations 5 --instances", file).exitCode()).isZero();
    Files.writeString(file, text.replace("tmax 10", "tmax 11"));
    assertThat(sweep("a", "--iterations 5 --instances", file).err())
        .contains("content of instance mine", "tmax 10", "tmax 11");
  }

  @Test
  void someoneElsesResultsAreNotOverwritten() throws IOException {
    Files.writeString(root.resolve("runs.csv"), "mine");

    assertThat(sweep("", SMALL.strip()).exitCode()).isEqualTo(2);
    assertThat(root.resolve("runs.csv")).hasContent("mine");
  }

  @Test
  void anAlgorithmsRefusalIsAFailedRunAndTheSweepGoesOn() throws IOException {
    Cli sweep = sweep("a", "--instances uniform-200,uniform-020 --algorithm exact");

    assertThat(sweep.exitCode()).isZero();
    assertThat(Rows.of(root.resolve("a")))
        .extracting(run -> run.instance() + " " + run.failed())
        .containsExactlyInAnyOrder("uniform-200 true", "uniform-020 false");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the external solver is a shell script")
  void anExternalSolversPlaceholdersAreAxesAndItsFailuresAreRows() throws IOException {
    Path instance =
        Files.writeString(root.resolve("mine.txt"), "n 3\nm 1\ntmax 9\n0 0 0\n1 1 50\n2 0 0\n");
    Path script =
        Files.writeString(
            root.resolve("solver.sh"),
            "[ $1 = good ] || { echo out of luck >&2; exit 3; }; echo '{\"routes\":[[0,1,2]]}'");
    String plan = "--rewards paper --param mood=good,bad --instances";
    String external = "--external=mine=sh '" + script + "' {mood} {instance}";

    assertThat(sweep("a", plan, instance, external).exitCode()).isZero();

    List<RunRecord> runs = Rows.of(root.resolve("a"));
    // A lone customer gets both the mean bonus of 17/3 percent and the mean penalty of 4 percent.
    assertThat(runs)
        .filteredOn(run -> !run.failed())
        .singleElement()
        .satisfies(
            run -> assertThat(run.value()).isCloseTo(50 * (1 + 0.17 / 3 - 0.04), within(1e-6)));
    assertThat(runs.stream().flatMap(run -> run.failure().stream()))
        .singleElement()
        .asString()
        .contains("solver.sh", "out of luck");
    assertThat(sweep("a", plan, instance, external + " -v").err())
        .contains("external mine: stored");

    Files.writeString(script, "echo '{\"routes\":[]}'");
    sweep("a", plan, instance, external, "--retry-failed");
    assertThat(Rows.of(root.resolve("a")))
        .noneMatch(RunRecord::failed)
        .extracting(RunRecord::reward)
        .containsExactly(50.0, 0.0);
  }

  @Test
  void shardsTogetherEqualOneRunAndCanBeGathered() throws IOException {
    String plan = SMALL + "--beta 0.1,0.2 --seeds 4";
    sweep("whole", plan);
    for (int index = 1; index <= 3; index++) {
      sweep("parts/" + index, plan, "--shard", index + "/3");
    }

    sweep("parts", plan, "--gather");
    sweep("parts", plan, "--gather");

    assertThat(Rows.results(root.resolve("parts")))
        .hasSize(16)
        .isEqualTo(Rows.results(root.resolve("whole")));
  }

  @Test
  void aSlurmDryRunListsOnlyTheMissingShardsAndWritesNothing() {
    String plan = SMALL + "--seeds 4";
    sweep("a", plan, "--gather");
    sweep("a/shard-2-of-4", plan, "--shard", "2/4");

    Cli dry =
        sweep(
            "a",
            plan + " --slurm 4 --dry-run --slurm-time 1:00:00 --partition short --account",
            "it's; mine");

    assertThat(dry.out())
        .contains(
            "--array=1,3-4", "--partition=short", "--time=1:00:00", "'--account=it'\\''s; mine'")
        .contains("--dependency=afterany:");
    assertThat(root.resolve("a/slurm")).doesNotExist();
  }
}
