package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.RunsFile;
import org.topbench.bench.external.CommandTemplate;

class TuneCommandTest {
  private static final String SMALL = "--instances *-02*,*-03*,*-04*,*-05* --iterations 20 ";

  @TempDir Path root;

  private Cli tune(String folder, String options) {
    List<Object> arguments =
        new ArrayList<>(List.of("tune", "--warm-up", 0, "--out", root.resolve(folder)));
    arguments.addAll(CommandTemplate.split(options));
    return Cli.run(arguments.toArray());
  }

  private List<RunRecord> runs(String folder) throws IOException {
    List<RunRecord> runs = new ArrayList<>();
    RunsFile.read(root.resolve(folder), runs::add);
    return runs;
  }

  private List<String> outcomes(String folder) throws IOException {
    return runs(folder).stream().map(run -> run.key() + " " + run.reward()).sorted().toList();
  }

  private JsonObject best(String folder) throws IOException {
    return JsonParser.parseString(Files.readString(root.resolve(folder).resolve("best.json")))
        .getAsJsonObject();
  }

  @Test
  void judgesTheWinnerOnUnseenInstancesWithinTheBudgetAndNamesACommandThatRepeatsItsRuns()
      throws IOException {
    Cli tuned = tune("a", SMALL + "--budget 200 --beta 0.61:0.9 --selection list,feasible");
    assertThat(tuned.exitCode()).as(tuned.err()).isZero();
    assertThat(runs("a")).hasSizeBetween(150, 200);
    Map<String, List<RunRecord>> phases =
        runs("a").stream()
            .collect(Collectors.groupingBy(run -> run.details().getOrDefault("test", "training")));
    assertThat(phases.get("training").stream().map(RunRecord::instance))
        .doesNotContainAnyElementsOf(
            phases.get("winner").stream().map(RunRecord::instance).toList());
    assertThat(best("a").get("beta").getAsDouble()).isBetween(0.61, 0.9);
    JsonObject evidence = best("a").getAsJsonObject("tuning");
    assertThat(evidence.get("gain").getAsDouble())
        .isCloseTo(meanGap(phases.get("default")) - meanGap(phases.get("winner")), within(1e-6));

    RunRecord run = phases.get("winner").get(0);
    String command = evidence.get("command").getAsString();
    assertThat(tuned.out()).contains(command, "4 unseen test instances", "too few instances");
    String solve = command.replace("topbench ", "").replace("INSTANCE", run.instance());
    Cli solved = Cli.run(CommandTemplate.split(solve + " --json --seed " + run.seed()).toArray());
    assertThat(JsonParser.parseString(solved.out()).getAsJsonObject().get("reward").getAsDouble())
        .isEqualTo(run.reward());
    assertThat(root.resolve("a/index.html")).content().contains("Gap against beta", "The races");
  }

  private static double meanGap(List<RunRecord> runs) {
    return runs.stream().mapToDouble(run -> run.gapPercent().orElseThrow()).average().orElseThrow();
  }

  @Test
  void endsTheSameOnAnyNumberOfCoresAndAfterLosingTheEndOfItsRows() throws IOException {
    String options = SMALL + "--budget 150 --tune beta,alpha,polish --no-report --jobs ";
    assertThat(tune("one", options + 1).exitCode()).isZero();
    assertThat(tune("three", options + 3).exitCode()).isZero();
    assertThat(outcomes("three")).isEqualTo(outcomes("one"));

    Path rows = root.resolve("three/runs.csv");
    String whole = Files.readString(rows);
    for (double kept : new double[] {0.95, 0.5, 0.05}) {
      Files.writeString(rows, whole.substring(0, (int) (kept * whole.length())));
      assertThat(tune("three", options + 2).exitCode()).isZero();
      assertThat(outcomes("three")).isEqualTo(outcomes("one"));
      assertThat(best("three")).isEqualTo(best("one"));
    }
    assertThat(tune("one", options + "1 --seed 2").err()).contains("seed: stored 1; now 2");
  }

  @Test
  void neverTrainsOnAGivenTestInstance() throws IOException {
    tune("a", SMALL + "--budget 80 --test-instances grid-* --no-report");
    assertThat(runs("a"))
        .isNotEmpty()
        .allMatch(run -> run.instance().startsWith("grid") == run.details().containsKey("test"));
  }

