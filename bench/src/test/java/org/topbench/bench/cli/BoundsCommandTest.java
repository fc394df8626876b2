package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Upper bounds on the command line. grid-030's optimum is 557. */
class BoundsCommandTest {
  @TempDir Path scratch;

  @Test
  void solveSaysHowFarItsPlanCanBeFromTheOptimum() {
    JsonObject json =
        JsonParser.parseString(
                Cli.run("solve", "grid-030", "--algorithm", "greedy", "--bound", "--json").out())
            .getAsJsonObject();

    assertThat(json.get("upper_bound").getAsInt()).isEqualTo(557);
    assertThat(json.get("proven_optimal").getAsBoolean()).isFalse();
    assertThat(Cli.run("solve", "grid-030", "--algorithm", "greedy", "--bound").out())
        .contains("Reward 430, at most 557 (22.8%)");
    assertThat(Cli.run("solve", "grid-030", "--iterations", 5000, "--bound").out())
        .contains("reward 557", "proven optimal");
  }

  @Test
  void whatHasNoBoundIsRefusedBeforeAnyRun() {
    Path out = scratch.resolve("out");
    for (Cli run :
        List.of(
            Cli.run("solve", "grid-030", "--bound", "--times", "lognormal"),
            Cli.run(
                "sweep",
                "--instances",
                "grid-030",
                "--rewards",
                "paper",
                "--bound",
                "--out",
                out))) {
      assertThat(run.exitCode()).isEqualTo(2);
      assertThat(run.err()).contains("static rewards and times");
    }
    assertThat(out).doesNotExist();
    assertThat(Cli.run("solve", "grid-030", "--bound-time", "NaN").exitCode()).isEqualTo(2);
  }

  @Test
  void aSweepStoresEachBoundOnceAndItsReportCountsProofs() throws IOException {
    Path out = scratch.resolve("out");
    Object[] sweep = {
      "sweep",
      "--instances",
      "grid-030,uniform-020",
      "--algorithm",
      "greedy",
      "--warm-up",
      0,
      "--bound",
      "--out",
      out
    };

    assertThat(Cli.run(sweep).err()).contains("Finding 2 upper bounds");
    assertThat(Cli.run(sweep).err()).doesNotContain("Finding");
    assertThat(out.resolve("report.md"))
        .content()
        .contains("proven optimal on 2 of 2 instances", "Baldacci");
    assertThat(Files.readString(out.resolve("tables/bounds.csv")))
        .contains("grid-030,557,557,557,0");
    // Greedy has 430 of 557, and 324 of 344.
    assertThat(Files.readString(out.resolve("tables/gap-to-bound.csv")))
        .contains("14.307336,,,14.307336");
    assertThat(Cli.run("check", out).exitCode()).isZero();
  }
}
