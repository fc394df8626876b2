package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  private static final String HEADER = "instance,algorithm,reward,seed,seconds\n";

  @TempDir Path folder;

  private Cli report(byte[] csv) throws IOException {
    return Cli.run(
        "report", Files.write(folder.resolve("own.csv"), csv), "--out", folder.resolve("out"));
  }

  private Cli report(String csv) throws IOException {
    return report(csv.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void aPlainCsvGetsGapsFromTheCatalogueAndSaysSo() throws IOException {
    // The optima are 90 and 120.
    Cli run =
        report(
            "instance,algorithm,reward\np2.2.a,mine,81\ndata/P2.2.b.txt,mine,120\np2.2.b,mine,96\n");
    assertThat(run.out()).contains("mine has a mean gap of 10.00% to the best-known value");
    assertThat(folder.resolve("out/index.html"))
        .content()
        .contains("catalogue, matched by name alone");
  }

  @Test
  void aSpreadsheetsExportGivesTheSameResult() throws IOException {
    String clean = report(HEADER + "p2.2.a,mine,85.5,1,0.25\n").out();
    assertThat(
            report(
                    "My results\r\n\r\nSolver;Score;Instance;Time (s);Run\r\nmine;85,5;p2.2.a;0,25;1\r\n"
                        .getBytes(StandardCharsets.UTF_16))
                .out())
        .isEqualTo(clean)
        .contains("5.00%");
  }

  @Test
  void aFilesOwnBestKnownValuesAndFailuresCount() throws IOException {
    Cli run = report("instance,algorithm,reward,bks\ntown,mine,40,50\ntown,mine,timeout,\n");
    assertThat(run.out()).contains("mean gap of 60.00%");
    assertThat(run.err()).contains("1 of 2 runs failed");
  }

  @Test
  void warnsWhenItAveragesRowsThatAnotherColumnMayTellApart() throws IOException {
    assertThat(
            report("instance,algorithm,beta,reward\np2.2.a,mine,0.1,81\np2.2.a,mine,0.2,90\n")
                .err())
        .contains("averaged, whatever they hold under beta");
  }

  @Test
  void badRowsAreRefusedWithTheirLine() throws IOException {
    Map<String, String> causes =
        Map.of(
            HEADER + "a,mine,,1,1\n",
            "reward is missing",
            HEADER + "a,mine,-3,1,1\n",
            "line 2",
            HEADER + "a,mine,3,1,1\na,mine,4,1,1\n",
            "already on line 2",
            "instance,algorithm,reward,time (ms)\na,mine,3,250\n",
            "must be in seconds",
            HEADER,
            "no row");
    for (Map.Entry<String, String> cause : causes.entrySet()) {
      Cli run = report(cause.getKey());
      assertThat(run.exitCode()).isEqualTo(2);
      assertThat(run.err()).contains("own.csv", cause.getValue());
    }
  }

  @Test
  void compareExitsWithOneForALossAndZeroOtherwise() {
    Path strong = sweep("strong", "br-h");
    Path weak = sweep("weak", "greedy");
    assertThat(Cli.run("compare", strong, strong).exitCode()).isZero();
    assertThat(Cli.run("compare", weak, strong).exitCode()).isZero();
    Cli loss = Cli.run("compare", strong, weak);
    assertThat(loss.exitCode()).isEqualTo(1);
    assertThat(loss.out()).contains("FAIL: 1 regression");
    assertThat(Cli.run("compare", strong, weak, "--gap-threshold", "50").exitCode()).isZero();
    assertThat(Cli.run("compare", strong, folder.resolve("absent")).exitCode()).isEqualTo(2);
  }

  private Path sweep(String name, String algorithm) {
    Path out = folder.resolve(name);
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "sweep",
                "--instances",
                "starter",
                "--seeds",
                1,
                "--warm-up",
                0,
                "--no-report",
                "--out",
                out,
                "--algorithm",
                algorithm));
    arguments.addAll(
        algorithm.equals("greedy") ? List.of() : List.of("--iterations", 20, "--polish"));
    assertThat(Cli.run(arguments.toArray()).exitCode()).isZero();
    return out;
  }
}
