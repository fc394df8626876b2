package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.Trace;
import org.topbench.bench.experiment.ShellWords;
import org.topbench.instances.catalogue.Library;
import org.topbench.instances.formats.ChaoFormat;

/** No ordinary command may set an external solver beside ours on unequal terms without a word. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the external solvers are shell scripts")
class FairComparisonIT {
  private static final String EMPTY_PLAN = "echo '{\"routes\": []}'\n";

  @TempDir Path root;

  private Cli sweep(String folder, String options, Object... more) {
    List<Object> words =
        new ArrayList<>(List.of("sweep", "--warm-up", "0", "--out", root.resolve(folder)));
    words.addAll(List.of(options.split(" ", -1)));
    words.addAll(List.of(more));
    return Cli.run(words.toArray());
  }

  private String external(Path script, String arguments) {
    return "--external=mine=sh '" + script + "' " + arguments;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uniform-050 --vehicles 4",
        "uniform-050 --speed 1.3 --start 7 --open-end",
        "../docs/examples/places.csv --vehicles 2 --tmax 150 --matrix ../docs/examples/times.csv",
        "../docs/examples/places.csv --vehicles 2 --tmax 100 --speed 0.4"
      })
  void theSameSolverTiesWithItselfWhateverMadeTheProblem(String problem) throws IOException {
    Path file = root.resolve("day.txt");
    Files.writeString(file, ChaoFormat.write(Library.standard().one("uniform-050")));
    String twin =
        ShellWords.join(Cli.jar(List.of(), "solve").command())
            + " {instance} --iterations {iterations} --seed {seed} --json";

    Cli sweep =
        sweep(
            "a",
            "--algorithm lns --iterations 300 --no-report --instances "
                + problem.replace("uniform-050", file.toString()),
            "--external=twin=" + twin);

    List<RunRecord> runs = Rows.of(root.resolve("a"));
    assertThat(runs).as(sweep.err()).hasSize(2).allMatch(run -> run.reward() > 0);
    assertThat(runs.get(0).planHash()).isEqualTo(runs.get(1).planHash());
  }

  @Test
  void aFileThatHoldsTheProblemIsHandedOverAsItIs() throws IOException {
    Path table = Files.writeString(root.resolve("day.csv"), "x,y,reward\n0,0,0\n1,1,5\n");
    Path script =
        Files.writeString(root.resolve("s.sh"), "case $1 in */day.csv) " + EMPTY_PLAN + ";; esac");

    sweep(
        "a",
        "--vehicles 1 --tmax 9 --no-report --instances",
        table,
        external(script, "{instance} {vehicles} {tmax}"));

    assertThat(Rows.of(root.resolve("a"))).singleElement().matches(run -> !run.failed());
  }

  @Test
  void anOverrunIsNamedWhateverTheProgramClaims() throws IOException {
    Path script =
        Files.writeString(
            root.resolve("s.sh"), "sleep 0.3; echo '{\"routes\": [], \"seconds\": 0.02}'");
    String plan = "--instances uniform-020 --algorithm lns --time 0.02";

    Cli quiet = sweep("a", plan + " --no-report", external(script, "{time}"));
    Cli reported = sweep("a", plan, external(script, "{time}"));

    String warning = "mine overran its time limit of 0.02 s in 1 of 1 run";
    assertThat(quiet.err()).contains(warning, "It claims 0.0200 s");
    assertThat(reported.err()).contains(warning);
    assertThat(reported.out()).containsPattern("note that .*mine took [\\d.]+ s of 0.02 s");
    assertThat(root.resolve("a/index.html")).content().contains(warning);
    assertThat(Cli.run("compare", root.resolve("a"), root.resolve("a")).err()).contains(warning);
    assertThat(Rows.of(root.resolve("a")))
        .filteredOn(run -> run.configuration().algorithm().equals("mine"))
        .singleElement()
        .matches(run -> run.seconds() == 0.02 && run.wallSeconds().orElseThrow() >= 0.3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"s.sh", "settings.ini", "by-default.ini"})
  void aChangedFileOfTheCommandIsRefusedUnlessAccepted(String edited) throws IOException {
    Path script = Files.writeString(root.resolve("s.sh"), EMPTY_PLAN);
    Path settings = Files.writeString(root.resolve("settings.ini"), "");
    Path byDefault = Files.writeString(root.resolve("by-default.ini"), "");
    String command =
        external(script, "'--config=" + settings + "' '{more=" + byDefault + "}' {seed}");
    sweep("a", "--instances uniform-020 --no-report", command);
    Files.writeString(root.resolve(edited), "# edited\n", StandardOpenOption.APPEND);

    Cli refused = sweep("a", "--instances uniform-020 --seeds 2", command);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err())
        .contains(root.resolve(edited) + " of mine has changed", "--accept-changed-code");
    assertThat(Rows.of(root.resolve("a"))).hasSize(1);

    sweep("b", "--instances uniform-020 --seed 2 --no-report", command);
    assertThat(
            Cli.run("report", root.resolve("a"), root.resolve("b"), "--out", root.resolve("c"))
                .err())
        .contains("different versions of", edited);

    assertThat(
            sweep(
                    "a",
                    "--instances uniform-020 --seeds 2 --no-report --accept-changed-code",
                    command)
                .exitCode())
        .isZero();
    Cli later = sweep("a", "--instances uniform-020 --seeds 3", command);
    assertThat(later.exitCode()).isZero();
    assertThat(later.err()).contains("more than one version of", edited);
  }

  @Test
  void aChangedHelperOfAClassIsRefusedAndAnUnrelatedClassIsNot() throws Exception {
    String box =
        """
        public class Box implements org.topbench.solver.rewards.RewardModel {
          public double expected(org.topbench.solver.rewards.Visit v) { return Helper.scale() * v.baseReward(); }
          public double sample(org.topbench.solver.rewards.Visit v, java.util.random.RandomGenerator r) { return expected(v); }
        }
        """;
    compile("Helper", "class Helper { static double scale() { return 1; } }");
    compile("Box", box);
    assertThat(sweepBox(1).exitCode()).isZero();

    compile("Other", "class Other {}");
    assertThat(sweepBox(2).exitCode()).isZero();

    compile("Helper", "class Helper { static double scale() { return 2; } }");
    Cli refused = sweepBox(3);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("Helper.class of class:Box has changed");
  }

  private String classPath() {
    return System.getProperty("topbench.jar") + File.pathSeparator + root;
  }

  private void compile(String name, String source) throws IOException {
    Path file = Files.writeString(root.resolve(name + ".java"), source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath(), file.toString()))
        .isZero();
  }

  private Cli sweepBox(int seeds) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Cli.jar(List.of()).command().get(0), "-cp", classPath(), Topbench.class.getName()));
    command.addAll(
        List.of(
            "sweep --instances uniform-020 --iterations 5 --rewards class:Box --warm-up 0 --no-report"
                .split(" ", -1)));
    command.addAll(List.of("--seeds", "" + seeds, "--out", root.resolve("a").toString()));
    return Cli.finish(new ProcessBuilder(command));
  }

  @Test
  void seedsThatAllGiveOnePlanAreNamed() throws IOException {
    Path script = Files.writeString(root.resolve("s.sh"), EMPTY_PLAN);

    Cli sweep =
        sweep(
            "a",
            "--instances uniform-100,grid-100 --algorithm lns --iterations 50 --seeds 2",
            external(script, "{seed}"));

    assertThat(sweep.err())
        .contains("mine gives the same plan with every seed on 2 of 2 instances")
        .doesNotContainPattern("lns.* gives the same");
  }

  @Test
  void aStoredTraceRisesToTheExpectedRewardOfItsPlan() throws IOException {
    sweep(
        "a",
        "--instances uniform-100 --algorithm br-h,br-lh,lns,lns-lh --rewards time-decay --iterations 200,2000 --no-report");

    assertThat(Rows.of(root.resolve("a")))
        .hasSize(8)
        .allSatisfy(
            run -> {
              List<Double> rewards =
                  run.trace().points().stream().map(Trace.Point::reward).toList();
              assertThat(rewards).isSorted();
              assertThat(rewards.get(rewards.size() - 1)).isCloseTo(run.value(), within(1e-6));
            });
  }
}
