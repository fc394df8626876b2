package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  /** On a line: "near" and "far" together take 8, and "aside" alone takes 7. */
  private static final String LINE =
      "name,x,y,reward\nhome,0,0,0\nnear,1,0,10\nfar,4,0,30\naside,-3.5,0,35\n";

  @TempDir Path folder;

  private Path save(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Cli solve(String places, String options, Object... more) throws IOException {
    List<Object> args =
        new ArrayList<>(List.of("solve", save("places.csv", places), "--vehicles", 1));
    args.addAll(List.of(options.split(" ")));
    args.addAll(List.of(more));
    return Cli.run(args.toArray());
  }

  private static JsonObject json(Cli run) {
    assertThat(run.exitCode()).as(run.err()).isZero();
    return JsonParser.parseString(run.out()).getAsJsonObject();
  }

  @Test
  void jsonHasTheContractsFieldsAndSaysWhatIsProven() throws IOException {
    JsonObject plan = json(solve(LINE, "--tmax 7 --algorithm exact --json"));
    assertThat(plan.keySet()).contains("instance", "algorithm", "seed", "iterations", "seconds");
    assertThat(plan.get("reward")).hasToString("35");
    assertThat(plan.get("routes")).hasToString("[[0,3,0]]");
    assertThat(plan.get("route_names")).hasToString("[[\"home\",\"aside\",\"home\"]]");
    assertThat(plan.get("proven_optimal")).hasToString("true");
  }

  @ParameterizedTest
  @CsvSource({
    "--tmax 8, 40",
    "--tmax 4 --speed 2, 40",
    "--tmax 4 --open-end, 40",
    "--tmax 7.5 --start aside --end far, 10",
    "--tmax 11 --end far, 45"
  })
  void inputOptionsShapeThePlan(String options, double reward) throws IOException {
    JsonObject plan = json(solve(LINE, options + " --iterations 200 --json"));
    assertThat(plan.get("algorithm").getAsString()).isEqualTo("lns");
    assertThat(plan.get("reward").getAsDouble()).isEqualTo(reward);
  }

  @ParameterizedTest
  @ValueSource(strings = {"greedy", "exact", "br-h --iterations 50", "lns --iterations 200"})
  void aMatrixIsDrivenInItsQuickDirection(String algorithm) throws IOException {
    Path times = save("times.csv", "0,9,1\n1,0,9\n9,1,0\n");
    Cli run =
        solve(
            "name,reward\nhome,0\nA,1\nB,1\n",
            "--tmax 10 --algorithm " + algorithm,
            "--matrix",
            times);
    assertThat(run.out()).contains("home > B > A > home", "time 3 of 10");
  }

  @Test
  void dynamicRewardsPickTheLearnerAndGiveTheExpectedReward() throws IOException {
    JsonObject plan = json(solve(LINE, "--tmax 7 --rewards paper --iterations 200 --json"));
    assertThat(plan.get("algorithm").getAsString()).isEqualTo("lns-lh");
    assertThat(plan.get("expected_reward").getAsDouble())
        .isCloseTo(35 * (1 + 0.17 / 3 - 0.12 / 3), within(1e-9));
  }

  @Test
  void aHistoryOverrulesTheBaseRewards() throws IOException {
    StringBuilder log = new StringBuilder("route,position,customer,observed_reward\n");
    for (int day = 0; day < 40; day++) {
      int noise = day % 3 - 1;
      log.append("a%s,1,aside,%s\n".formatted(day, 80 + noise));
      log.append("b%s,1,near,%s\nb%s,2,far,%s\n".formatted(day, 10 + noise, day, 30 - noise));
      log.append("c%s,1,far,%s\nc%s,2,near,%s\n".formatted(day, 30 + noise, day, 10 - noise));
    }
    Cli run =
        solve(LINE, "--tmax 8 --iterations 500", "--history", save("log.csv", log.toString()));
    assertThat(run.out())
        .contains("lns-lh", "home > aside > home", "Learned from 200 visits", "95% interval");
  }

  @ParameterizedTest
  @CsvSource({
    "--algorithm greedy --seed 2, greedy would ignore --seed",
    "--algorithm exact --beta 0.3, exact would ignore --beta",
    "--algorithm lns --history log.csv, lns would ignore --history",
    "--history log.csv --observations 5, --observations would be ignored",
    "--plot map.gif, must end in .png"
  })
  void anOptionThatCannotBeHonouredIsRefusedBeforeSolving(String options, String message)
      throws IOException {
    Cli run = solve(LINE, "--tmax 8 " + options);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "/dev/stdout"})
  void csvOnStandardOutputTakesTheTextsPlace(String file) throws IOException {
    assertThat(solve(LINE, "--tmax 7 --algorithm exact --csv " + file).out().lines())
        .containsExactly(
            "route,position,name,reward,arrival,x,y",
            "1,0,home,0,0,0,0",
            "1,1,aside,35,3.5,-3.5,0",
            "1,2,home,0,7,0,0");
  }

  @Test
  void anInputFileIsNeverOverwritten() throws IOException {
    assertThat(solve(LINE, "--tmax 8 --csv", folder.resolve("places.csv")).exitCode()).isEqualTo(2);
    assertThat(folder.resolve("places.csv")).hasContent(LINE);
  }

  @ParameterizedTest
  @CsvSource({
    "n 3/m 1/tmax 1/0 0 0/1 1 5/3 4 0, the depots are further apart (5) than tmax (1)",
    "n 3/m 1/tmax 9/0 0 0/3 4 5/0 0 0, the quickest visit takes 10",
    "n 2/m 1/tmax 9/0 0 0/1 1 0, the instance has no customers"
  })
  void anEmptyPlanIsWorthNothingAndSaysWhy(String text, String reason) throws IOException {
    Path file = save("empty.txt", text.replace('/', '\n'));
    assertThat(Cli.run("solve", file).out()).contains("reward 0", reason);
    assertThat(json(Cli.run("solve", file, "--json")).get("routes")).hasToString("[]");
  }

  @Test
  void hostileNamesStayTextInEveryFile() throws IOException {
    String places = LINE.replace("near", "=1+1").replace("far", "\"<script>,\"\"a_b%\"");
    Path csv = folder.resolve("out/plan.csv");
    Path geojson = folder.resolve("plan.geojson");
    Path svg = folder.resolve("plan.svg");
    Cli run =
        solve(places, "--tmax 8 --algorithm exact --csv", csv, "--geojson", geojson, "--plot", svg);
    assertThat(run.out()).contains("=1+1", "<script>,\"a_b%");
    assertThat(csv).content().contains(",'=1+1,10,", ",\"<script>,\"\"a_b%\",30,4,4,0\n");
    assertThat(svg).content().contains("<svg").doesNotContain("<script");
    assertThat(geojson).content().doesNotContain("<script");
    assertThat(JsonParser.parseString(Files.readString(geojson)).toString()).contains("<script>");
    assertThat(solve(places, "--tmax 8 --iterations 50 --history", csv).out())
        .contains("Learned from 2 visits");
  }

  @Test
  void mapsPutTheLongitudeFirst() throws IOException {
    Path geojson = folder.resolve("plan.geojson");
    Path png = folder.resolve("plan.png");
    solve(
        "name,lat,lon,reward\nA,50,8,0\nB,50.1,8.2,1",
        "--tmax 99 --algorithm greedy --geojson",
        geojson,
        "--plot",
        png);
    assertThat(geojson).content().contains("\"coordinates\":[[8.0,50.0],[8.2,50.1],[8.0,50.0]]");
    assertThat(ImageIO.read(png.toFile()).getWidth()).isGreaterThan(500);
  }

  @Test
  void theShippedExampleSolvesWithAndWithoutItsMatrix() {
    Path examples = Path.of("../docs/examples");
    for (String times : List.of("--speed=0.6", "--matrix=" + examples.resolve("times.csv"))) {
      Cli run =
          Cli.run(
              "solve",
              examples.resolve("places.csv"),
              "--vehicles=2",
              "--tmax=150",
              times,
              "--algorithm=exact");
      assertThat(run.out()).contains("proven optimal", "Route 2", "Harbour Depot > ");
      assertThat(run.err()).doesNotContain("warning");
    }
  }
}
