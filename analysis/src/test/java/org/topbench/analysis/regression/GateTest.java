package org.topbench.analysis.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.topbench.analysis.report.Folder.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.analysis.records.Machine;
import org.topbench.analysis.records.StoredDataException;
import org.topbench.analysis.report.Folder;
import org.topbench.analysis.report.Jmh;

class GateTest {
  private static final Gate.Thresholds USUAL = new Gate.Thresholds(5, 0.1);

  @TempDir Path folder;

  private Gate gate(Jmh before, Jmh after) throws IOException {
    return Gate.of(before.write(folder.resolve("a")), after.write(folder.resolve("b")), USUAL);
  }

  private Gate gate(Folder before, Folder after) throws IOException {
    return Gate.of(
        before.write(Files.createTempDirectory(folder, "a")),
        after.write(Files.createTempDirectory(folder, "b")),
        USUAL);
  }

  private Gate.Outcome throughput(double rate, double error, double bytes) throws IOException {
    return gate(new Jmh().add("v", 1e5, 1e3, 0.01), new Jmh().add("v", rate, error, bytes))
        .checks()
        .get(0)
        .outcome();
  }

  private static Folder sweep(int instances, int seeds, Folder.Rewards rewards) {
    return new Folder(instances, seeds).add(at("lns", 10), rewards);
  }

  @Test
  void aSlowdownFailsOnlyBeyondTheErrorAndAnyDriftAndADoubtIsNoPass() throws IOException {
    assertThat(throughput(6e4, 3e3, 0)).isEqualTo(Gate.Outcome.REGRESSION);
    assertThat(throughput(8e4, 1e3, 0)).isEqualTo(Gate.Outcome.UNDECIDED);
    assertThat(throughput(6e4, 5e4, 0)).isEqualTo(Gate.Outcome.UNDECIDED);
    assertThat(throughput(9.7e4, 1e2, 0)).isEqualTo(Gate.Outcome.OK);
    assertThat(throughput(2e5, 1e3, 0)).isEqualTo(Gate.Outcome.IMPROVEMENT);
  }

  @Test
  void unchangedCodeOnADriftingMachineRarelyFails() throws IOException {
    Random random = new Random(1);
    Supplier<Jmh> run =
        () -> {
          // A run, and each fork in it, meets a speed of its own: results up to twice each other.
          double speed = Math.exp(0.1 * random.nextGaussian());
          Jmh jmh = new Jmh();
          for (int benchmark = 0; benchmark < 10; benchmark++) {
            jmh.forks(
                "v" + benchmark,
                "i0",
                random.doubles(5).map(u -> speed * (0.75 + 0.5 * u)).toArray());
          }
          return jmh;
        };
    int failed = 0;
    for (int pair = 0; pair < 200; pair++) {
      failed += gate(run.get(), run.get()).count(Gate.Outcome.REGRESSION) > 0 ? 1 : 0;
    }
    assertThat(failed).isLessThanOrEqualTo(10);
  }

  @Test
  void aParameterCalledModeIsKeptAndModesOfOneSteadyStateArePaired() throws IOException {
    String result =
        """
        {"benchmark": "demo.Routes.build", "mode": "%s", "params": {"mode": "%s"}, "jvmArgs": [%s],
         "primaryMetric": {"score": %s, "scoreError": 0.1, "scoreUnit": "%s"}}""";
    String quick = result.formatted("avgt", "quick", "", 10, "ms/op");
    String careful = result.formatted("avgt", "careful", "", 40, "ms/op");
    assertThat(gateOf(folder, List.of(quick, careful), List.of(careful, quick)).lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("ok").contains("mode=quick: 100"),
            line -> assertThat(line).startsWith("ok").contains("mode=careful: 25.0"),
            line -> assertThat(line).startsWith("PASS"));

    Gate halved =
        gateOf(
            folder,
            List.of(quick),
            List.of(result.formatted("thrpt", "quick", "\"-XX:+UseG1GC\"", 50, "ops/s")));
    assertThat(halved.lines().get(0)).startsWith("REGRESSION").contains("-50.0%");
    assertThat(halved.warnings())
        .singleElement()
        .asString()
        .contains("The JVMs differ", "the G1 collector");
  }

