package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topbench.analysis.records.RunRecord;
import org.topbench.instances.catalogue.Library;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;

class CheckFolderTest {
  @TempDir Path root;

  private Path sweep(String options, Object... more) {
    List<Object> words =
        new ArrayList<>(List.of("sweep", "--warm-up=0", "--no-report", "--out", root.resolve("a")));
    words.addAll(List.of(options.split(" ")));
    words.addAll(List.of(more));
    Cli sweep = Cli.run(words.toArray());
    assertThat(sweep.exitCode()).as(sweep.err()).isZero();
    return root.resolve("a");
  }

  private Path line() throws IOException {
    return Files.writeString(root.resolve("line.txt"), ClassAlgorithmTest.LINE);
  }

  @Test
  void eachRowHoldsTheRoutesOfASeparateSolve() throws IOException {
    Path folder = sweep("--instances uniform-030 --algorithm br-h,lns --iterations 2,60 --seeds 2");
    assertThat(Rows.of(folder))
        .hasSize(8)
        .allSatisfy(
            run ->
                assertThat(run.routes().parse())
                    .contains(
                        Solver.of(run.configuration().algorithm())
                            .seed(run.seed())
                            .budget(Budget.ofIterations(run.iterations()))
                            .solve(Library.standard().one("uniform-030").instance())
                            .solution()
                            .routes()));
    assertThat(Cli.run("check", folder).out())
        .startsWith("feasible, with the stored rewards: 8 runs on 1 instance");
  }

  @ParameterizedTest
  @CsvSource({"0 3 1 2 4, tmax", "0 1 4, reward", "0 2 x, damaged", "0 2 77 4, 77"})
  void aRowThatItsRoutesDoNotBearOutFailsTheCheckAndTheExport(String routes, String cause)
      throws IOException {
    Path folder =
        sweep(
            "--iterations 1 --customer 2 --algorithm",
            Heuristics.named("Visits"),
            "--instances",
            line());
    Path rows = folder.resolve("runs.csv");
    Files.writeString(rows, Files.readString(rows).replace("0 2 4", routes));
    Cli check = Cli.run("check", folder);
    assertThat(check.exitCode()).isEqualTo(1);
    assertThat(check.out()).contains(cause, "wrong: 1 of 1 run");
    assertThat(Cli.run("export", folder).exitCode()).isEqualTo(1);
    assertThat(folder.resolve("best-plans")).doesNotExist();
  }

  @Test
  void aFolderChecksWithoutTheFilesAndOptionsThatMadeIt() throws IOException {
    Path places =
        Files.writeString(
            root.resolve("town.csv"),
            "name,x,y,reward\nhome,0,0,0\nmill,3,0,4\ninn,3,4,6\nfar,90,0,9\n");
    Path folder =
        sweep("--iterations 9 --rewards static,paper --vehicles 1 --tmax 12 --instances", places);
    assertThat(
            Cli.run("check", folder, "--instances", places, "--vehicles=1", "--tmax=12").exitCode())
        .isZero();
    assertThat(
            Cli.run("check", folder, "--instances", places, "--vehicles=1", "--tmax=13").exitCode())
        .isEqualTo(2);
    Files.delete(places);
    assertThat(Cli.run("check", folder).out()).startsWith("feasible").contains("2 runs");
    assertThat(Cli.run("export", folder).out()).contains("2 plans");
    assertThat(folder.resolve("best-plans/town.json"))
        .content()
        .contains("\"reward\":10", "mill", "inn");
  }

  @Test
  void theExportedPlanIsTheBestRunsAndChecks() throws IOException {
    Path folder = sweep("--instances uniform-075,grid-020 --iterations 1,30 --seeds 3");
    assertThat(Cli.run("export", folder).exitCode()).isZero();
    for (String instance : List.of("uniform-075", "grid-020")) {
      Path plan = folder.resolve("best-plans/" + instance + ".json");
      assertThat(
              JsonParser.parseString(Files.readString(plan))
                  .getAsJsonObject()
                  .get("reward")
                  .getAsDouble())
          .isEqualTo(
              Rows.of(folder).stream()
                  .filter(run -> run.instance().equals(instance))
                  .mapToDouble(RunRecord::reward)
                  .max()
                  .orElseThrow());
      assertThat(Cli.run("check", instance, plan).exitCode()).isZero();
    }
  }

  @Test
  void runsWithoutRoutesAreNeverCalledChecked() throws IOException {
    Path folder = sweep("--instances uniform-020 --iterations 5 --no-routes");
    assertThat(Rows.of(folder)).singleElement().matches(run -> !run.routes().kept());
    assertThat(Cli.run("check", folder).exitCode()).isEqualTo(2);
    sweep("--instances uniform-020 --iterations 5 --seeds 3");
    Cli check = Cli.run("check", folder);
    assertThat(check.out()).contains("2 runs");
    assertThat(check.err()).contains("not checked, since no routes are stored: 1 run");
  }
}
