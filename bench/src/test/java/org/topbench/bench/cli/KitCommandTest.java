package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topbench.analysis.records.Constructions;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.results.StoredTuning;

/** Sweeps of BR-H's variants, and what their reports explain. */
class KitCommandTest {
  @TempDir Path root;

  private Cli sweep(String options) {
    return Cli.run(
        Stream.concat(
                Stream.of("sweep", "--warm-up", 0, "--out", root), Stream.of(options.split(" ")))
            .toArray());
  }

  private Cli tune(String options) {
    return Cli.run(
        Stream.concat(
                Stream.of("tune", "--warm-up=0", "--iterations=5", "--budget=300", "--out", root),
                Stream.of(("--no-report " + options).split(" ")))
            .toArray());
  }

  private List<CSVRecord> table(String name) throws IOException {
    try (CSVParser rows =
        CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .get()
            .parse(Files.newBufferedReader(root.resolve("tables/" + name + ".csv")))) {
      return rows.getRecords();
    }
  }

  @Test
  void oneSampleForetellsTheRunsOfEveryBudget() throws IOException {
    sweep(
        "--instances uniform-050 --beta 0.3,0.7 --alpha 0.7 --iterations 3,30 --seeds 600 --no-report");

    List<RunRecord> runs = Rows.of(root);
    for (String beta : List.of("0.3", "0.7")) {
      List<RunRecord> own =
          runs.stream()
              .filter(run -> run.configuration().parameter("beta").equals(Optional.of(beta)))
              .toList();
      List<Constructions> samples =
          own.stream().flatMap(run -> Constructions.in(run).stream()).toList();
      assertThat(samples).extracting(Constructions::size).containsExactly(18_000L);
      for (long draws : List.of(3L, 30L)) {
        double[] rewards =
            own.stream()
                .filter(run -> run.iterations() == draws)
                .mapToDouble(RunRecord::reward)
                .toArray();
        double error = Math.sqrt(2 * StatUtils.variance(rewards) / rewards.length);
        assertThat(samples.get(0).expectedBest(draws))
            .isCloseTo(StatUtils.mean(rewards), within(3 * error));
      }
    }
  }

  @Test
  void twoParametersGetAMapAndAnAnswerEachAndEveryKindItsBeta() throws IOException {
    Cli sweep =
        sweep(
            "--instances *-020,*-030,*-050 --beta 0.05,0.5 --alpha 0.1,0.7 --iterations 40 --seeds 2 --group-by customers,tightness");

    assertThat(sweep.out())
        .as(sweep.err())
        .contains(
            "Which beta?",
            "Which alpha?",
            "That holds for --selection feasible --preference ends.",
            "of them beat the greedy plan");
    assertThat(root.resolve("figures/beta-by-alpha.png")).exists();
    assertThat(table("beta-by-kind"))
        .extracting(row -> row.get("By"))
        .contains("reachable customers", "reachable customers and tightness");
    assertThat(table("groups").subList(0, 2))
        .extracting(row -> row.get("Configuration"))
        .isSorted();
  }

  @Test
  void seedsThatNeverBeatTheGreedyPlanAreExplained() {
    assertThat(sweep("--instances uniform-100 --beta 0.01,0.5 --iterations 20 --seeds 2").err())
        .contains("no construction beats the greedy plan");
  }

  @Test
  void aDistributionIsCrossedOnlyWithItsOwnParameters() throws IOException {
    sweep(
        "--instances uniform-020 --distribution geometric,uniform --beta 0.2,0.4 --candidates 2,3,4 --iterations 2 --no-report");

    assertThat(Rows.of(root)).hasSize(2 + 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--candidates 3|--candidates would be ignored",
        "--distribution uniform --beta 0.2|--beta would be ignored",
        "--distribution triangular --beta 0.5|--beta would be ignored",
        "--distribution uniform --beta-max 0.7|--beta-max would be ignored",
        "--beta-draw pick|--beta-draw would be ignored",
        "--preference class:Missing|not on the class path",
        "--distribution class:java.lang.String|does not implement"
      })
  void everyCommandRefusesWhatCannotTakeEffect(String options, String message) {
    for (Cli refused :
        List.of(
            sweep("--instances uniform-020 " + options),
            sweep("--instances uniform-020 --algorithm br-lh --external x=true " + options),
            Cli.run(
                "sweep",
                "--instances=uniform-020",
                "--dry-run",
                "--configuration=a=br-h " + options.replaceAll("--(\\S+) ", "$1=")),
            tune(options),
            Cli.run((Object[]) ("bench --suite construction --variant list " + options).split(" ")),
            Cli.run((Object[]) ("solve uniform-020 --algorithm br-h " + options).split(" ")))) {
      assertThat(refused.exitCode()).isEqualTo(2);
      assertThat(refused.err()).contains(message);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--tune candidates, --candidates",
    "--tune beta-draw, --beta-draw",
    "'--distribution uniform,triangular --beta 0.1:0.9', --beta"
  })
  void tuneRefusesToRaceWhatNoCandidateUses(String options, String ignored) {
    Cli refused = tune(options);

    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains(ignored + " would be ignored");
  }

  @Test
  void aDistributionWithoutBetaHasItsCandidatesTuned() {
    assertThat(tune("--distribution uniform,triangular").err())
        .contains("Tuning candidates", "Tuning distribution")
        .doesNotContain("Tuning beta");
  }

  @Test
  void aCandidateIsNamedWithoutTheParametersThatItHasNoUseFor() throws IOException {
    tune("--distribution uniform,geometric --tune beta,candidates,distribution");
    StoredTuning stored = StoredTuning.read(root, Manifest.read(root));

    assertThat(stored.candidates().keySet().stream().map(stored::label))
        .anyMatch(label -> label.contains("uniform"))
        .allMatch(label -> label.contains("beta") == label.contains("geometric"));
  }

  @Test
  void theWholeKitCanBeTunedAndItsWinnerRun() throws IOException {
    Cli tune =
        tune("--tune beta,beta-max,beta-draw,distribution,candidates --preference ends,ratio");
    String command =
        JsonParser.parseString(Files.readString(root.resolve("best.json")))
            .getAsJsonObject()
            .getAsJsonObject("tuning")
            .get("command")
            .getAsString();
    Cli solve =
        Cli.run(
            (Object[])
                command.replace("topbench ", "").replace("INSTANCE", "uniform-020").split(" "));

    assertThat(tune.exitCode()).as(tune.err()).isZero();
    assertThat(solve.exitCode()).as(solve.err()).isZero();
  }
}