  @Test
  void newAllocationFailsEvenWhenFasterButNoiseDoesNot() throws IOException {
    assertThat(throughput(2e5, 1e3, 16)).isEqualTo(Gate.Outcome.REGRESSION);
    assertThat(throughput(1e5, 1e3, 1.2)).isEqualTo(Gate.Outcome.OK);
  }

  @Test
  void aLongerTimePerOperationIsALossInAnyUnit() throws IOException {
    assertThat(
            gate(
                    new Jmh().add("v", "avgt", "us/op", 900, 10, 0),
                    new Jmh().add("v", "avgt", "ms/op", 2, 0.1, 0))
                .count(Gate.Outcome.REGRESSION))
        .isOne();
  }

  @Test
  void warnsOfWhatItCannotJudge() throws IOException {
    Gate gate =
        gate(
            new Jmh().add("v", 100, Double.NaN, 0).add("gone", 1, 0, 0),
            new Jmh().add("v", 10, Double.NaN, 0));
    assertThat(gate.count(Gate.Outcome.REGRESSION)).isZero();
    assertThat(String.join("\n", gate.lines()))
        .contains("UNDECIDED", "unknown error", "--against")
        .doesNotContain("PASS");
    assertThat(String.join(" ", gate.warnings())).contains("only in the baseline", "variant=gone");
  }

  @Test
  void nothingInCommonIsAnErrorAndNotAPass() {
    assertThatThrownBy(() -> gate(new Jmh().add("v", 1, 0, 0), new Jmh().add("w", 1, 0, 0)))
        .isInstanceOf(StoredDataException.class)
        .hasMessageContaining("share no benchmark");
  }

  @Test
  void aTornJmhFileIsNamed() throws IOException {
    Path torn = Files.writeString(folder.resolve("torn.json"), "[{\"benchmark\": ");
    assertThatThrownBy(() -> Gate.of(torn, torn, USUAL))
        .isInstanceOf(StoredDataException.class)
        .hasMessageContaining("torn.json");
  }

  @Test
  void aGapIsTestedByStudentsTestOverTheInstances() throws IOException {
    double[] losses = {1, 2, 0.5, 3, 1.5, 2.5};
    // R's t.test gives 0.768 to 2.732, so t = 4.58 on 5 degrees of freedom.
    assertThat(
            gate(sweep(6, 1, (i, seed) -> 100), sweep(6, 1, (i, seed) -> 100 - losses[i]))
                .lines()
                .get(0))
        .startsWith("REGRESSION")
        .contains("+1.750 points, p = 0.006");
  }

  @Test
  void aGapPassesWithinTheErrorOrTheThresholdOrWhenItFalls() throws IOException {
    Folder baseline = sweep(8, 2, (i, seed) -> 95);
    assertThat(
            gate(baseline, sweep(8, 2, (i, seed) -> i % 2 == 0 ? 91 : 98))
                .count(Gate.Outcome.REGRESSION))
        .isZero();
    assertThat(gate(baseline, sweep(8, 2, (i, seed) -> 94.95)).count(Gate.Outcome.REGRESSION))
        .isZero();
    assertThat(gate(baseline, sweep(8, 2, (i, seed) -> 99)).checks().get(0).outcome())
        .isEqualTo(Gate.Outcome.IMPROVEMENT);
  }

  @Test
  void failuresFewInstancesAndUnknownOptimaHideNoLoss() throws IOException {
    assertThat(
            gate(sweep(8, 2, (i, seed) -> 95), sweep(8, 2, (i, seed) -> seed == 0 ? 100 : -1))
                .count(Gate.Outcome.REGRESSION))
        .isOne();
    assertThat(
            gate(sweep(1, 5, (i, seed) -> 95), sweep(1, 5, (i, seed) -> 85 + seed))
                .count(Gate.Outcome.REGRESSION))
        .isOne();
    assertThat(
            gate(
                    new Folder(6, 1).withoutBestKnown().add(at("a", 1), (i, seed) -> 50),
                    new Folder(6, 1).withoutBestKnown().add(at("a", 1), (i, seed) -> 40))
                .count(Gate.Outcome.REGRESSION))
        .isOne();
  }

