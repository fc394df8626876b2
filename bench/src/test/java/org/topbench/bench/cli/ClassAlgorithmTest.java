package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topbench.analysis.records.RunRecord;

class ClassAlgorithmTest {
  /** Customers 1, 2 and 3 pay 5, 7 and 9. A route can take any one, but not all. */
  static final String LINE = "n 5\nm 1\ntmax 6.5\n0 0 0\n1 0 5\n2 0 7\n3 0 9\n0 0 0\n";

  private static final String VISITS = Heuristics.named("Visits");
  private static final String FAILS = Heuristics.named("Fails");

  @TempDir Path root;
  private Path line;

  @BeforeEach
  void writeTheInstance() throws IOException {
    line = Files.writeString(root.resolve("line.txt"), LINE);
  }

  private List<RunRecord> sweep(Object... more) throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "sweep",
                "--instances",
                line,
                "--iterations=4",
                "--warm-up=0",
                "--no-report",
                "--out",
                root.resolve("a")));
    words.addAll(List.of(more));
    Cli sweep = Cli.run(words.toArray());
    assertThat(sweep.exitCode()).as(sweep.err()).isZero();
    return Rows.of(root.resolve("a"));
  }

  @Test
  void itsParametersAreFlagsOfSolve() {
    JsonObject plan =
        JsonParser.parseString(
                Cli.run(
                        "solve",
                        line,
                        "--algorithm",
                        VISITS,
                        "--customer",
                        2,
                        "--iterations",
                        6,
                        "--json")
                    .out())
            .getAsJsonObject();
    assertThat(plan.get("routes")).hasToString("[[0,2,4]]");
    assertThat(plan.get("reward").getAsInt()).isEqualTo(7);
    assertThat(plan.get("iterations").getAsInt()).isEqualTo(6);
    assertThat(Cli.run("solve", line, "--algorithm", VISITS, "--customer", 4).err())
        .contains("customer must be a whole number from 1 to 3");
  }

  @Test
  void itsParametersAreAxesAlsoWhereAFlagHasTheirName() throws IOException {
    List<RunRecord> runs =
        sweep("--algorithm", VISITS, "--customer", "1:3:1", "--param", "out=false,true");
    assertThat(runs)
        .extracting(run -> run.routes().text() + " pays " + run.reward())
        .containsExactlyInAnyOrder(
            "0 1 4 pays 5.0",
            "0 2 4 pays 7.0",
            "0 3 4 pays 9.0",
            "none pays 0.0",
            "none pays 0.0",
            "none pays 0.0");
    assertThat(runs)
        .allMatch(run -> run.iterations() == 4 && run.trace().points().get(0).iterations() == 1);
  }

  @Test
  void theTunerSearchesItsParameters() throws IOException {
    Path other = Files.writeString(root.resolve("other.txt"), LINE.replace("6.5", "6.6"));
    Cli tune =
        Cli.run(
            "tune",
            "--instances",
            line,
            "--test-instances",
            other,
            "--algorithm",
            VISITS,
            "--iterations=1",
            "--budget=150",
            "--warm-up=0",
            "--no-report",
            "--out",
            root.resolve("t"));
    assertThat(tune.exitCode()).as(tune.err()).isZero();
    assertThat(root.resolve("t/best.json")).content().contains("\"customer\": 3", "\"out\": false");
  }

  @ParameterizedTest
  @CsvSource({
    "throws, my own bug",
    "overflows, StackOverflowError",
    "null, gave null",
    "late, infeasible",
    "twice, infeasible",
    "claims, infeasible",
    "unknown, infeasible"
  })
  void aFaultIsAFailedRunAndExitCodeOne(String how, String cause) throws IOException {
    assertThat(sweep("--algorithm", FAILS + ",br-h", "--how", how))
        .hasSize(2)
        .filteredOn(RunRecord::failed)
        .singleElement()
        .satisfies(run -> assertThat(run.failure().orElseThrow()).contains(cause));
    for (Cli alone :
        List.of(
            Cli.run("solve", line, "--algorithm", FAILS, "--how", how),
            Cli.run("irace-runner", 1, 1, 1, line, "--algorithm", FAILS, "--how", how))) {
      assertThat(alone.exitCode()).isEqualTo(1);
      assertThat(alone.out()).isEmpty();
      assertThat(alone.err()).contains(cause);
    }
  }

  @Test
  void aHangIsAFailedRunAndTheSweepGoesOn() throws IOException {
    List<RunRecord> runs =
        sweep(
            "--algorithm",
            FAILS + ",br-h",
            "--how=sleeps",
            "--timeout=0.1",
            "--seeds=2",
            "--jobs=1");
    assertThat(runs)
        .hasSize(4)
        .filteredOn(RunRecord::failed)
        .hasSize(2)
        .allMatch(run -> run.failure().orElseThrow().contains("timed out"));
  }

  @ParameterizedTest
  @CsvSource({
    "Absent, TOPBENCH_CLASSPATH",
    "java.lang.String, does not implement",
    "org.topbench.solver.Heuristic, public constructor",
    "org.topbench.bench.cli.Heuristics$Clashes, that name is taken"
  })
  void anUnusableClassIsRefusedBeforeAnyRun(String name, String cause) {
    Cli sweep =
        Cli.run(
            "sweep",
            "--instances",
            line,
            "--algorithm",
            "class:" + name,
            "--out",
            root.resolve("a"));
    assertThat(sweep.exitCode()).isEqualTo(2);
    assertThat(sweep.err()).contains(cause).doesNotContain("\tat ");
    assertThat(root.resolve("a")).doesNotExist();
  }
}
