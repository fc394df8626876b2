package org.topbench.bench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a JVM of its own can show: signals, small heaps and other locales. */
class SolveCommandIT {
  private static final List<String> SMALL_HEAP = List.of("-Xmx256m");

  @TempDir Path folder;

  @Test
  @Timeout(120)
  @DisabledOnOs(OS.WINDOWS)
  void aSignalPrintsTheBestPlanSoFar() throws IOException, InterruptedException {
    Path plan = folder.resolve("plan.json");
    Process process =
        Cli.jar(
                List.of("-Dtopbench.reports=" + folder),
                "solve",
                "uniform-100",
                "--time",
                100,
                "--json")
            .redirectOutput(plan.toFile())
            .start();
    try (BufferedReader err = process.errorReader(UTF_8)) {
      assertThat(err.lines().filter(line -> line.contains(" left, best")).findFirst()).isPresent();
      // SIGTERM takes Ctrl-C's path, and is not ignored in a background job as SIGINT is.
      process.toHandle().destroy();
      process.waitFor();
    } finally {
      process.destroyForcibly();
    }
    assertThat(plan).content().contains("\"interrupted\":true", "\"routes\":[[0,");
    assertThat(Cli.run("check", "uniform-100", plan).out()).startsWith("feasible");
  }

  @ParameterizedTest
  @CsvSource({
    "'1,2,3/', 65, past the limit of 64 MB",
    "'1,2,3/', 60, past the limit of 100000 nodes",
    "'\"/\",', 60, past the limit of 1000000 characters"
  })
  void hugeInputIsRefusedInASmallHeap(String row, int megabytes, String message)
      throws IOException, InterruptedException {
    Path file = folder.resolve("huge.csv");
    try (BufferedWriter writer = Files.newBufferedWriter(file)) {
      writer.write("x,y,reward\n");
      String megabyte = row.replace('/', '\n').repeat((1 << 20) / row.length());
      for (int written = 0; written < megabytes; written++) {
        writer.write(megabyte);
      }
    }
    Cli run = Cli.finish(Cli.jar(SMALL_HEAP, "solve", file, "--vehicles", 1, "--tmax", 9));
    assertThat(run.err()).contains(message);
    assertThat(run.exitCode()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "tr"})
  void outputIsTheSameInEveryLocale(String language) throws IOException, InterruptedException {
    Path places =
        Files.writeString(
            folder.resolve("places.csv"),
            "ID;LATITUDE;LONGITUDE;PRIZE\nİzmir;38,42;27,14;0\nISPARTA;37,76;30,55;1200,5\n");
    Object[] args = {
      "solve", places, "--vehicles=1", "--tmax=999.5", "--start=IZMIR", "--algorithm=EXACT"
    };
    Cli run = Cli.finish(Cli.jar(List.of("-Duser.language=" + language), args));
    assertThat(run.out()).contains("reward 1200.5", "İzmir > ISPARTA > İzmir");
    assertThat(run.out().replaceAll("in [\\d.]+ s", ""))
        .isEqualTo(Cli.run(args).out().replaceAll("in [\\d.]+ s", ""));
  }
}
