package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.instances.catalogue.Library;

class IraceRunnerIT {
  @TempDir Path folder;

  @Test
  void printsTheGapOfTheSameRunAsSolveAndNothingElse() throws Exception {
    Cli run =
        Cli.finish(
            Cli.jar(
                List.of(),
                "irace-runner",
                1,
                2,
                42,
                "uniform-075",
                "--beta",
                0.2,
                "--iterations",
                50));
    Cli solved =
        Cli.run(
            "solve",
            "uniform-075",
            "--algorithm",
            "br-h",
            "--seed",
            42,
            "--beta",
            0.2,
            "--iterations",
            50,
            "--json");
    double reward =
        JsonParser.parseString(solved.out()).getAsJsonObject().get("reward").getAsDouble();
    double best = Library.standard().one("uniform-075").bestKnown().orElseThrow().value();
    assertThat(run.err()).isEmpty();
    assertThat(Double.parseDouble(run.out())).isCloseTo(100 * (1 - reward / best), within(1e-6));
  }

  @Test
  void answersEachInputLineWithMinusTheRewardWhereNoValueIsKnown() throws Exception {
    // The name of a public instance on other content draws a warning, which must stay unprinted.
    Path instance =
        Files.writeString(folder.resolve("p1.2.a.txt"), "n 3\nm 1\ntmax 9\n0 0 0\n1 0 5\n2 0 0\n");
    Path lines =
        Files.write(
            folder.resolve("lines"),
            List.of(
                "1 1 7 '" + instance + "' --beta 0.5", "2 1 7 '" + instance + "' 30 --print-time"));
    Cli run =
        Cli.finish(Cli.jar(List.of(), "irace-runner", "--stdin").redirectInput(lines.toFile()));
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).matches("-5\\R-5 [\\d.]+\\R");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.01", "0.0000001", "30"})
  void thePrintedTimeIsAboveZeroAndWithinTheBound(String bound) throws Exception {
    Cli run =
        Cli.finish(
            Cli.jar(List.of(), "irace-runner", 1, 1, 1, "uniform-100", bound, "--print-time"));

    assertThat(Double.parseDouble(run.out().split(" ")[1]))
        .isPositive()
        .isLessThanOrEqualTo(Double.parseDouble(bound));
  }

  @Test
  void realIraceTunesThroughOneJvm() throws Exception {
    assumeTrue(hasIrace(), "R's irace is not installed");
    Path target = Path.of(System.getProperty("topbench.jar")).getParent();
    Path launcher =
        Files.writeString(
            folder.resolve("topbench"), "#!/bin/sh\nexec java -jar \"$JAR\" \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    String script =
        """
      source(Sys.getenv('RUNNER'))
      target <- start_topbench('./topbench', '--iterations 20')
      scenario <- list(targetRunner = target$run, instances = c('uniform-020', 'uniform-075'),
                       maxExperiments = 100, seed = 1, logFile = '')
      cat('beta', run_irace(scenario, 'beta "--beta " r (0.01, 1)')$beta[1])
      target$stop()
      """;
    ProcessBuilder r =
        new ProcessBuilder(
            "Rscript", Files.writeString(folder.resolve("tune.R"), script).toString());
    r.environment().put("JAR", System.getProperty("topbench.jar"));
    r.environment().put("RUNNER", target.resolveSibling("irace/one-jvm.R").toString());

    Cli run = Cli.finish(r.directory(folder.toFile()));

    assertThat(run.out()).as(run.err()).containsPattern("beta [\\d.]+$");
  }

  @Test
  void realIraceAcceptsTheExampleScenario() throws Exception {
    assumeTrue(hasIrace(), "R's irace is not installed");
    Path scenario = Path.of(System.getProperty("topbench.jar")).getParent().resolveSibling("irace");
    String check = "stopifnot(irace::checkIraceScenario(irace::readScenario('scenario.txt')))";
    Cli run = Cli.finish(new ProcessBuilder("Rscript", "-e", check).directory(scenario.toFile()));
    assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
  }

  private static boolean hasIrace() throws InterruptedException {
    try {
      return Cli.finish(new ProcessBuilder("Rscript", "-e", "library(irace)")).exitCode() == 0;
    } catch (IOException noR) {
      return false;
    }
  }
}