  @Test
  void warnsWhenMachinesOrSettingsDiffer() throws IOException {
    Folder other =
        new Folder(6, 1)
            .on(new Machine("other", 8, "os", "jvm"))
            .add(at("lns", 10).with("new", "1"), (i, seed) -> 90);
    Gate gate = gate(sweep(6, 1, (i, seed) -> 95), other);
    assertThat(gate.count(Gate.Outcome.REGRESSION)).isOne();
    assertThat(String.join(" ", gate.warnings()))
        .contains("The machines differ", "The settings differ");
  }

  private static String foreign(
      String benchmark, double score, int batch, String allocationKey, double bytes) {
    return """
        {"benchmark": "%s", "mode": "thrpt", "measurementBatchSize": %s, "measurementTime": "1 s",
         "primaryMetric": {"score": %s, "scoreError": %s, "scoreUnit": "ops/s"},
         "secondaryMetrics": {"%s": {"score": %s, "scoreError": 0}}}
        """
        .formatted(benchmark, batch, score, score / 100, allocationKey, bytes);
  }

  private static Gate gateOf(Path folder, List<String> before, List<String> after)
      throws IOException {
    return Gate.of(
        Files.writeString(folder.resolve("a.json"), before.toString()),
        Files.writeString(folder.resolve("b.json"), after.toString()),
        new Gate.Thresholds(5, 0.1));
  }

  @Test
  void namesakesInAForeignFileAreKeptApart(@TempDir Path folder) throws IOException {
    String fast = foreign("fast.Sort.run", 9e6, 1, "none", 0);
    String slow = foreign("slow.Sort.run", 1e6, 1, "none", 0);
    String slowAgain = foreign("slow.Sort.run", 2e6, 1, "none", 0);

    assertThat(
            gateOf(folder, List.of(fast, slow, slowAgain), List.of(slow, slowAgain, fast)).checks())
        .hasSize(3)
        .allMatch(check -> check.outcome() == Gate.Outcome.OK);
  }

  @Test
  void aBatchIsCountedAsItsCallsAndTheOlderAllocationKeyIsRead(@TempDir Path folder)
      throws IOException {
    List<String> single = List.of(foreign("a.Sort.run", 1e6, 1, "·gc.alloc.rate.norm", 16));

    assertThat(
            gateOf(
                    folder,
                    single,
                    List.of(foreign("a.Sort.run", 1e4, 100, "gc.alloc.rate.norm", 1600)))
                .count(Gate.Outcome.REGRESSION))
        .isZero();
    assertThat(
            gateOf(
                    folder,
                    single,
                    List.of(foreign("a.Sort.run", 1e6, 1, "·gc.alloc.rate.norm", 64)))
                .lines()
                .get(0))
        .contains("new allocation, 16.0 to 64.0");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6, 15})
  void anUnchangedSolverWithSkewedAndTiedGapsRarelyAlarms(int instances) {
    Random random = new Random(instances);
    Supplier<Map<Long, Double>> seeds =
        () ->
            Map.of(
                1L,
                random.nextDouble() < 0.7 ? 0 : random.nextExponential(),
                2L,
                random.nextDouble() < 0.7 ? 0 : random.nextExponential());

    long alarms =
        Stream.generate(
                () ->
                    Stream.generate(() -> new GapChange.Seeds(seeds.get(), seeds.get()))
                        .limit(instances)
                        .toList())
            .limit(2000)
            .filter(gaps -> new GapChange(gaps, 1).pValue() < 0.05)
            .count();

    assertThat(alarms).isLessThanOrEqualTo(100);
  }
}
