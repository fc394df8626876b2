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
import org.topbench.analysis.records.Decimals;

/** The commands under dynamic times. */
class TimesCommandTest {
  @TempDir private Path folder;

  @Test
  void checkReproducesASimulatedValueAndCatchesAWrongOne() throws IOException {
    String plan =
        Cli.run(
                "solve",
                "uniform-030",
                "--times",
                "lognormal:c=0.5",
                "--iterations",
                3000,
                "--seed",
                7,
                "--json")
            .out();
    JsonObject json = JsonParser.parseString(plan).getAsJsonObject();
    double value = json.get("expected_reward").getAsDouble();
    assertThat(json.get("algorithm").getAsString()).isEqualTo("lns-lh");
    assertThat(json.get("standard_error").getAsDouble()).isLessThan(0.001 * value);
    assertThat(json.getAsJsonArray("on_time")).hasSameSizeAs(json.getAsJsonArray("routes"));

    Path file = Files.writeString(folder.resolve("plan.json"), plan);
    assertThat(Cli.run("check", "uniform-030", file).out())
        .contains("expected reward " + Decimals.rounded(value, 3), "routes on time in");
    Cli other = Cli.run("check", "uniform-030", file, "--times", "rush-hour");
    assertThat(other.exitCode()).isZero();
    assertThat(other.err()).contains("for other --times");

    json.addProperty("expected_reward", 1.01 * value);
    assertThat(Cli.run("check", "uniform-030", Files.writeString(file, json.toString())).exitCode())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"--times, lognormal, proves nothing under --times", "--slack, 0.1, the full tmax"})
  void exactSaysWhyItsPlanIsUnproven(String option, String value, String reason) {
    assertThat(Cli.run("solve", "uniform-020", "--algorithm", "exact", option, value).out())
        .contains(reason)
        .doesNotContain("stopped before a proof", "proven optimal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--times gamma|there is no time model 'gamma'",
        "--times lognormal:c=-1|c must be a number",
        "--late keep|--late would be ignored",
        "--reliability 0.9|--reliability would be ignored without dynamic --times",
        "--algorithm lns-lh --reliability 0.9|--reliability would be ignored",
        "--times lognormal --algorithm lns --reliability 0.9|lns would ignore --reliability",
        "--times lognormal --late soon|forfeit or keep"
      })
  void anOptionThatCannotCountIsRefused(String options, String message) {
    Cli solve =
        Cli.run(
            Stream.concat(Stream.of("solve", "uniform-020"), Stream.of(options.split(" ")))
                .toArray());
    assertThat(solve.exitCode()).isEqualTo(2);
    assertThat(solve.err()).contains(message);
  }

  @Test
  void aSweepCrossesRewardsWithTimesAndItsReportSaysWhatCostsMost() throws IOException {
    Path out = folder.resolve("runs");
    Object[] sweep = {
      "sweep",
      "--instances",
      "uniform-020",
      "--rewards",
      "static,paper",
      "--times",
      "static,rush-hour:c=0",
      "--algorithm",
      "lns",
      "--slack",
      "0,0.2",
      "--configuration",
      "pooled=lns-lh observations=10",
      "--iterations",
      1000,
      "--out",
      out
    };
    Cli first = Cli.run(sweep);
    assertThat(first.out())
        .startsWith(
            "What costs a static plan most? Dynamic times (rush-hour:c=0) cost a static plan most, 100.0% of its reward, of which learning")
        .contains("the best single slack (0.2)");
    assertThat(out.resolve("index.html"))
        .content()
        .contains("figure-3-paper-rewards-static-times", "figure-3-static-rewards-rush-hour");
    assertThat(Cli.run("check", out).out()).contains("feasible, with the stored rewards: 12 runs");

    String rows = Files.readString(out.resolve("runs.csv"));
    Cli.run(Stream.concat(Stream.of(sweep), Stream.of("--no-report")).toArray());
    assertThat(out.resolve("runs.csv")).hasContent(rows);
  }

  @Test
  void slackIsTuned() throws IOException {
    Path out = folder.resolve("tuned");
    Cli.run(
        "tune",
        "--instances",
        "small",
        "--algorithm",
        "br-h",
        "--beta",
        0.5,
        "--slack",
        "0:0.4",
        "--times",
        "rush-hour:c=0",
        "--iterations",
        5,
        "--budget",
        200,
        "--reference-time",
        0,
        "--out",
        out);
    JsonObject best =
        JsonParser.parseString(Files.readString(out.resolve("best.json"))).getAsJsonObject();
    assertThat(best.get("slack").getAsDouble()).isBetween(0.1, 0.35);
    assertThat(best.get("times").getAsString()).isEqualTo("rush-hour:c=0");
  }
}
