package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files of the kinds that people have, each with the result that follows from it by hand. */
class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  @TempDir Path folder;

  private Cli run(String command) {
    String spelledOut =
        command
            .replace("DAY", "EXACT --vehicles 1 --tmax 60min --speed 60km/h")
            .replace("EXACT", "--algorithm exact --json")
            .replace("OUT", "--out REPORT");
    return Cli.run(
        Stream.of(spelledOut.split(" "))
            .map(
                word ->
                    Files.exists(CASES.resolve(word))
                        ? CASES.resolve(word)
                        : word.matches("[A-Z]{4,}") ? folder.resolve(word) : word)
            .toArray());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/cases.psv", delimiterString = " | ", quoteCharacter = '`')
  void eachGivesItsRightResult(String command, int exitCode, String expected) throws IOException {
    Cli run = run(command);
    Path report = folder.resolve("REPORT/report.md");

    assertThat(run.out() + run.err() + (Files.exists(report) ? Files.readString(report) : ""))
        .containsPattern(expected);
    assertThat(run.exitCode()).isEqualTo(exitCode);
  }

  @Test
  void aStoredRunKeepsItsVehiclesThroughExportAndCheck() throws IOException {
    String fleet = " --fleet slack-fleet.csv";
    run(
        "sweep --instances slack-places.csv --algorithm lns --slack 0.2 --iterations 200 --seeds 1 --warm-up 0 --no-report --out RUNS"
            + fleet);
    Cli exported = run("export RUNS --out PLANS");
    Path plan = folder.resolve("PLANS/slack-places.json");
    JsonObject json = JsonParser.parseString(Files.readString(plan)).getAsJsonObject();

    assertThat(exported.exitCode() + run("check RUNS").exitCode()).isZero();
    for (int route = 0; route < 3; route++) {
      // A, B and C are nodes 1 to 3, and only Big, Light and Short in that order leave the slack.
      assertThat(json.getAsJsonArray("route_vehicles").get(route).getAsInt() + 1)
          .isEqualTo(json.getAsJsonArray("routes").get(route).getAsJsonArray().get(1).getAsInt());
    }
    assertThat(
            Cli.run(
                    "report",
                    folder.resolve("RUNS"),
                    "--bks",
                    folder.resolve("PLANS/best-plans.csv"))
                .err())
        .contains("took 'reward' where 'bks' is blank");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'{\"routes\":[[0,1,0]]}' | 0",
        "'{\"routes\":[[],[0,2,0]],\"route_vehicles\":[0,1]}' | 0",
        "'{\"routes\":[[],[],[0,2,0]],\"route_vehicles\":[0,1,2]}' | 1"
      })
  void checkHoldsARouteToTheVehicleThatItNames(String plan, int exitCode) throws IOException {
    Files.writeString(folder.resolve("PLAN"), plan);

    assertThat(run("check slack-places.csv PLAN --fleet slack-fleet.csv").exitCode())
        .isEqualTo(exitCode);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "instance,Approach,Total/a,x,1/a,y,2 | 'Approach' looks like the algorithm",
        "instance,reward,kind/a,1,fast/a,2,slow | 'kind' looks like the algorithm",
        "instance,algorithm,reward,status/a,x,1,2 | 'status' is '2'",
        "instance,algorithm,reward,checker/a,x,1,infeasible | 'checker' looks like a mark of failed runs",
        "instance,BKS 2019,tabu/a,9,8 | 'BKS 2019' looks like the best-known value"
      })
  void aTableOfResultsThatCouldMisleadIsRefused(String rows, String cause) throws IOException {
    Files.writeString(folder.resolve("TABLE"), rows.replace('/', '\n'));

    assertThat(run("report TABLE OUT").err()).contains(cause, "--column");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "instance,bks,tabu,ants/a,100,9.5e+01,90/b,200,1.9E+02,180/Average,150,142.5,135",
        "instance,algorithm,reward,bks/a,tabu,95,100/A,ants,90,100/b,Tabu.,190,200/b,ants,180,200",
        "instance,n,bks,tabu,tabu time (s),ants/a,7,100,95,3,90/b,9,200,190,4,180"
      })
  void otherSpellingsOfResultsGiveTheSameGaps(String rows) throws IOException {
    Files.writeString(folder.resolve("TABLE"), rows.replace('/', '\n'));

    assertThat(run("report TABLE OUT").out())
        .contains("tabu has a mean gap of 5.00%", "leads ants by 5.00", "2 wins");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskNamesTheFile() {
    Cli run = run("solve closed.csv DAY --csv /dev/full");

    assertThat(run.err()).contains("/dev/full: No space left");
    assertThat(run.exitCode()).isEqualTo(2);
  }
}
