package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.StoredRuns;

/** Upper bounds on the command line. grid-030's optimum is 557. */
class BoundsCommandTest {
  /** A proof ends it long before, however slow the machine. */
  private static final String BOUND = "--bound-time=3600";

  @TempDir Path scratch;

  @Test
  void solveSaysHowFarItsPlanCanBeFromTheOptimum() {
    JsonObject json =
        JsonParser.parseString(
                Cli.run("solve", "grid-030", "--algorithm", "greedy", BOUND, "--json").out())
            .getAsJsonObject();

    assertThat(json.get("upper_bound").getAsInt()).isEqualTo(557);
    assertThat(json.get("proven_optimal").getAsBoolean()).isFalse();
    assertThat(Cli.run("solve", "grid-030", "--algorithm", "greedy", BOUND).out())
        .contains("Reward 430, at most 557 (22.8%)");
    assertThat(Cli.run("solve", "grid-030", "--iterations", 5000, BOUND).out())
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
      BOUND,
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

  @Test
  void aWeakBoundGivesWayToTheCataloguesProofOrBound() throws IOException {
    Path out = scratch.resolve("out");
    sweepWithWeakBounds("grid-100,uniform-050", out);

    assertThat(StoredRuns.open(List.of(out)).references())
        .extracting(
            RunRecord::instance,
            run -> run.details().get("upper_bound"),
            run -> run.details().get("found_bound"))
        .containsExactlyInAnyOrder(
            tuple("grid-100", "1756", "2683"), tuple("uniform-050", "1334", "2065"));
    assertThat(Cli.run("solve", "grid-100", "--algorithm=greedy", "--bound-time=1e-9").out())
        .contains("at most 2,683", "the catalogue's bound is 1,756");
  }

  /** A nanosecond leaves the knapsack alone, on any machine. */
  private static void sweepWithWeakBounds(String instances, Path out) {
    Cli sweep =
        Cli.run(
            "sweep",
            "--instances=" + instances,
            "--algorithm=greedy",
            "--warm-up=0",
            "--bound-time=1e-9",
            "--no-report",
            "--out=" + out);
    assertThat(sweep.exitCode()).as(sweep.err()).isZero();
  }

  @Test
  void aTableOnStandardOutputLeavesTheBoundToStandardError() {
    Cli solve = Cli.run("solve", "grid-030", "--algorithm=greedy", BOUND, "--csv=-");

    assertThat(solve.out()).startsWith("route,").doesNotContain("at most");
    assertThat(solve.err()).contains("Reward 430, at most 557");
  }

  @Test
  void checkFindsABoundThatAStoredPlanPasses() throws IOException {
    Path out = scratch.resolve("out");
    sweepWithWeakBounds("grid-030", out);
    Path file = out.resolve("references.csv");
    Files.writeString(file, Files.readString(file).replace("upper_bound=557", "upper_bound=429"));
    Cli check = Cli.run("check", out);

    assertThat(check.exitCode()).isEqualTo(1);
    assertThat(check.out()).contains("the upper bound on grid-030 is 429, but a plan collects");
  }
}
