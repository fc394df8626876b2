package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.topbench.analysis.records.ReferenceFormat;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.StoredRuns;

/** Gaps on instances that have no best-known value. */
class ReferencesTest {
  @TempDir Path scratch;
  private Path mine;
  private String tiny;

  @BeforeEach
  void generate() {
    mine = scratch.resolve("mine");
    tiny =
        succeed("instances", "generate", "--nodes", 12, "--seed", 901, "--out", mine).out().strip();
    succeed("instances", "generate", "--nodes", 120, "--seed", 902, "--out", mine);
  }

  private static Cli succeed(Object... words) {
    Cli run = Cli.run(words);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run;
  }

  private Cli sweep(Path out, Object... more) {
    return sweepOf(mine, out, more);
  }

  /** The slack keeps br-h from the optimum of even the tiny instance. */
  private static Cli sweepOf(Object instances, Path out, Object... more) {
    return succeed(
        Stream.concat(
                Stream.of(
                    "sweep",
                    "--instances",
                    instances,
                    "--iterations=1",
                    "--slack=0.3",
                    "--warm-up=0",
                    "--out",
                    out),
                Stream.of(more))
            .toArray());
  }

  private static List<RunRecord> references(Path folder) throws IOException {
    return List.copyOf(StoredRuns.open(List.of(folder)).references());
  }

  /** Recomputes it from the rows, since how far a timed search gets depends on the machine. */
  private static String meanGap(Path folder) throws IOException {
    Map<String, Double> best = new HashMap<>();
    Stream.concat(references(folder).stream(), Rows.of(folder).stream())
        .forEach(run -> best.merge(run.instance(), run.reward(), Math::max));
    double gap =
        Rows.of(folder).stream()
            .mapToDouble(run -> 100 * (1 - run.reward() / best.get(run.instance())))
            .average()
            .orElseThrow();
    assertThat(gap).isGreaterThan(2);
    return String.format(Locale.ROOT, "%.2f", gap);
  }

  @Test
  void aWeakHeuristicIsHeldAgainstAProofAndAStrongSearch() throws IOException {
    Path out = scratch.resolve("out");
    // A proof takes no more time than it needs, and is not sought again.
    sweepOf(tiny, out, "--reference-time", 3600, "--no-report");
    Cli first = sweep(out, "--reference-time", 1);
    List<RunRecord> found = references(out);

    assertThat(found)
        .extracting(run -> run.configuration().toString())
        .containsExactlyInAnyOrder("exact time=360", "lns iterations=60000 time=0.425");
    assertThat(first.out()).contains("ends " + meanGap(out) + "% below the reference value");
    assertThat(first.err()).doesNotContain("warning");
    assertThat(out.resolve("report.md"))
        .content()
        .contains(
            "2 runs of br-h, in 1 configuration", "1 proven optimum and 1 reference solution");
    assertThat(sweep(out, "--reference-time", 1, "--seeds", 2, "--no-report").err())
        .doesNotContain("Finding");
    assertThat(references(out)).isEqualTo(found);
    assertThat(succeed("check", out).out()).contains("4 runs and 2 reference solutions");

    Path file = out.resolve(ReferenceFormat.FILE);
    Files.writeString(file, Files.readString(file).replaceFirst(",2000000001,", ",2000000001,1"));
    assertThat(Cli.run("check", out).out()).contains("the reference solution", "wrong claim");
  }

  @Test
  void aFolderWithoutThemKeepsItsGapsAndNamesTheCommandThatAddsThem() throws IOException {
    Path out = scratch.resolve("out");
    Cli without = sweepOf(tiny, out, "--reference-time", 0);
    String runs = Files.readString(out.resolve("runs.csv"));

    assertThat(without.out()).contains("0.00% below the best run");
    assertThat(without.err()).contains("topbench references DIR");
    assertThat(succeed("references", out, "--reference-time", 3600, "--bound-time", 3600).out())
        .contains(
            "Added 1 reference solution and 1 upper bound.",
            "ends " + meanGap(out) + "% below the proven optimum");
    assertThat(out.resolve("runs.csv")).hasContent(runs);
  }

  @Test
  void shardsShareThemOutAlsoUnderABlackBox() throws IOException {
    for (int shard = 1; shard <= 2; shard++) {
      sweep(
          scratch.resolve("part" + shard),
          "--rewards",
          "time-decay",
          "--reference-time",
          0.1,
          "--shard",
          shard + "/2");
    }
    Path merged = scratch.resolve("merged");
    succeed("report", scratch.resolve("part1"), scratch.resolve("part2"), "--out", merged);

    assertThat(references(scratch.resolve("part1"))).hasSize(2);
    assertThat(references(merged))
        .extracting(run -> run.instance() + run.configuration().blackBox())
        .hasSize(4)
        .doesNotHaveDuplicates();
    assertThat(succeed("check", merged).out()).contains("4 reference solutions");
  }
}
