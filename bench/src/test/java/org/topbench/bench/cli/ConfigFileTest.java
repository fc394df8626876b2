package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigFileTest {
  private static final String SWEEP =
      """
      [sweep]
      instances = "uniform-020,grid-020"
      algorithm = ["br-h", "lns"]
      beta = [0.1, 0.3]
      iterations = 50
      seeds = 2
      warm-up = 0
      no-report = true
      """;

  @TempDir Path root;

  private Cli sweep(String toml, String folder, Object... more) throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "sweep",
                "--config",
                Files.writeString(root.resolve("my.toml"), toml),
                "--out",
                root.resolve(folder)));
    words.addAll(List.of(more));
    return Cli.run(words.toArray());
  }

  @Test
  void aFileGivesTheRunsOfItsFlagsHoweverItIsSaved() throws IOException {
    Cli.run(
        "sweep",
        "--instances=uniform-020,grid-020",
        "--algorithm=br-h,lns",
        "--beta=0.1,0.3",
        "--iterations=50",
        "--seeds=2",
        "--warm-up=0",
        "--no-report",
        "--out",
        root.resolve("flags"));
    sweep("\uFEFF" + SWEEP.replace("\n", "\r\n"), "file");
    assertThat(Rows.results(root.resolve("file")))
        .hasSize(12)
        .isEqualTo(Rows.results(root.resolve("flags")));
  }

  @Test
  void flagsWinAndTheFoldersOwnFileRepeatsTheResult() throws IOException {
    sweep(SWEEP, "a", "--beta=0.7", "--seeds=1", "--configuration", "it's \"bold\"=br-h beta=0.05");
    assertThat(Rows.of(root.resolve("a")))
        .hasSize(6)
        .extracting(run -> run.configuration().parameter("beta").orElse("-"))
        .containsOnly("0.7", "0.05", "-");
    sweep(Files.readString(root.resolve("a/experiment.toml")), "again");
    assertThat(Rows.results(root.resolve("again"))).isEqualTo(Rows.results(root.resolve("a")));
  }

  @Test
  void aClassesParameterIsAKeyAndAnArgumentCanBeGiven() throws IOException {
    Path line = Files.writeString(root.resolve("line.txt"), ClassAlgorithmTest.LINE);
    Path file =
        Files.writeString(
            root.resolve("solve.toml"),
            "[solve]\narguments = '%s'\nalgorithm = '%s'\ncustomer = 3\niterations = 1\n"
                .formatted(line, Heuristics.named("Visits")));
    assertThat(Cli.run("solve", "--config", file).out()).contains("reward 9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "itertions = 5|9|unknown key 'itertions'",
        "seeds = 3|9|malformed",
        "alpha = [0.1|9|malformed",
        "dry-run = 'yes'|9|must be true or false",
        "alpha = 7|9|alpha must be a number",
        "alpha = []|9|empty",
        "[tune];budgt = 5|10|unknown key 'budgt'",
        "[swep]|9|not a command's table"
      })
  void aFaultIsRefusedWithItsLine(String added, int line, String cause) throws IOException {
    Cli sweep = sweep(SWEEP + added.replace(';', '\n'), "a");
    assertThat(sweep.exitCode()).isEqualTo(2);
    assertThat(sweep.err())
        .contains(cause)
        .containsPattern("my.toml(:|, line )" + line)
        .doesNotContain("\tat ");
    assertThat(root.resolve("a")).doesNotExist();
  }

  @Test
  void anAlgorithmsSwitchWinsAndIsRepeatedToo() throws IOException {
    sweep(SWEEP + "polish = false", "a", "--algorithm=br-h", "--polish");
    sweep(Files.readString(root.resolve("a/experiment.toml")), "again");
    assertThat(Rows.of(root.resolve("a"), root.resolve("again")))
        .hasSize(16)
        .allMatch(run -> run.configuration().parameter("polish").orElseThrow().equals("true"));
  }
}