  @Test
  void runsAnAlgorithmWithoutASeedOnceForEachInstance() throws IOException {
    tune("a", "--instances *-02*,*-03* --algorithm greedy --budget 500 --no-report");
    assertThat(runs("a").stream().map(run -> run.instance() + run.configuration()))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void tunesAnExternalSolversParametersAndCountsItsFailuresAgainstIt() throws IOException {
    Path instances = Files.createDirectory(root.resolve("instances"));
    for (int tmax = 10; tmax < 28; tmax++) {
      Files.writeString(
          instances.resolve(tmax + ".txt"), "n 3\nm 1\ntmax " + tmax + "\n0 0 0\n1 0 5\n2 0 0\n");
    }
    Path script =
        Files.writeString(
            root.resolve("mine.sh"),
            """
            [ -s "$1" ] && [ "$2" -ge 4 ] && [ "$3" = 'a;b' ] || exit 3
            echo '{"routes": [[0, 1, 2]]}'
            """);
    Cli tuned =
        tune(
            "a",
            "--instances "
                + instances
                + " --budget 120 --no-report --param depth=4:9 --param 'rule=x,a;b' --external 'mine=sh "
                + script
                + " {instance} {depth=1} {rule}'");
    assertThat(tuned.exitCode()).as(tuned.err()).isZero();
    assertThat(best("a").get("depth").getAsString()).matches("[4-9]");
    assertThat(tuned.out()).contains("mine.sh INSTANCE", "'a;b'");
    assertThat(best("a").getAsJsonObject("tuning").get("gain").getAsDouble()).isEqualTo(100);
    assertThat(best("a").getAsJsonObject("tuning").get("verdict").getAsString())
        .isEqualTo("better");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--budget 5 | --budget must be from",
        "--instances grid-020 | at least 2 different instances",
        "--test-instances starter | left to train on",
        "--beta 0.3 | left to tune",
        "--beta 0.5:0.1 | has to rise",
        "--beta 0.5:2 | beta must be a number from",
        "--tune gamma | no such parameter",
        "--tune alpha --alpha 0.5 | fixed value",
        "--algorithm br-h,lns | one algorithm",
        "--iterations 10,100 | one value each",
        "--param w=1:3 | --w is taken by none"
      })
  void refusesWhatItCannotTuneBeforeWritingAnything(String options, String cause) {
    Cli refused = tune("a", options);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains(cause);
    assertThat(root.resolve("a")).doesNotExist();
  }

  @Test
  void aLargerBudgetKeepsTheRunsAndSaysThatTheTestSetHasBeenSeen() throws IOException {
    assertThat(tune("a", SMALL + "--no-report --budget 120").err()).doesNotContain("seen before");
    String before = Files.readString(root.resolve("a/runs.csv"));
    assertThat(best("a").getAsJsonObject("tuning").get("test_seen_before").getAsBoolean())
        .isFalse();
    Cli more = tune("a", SMALL + "--budget 300");
    assertThat(more.err()).contains("The test set has been seen before");
    assertThat(root.resolve("a/runs.csv")).content().startsWith(before);
    assertThat(outcomes("a")).hasSizeBetween(200, 300).doesNotHaveDuplicates();
    assertThat(root.resolve("a/index.html")).content().contains("seen before");
    assertThat(best("a").getAsJsonObject("tuning").get("test_seen_before").getAsBoolean()).isTrue();

    List<String> continued = outcomes("a");
    assertThat(tune("a", SMALL + "--no-report --budget 300").exitCode()).isZero();
    assertThat(tune("a", SMALL + "--no-report --budget 200").exitCode()).isEqualTo(2);
    assertThat(outcomes("a")).isEqualTo(continued);
  }

  @Test
  void aSweepSetsTheWinnerAgainstTheDefaultAtTheTuningsBudget() throws IOException {
    tune("a", SMALL + "--no-report --budget 100 --beta 0.61:0.9");
    Cli sweep =
        Cli.run(
            "sweep",
            "--instances=uniform-075",
            "--configuration=plain=br-h",
            "--configuration",
            "tuned=" + root.resolve("a/best.json"),
            "--warm-up=0",
            "--out",
            root.resolve("b"));
    assertThat(runs("b"))
        .as(sweep.err())
        .extracting(
            run -> run.configuration().parameter("beta").orElseThrow() + " " + run.iterations())
        .containsExactlyInAnyOrder("0.5 20", best("a").get("beta") + " 20");
    assertThat(root.resolve("b/tables/instances.csv")).content().contains("plain", "tuned");
  }
}
