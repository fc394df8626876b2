package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands under time windows, mandatory stops, loads and unlike vehicles. */
class RulesCommandTest {
  private static final Path PLACES = Path.of("../docs/examples/deliveries.csv");
  private static final Path FLEET = Path.of("../docs/examples/fleet.csv");

  @TempDir private Path folder;

  private static Cli withFleet(Object... args) {
    return Cli.run(
        Stream.concat(Stream.of(args), Stream.of("--fleet", FLEET, "--speed", "30km/h")).toArray());
  }

  private Path stops(String rows) throws IOException {
    return Files.writeString(
        folder.resolve("stops.csv"), "name,x,y,score,from,until,required\nDepot,0,0,0\n" + rows);
  }

  @ParameterizedTest
  @CsvSource({
    "64,2000,0,",
    "65,2000,0,there are over 64 types of vehicle",
    "1,900,0,this many places have wide windows",
    "1,400,0,this many places have narrow windows",
    "1,2000,20,",
    "1,2000,200,it leaves out far places with very large rewards"
  })
  void aLargePlanHearsWhatSlowsItsSearch(int types, int close, int farReward, String cause)
      throws IOException {
    StringBuilder places = new StringBuilder();
    for (int k = 1; k <= 700; k++) {
      places.append("P" + k + "," + k % 30 * 0.01 + "," + k / 30 * 0.01 + ",1,0," + close + "\n");
    }
    // A route has time for only one of these.
    places.append("East,400,0," + farReward + ",0,2000\nWest,-400,0," + farReward + ",0,2000\n");
    StringBuilder fleet = new StringBuilder("name,start,end,tmax\n");
    for (int k = 0; k < types; k++) {
      fleet.append("V" + k + ",Depot,Depot," + (1000 - k) + "\n");
    }
    Path file = stops(places.toString());
    Path vehicles = Files.writeString(folder.resolve("fleet.csv"), fleet);

    Cli solve = Cli.run("solve", file, "--fleet", vehicles, "--iterations", 10);

    assertThat(solve.exitCode()).as(solve.err()).isZero();
    assertThat(solve.err().lines().filter(line -> line.contains("improves slowly")))
        .hasSize(cause == null ? 0 : 1)
        .allMatch(line -> line.contains(cause));
  }

  @Test
  void everyOutputHoldsTheTimetableAndTheVehicles() throws IOException {
    Path csv = folder.resolve("plan.csv");
    Path plot = folder.resolve("plan.svg");
    Cli text =
        withFleet(
            "solve", PLACES, "--algorithm", "exact", "--csv", csv, "--plot", plot, "--timeline");
    assertThat(text.out())
        .contains("Route 1 (Van)", "Route 2 (Bike)")
        .containsPattern("Bakery +8:10:00 +0:00:00 +8:10:00 +4 +8:00:00 to 8:45:00");
    assertThat(csv)
        .content()
        .contains(
            "arrival,x,y,vehicle,wait,start,load", "Bakery,30,8:10:00,3,4,Van,0:00:00,8:10:00,4");
    assertThat(plot).content().contains("Clinic (mandatory)", "waiting");

    JsonObject json =
        JsonParser.parseString(withFleet("solve", PLACES, "--algorithm", "exact", "--json").out())
            .getAsJsonObject();
    assertThat(json.get("route_vehicle_names")).hasToString("[\"Van\",\"Bike\"]");
    assertThat(json.getAsJsonArray("schedule").get(0).getAsJsonArray().get(0))
        .hasToString("{\"node\":0,\"arrival\":28800,\"wait\":0,\"start\":28800,\"load\":0}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[0,2,3,0]]|0|feasible: reward 35",
        "[[0,3,2,0]]|1|reaches node 2 (Bakery) at 10:44:20, after it closes at 8:45:00",
        "[[0,2,0]]|1|no route visits the mandatory node 3 (Clinic)",
        "[[0,3,0],[1,7,8,6,1]]|1|load of 6 with node 6 (Library), more than the capacity 5",
        "[[0,3,1]]|1|does not end at node 0 (Depot)",
        "[[0,3,0]],\"route_vehicles\":[1]|1|on vehicle 1 (Bike), does not run between"
      })
  void checkNamesTheStopThatBreaksARule(String routes, int code, String finding)
      throws IOException {
    Cli check =
        withFleet(
            "check",
            PLACES,
            Files.writeString(folder.resolve("plan.json"), "{\"routes\":" + routes + "}"));
    assertThat(check.out()).contains(finding);
    assertThat(check.exitCode()).isEqualTo(code);
  }

  @Test
  void withoutAPlanNothingIsPresentedAsOne() throws IOException {
    Path csv = folder.resolve("plan.csv");
    Cli solve =
        Cli.run(
            "solve",
            stops("East,5,0,9,,,x\nWest,-5,0,4,,,x\n"),
            "--vehicles",
            1,
            "--tmax",
            12,
            "--iterations",
            100,
            "--json",
            "--csv",
            csv);
    assertThat(solve.exitCode()).isEqualTo(1);
    assertThat(solve.out()).isEmpty();
    assertThat(solve.err()).contains("(proven)", "node 1 (East), node 2 (West)");
    assertThat(csv).doesNotExist();
  }

  @Test
  void anExperimentKeepsItsRulesSoThatItCanBeCheckedLater() {
    Path out = folder.resolve("runs");
    assertThat(
            withFleet(
                    "sweep",
                    "--instances",
                    PLACES,
                    "--algorithm",
                    "br-h,lns",
                    "--beta",
                    "0.2,0.6",
                    "--iterations",
                    50,
                    "--seeds",
                    1,
                    "--no-report",
                    "--out",
                    out)
                .exitCode())
        .isZero();
    assertThat(Cli.run("check", out).out()).contains("feasible, with the stored rewards: 3 runs");
  }

  @Test
  void aRunWithoutAPlanIsStoredAsFailed() throws IOException {
    Path out = folder.resolve("runs");
    Cli.run(
        "sweep",
        "--instances",
        stops("East,5,0,9,0,2,x\n"),
        "--vehicles",
        1,
        "--tmax",
        12,
        "--iterations",
        "5,10",
        "--seeds",
        1,
        "--no-report",
        "--out",
        out);
    assertThat(Files.readAllLines(out.resolve("runs.csv")))
        .filteredOn(row -> row.contains("node 1 (East), it closes before"))
        .hasSize(2);
  }
}
