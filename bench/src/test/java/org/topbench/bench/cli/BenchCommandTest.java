package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topbench.analysis.records.Manifest;

class BenchCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "--suite sampling, choose from sampler",
    "--suite sampler --variant list, choose from table",
    "--profile slow, quick or thorough",
    "--beta 0, beta must be a number from 0.001 to 1",
    "--tmax 0, nothing to measure",
    "-- -nonsense, JMH refuses",
    "-- -f 0, need a fork",
    "-- -bs 100, would falsify the scores",
    "-- -rff out.csv, kept as jmh.json",
    "--variant lns --beta 0.1, --beta would have no effect on solve lns",
    "'-- -p greed=0.1,0.9', --greed would have no effect",
    "--suite iteration --variant br-h --iterations 5, --iterations would have no effect",
    "--suite sampler --instances grid-020, --instances would have no effect",
    "--suite simulator --algorithm lns, --algorithm lns would have no effect",
    "--time 1, Unknown option",
    "--strict, no effect without --against",
    "--jvm a= --jvm a=-Xmx1g, a name of its own",
    "--jvm -Xmx1g, NAME=OPTIONS",
    "--jvm a= --jvm b=/no/jdk, no JDK with a bin/java",
    "--jvm a= --jvm b= --max-time 5 -- -f 3, -f fixes the number of pairs",
    "--against no-such-ref, is no file or folder",
    "-- Sampler, choose benchmarks with --suite"
  })
  void refusesBadOptionsBeforeItMeasures(String options, String cause) {
    String suite = options.startsWith("--suite") ? "" : "--suite solve ";
    String[] words = ("bench --out OUT " + suite + options).split(" ");
    words[2] = folder.toString();

    Cli result = Cli.run((Object[]) words);

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(cause);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void leavesAnotherKindOfExperimentAlone() throws IOException {
    Manifest.create("sweep", "topbench sweep", List.of(), List.of(), Map.of()).write(folder);

    Cli result = Cli.run("bench", "--out", folder);

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("holds a sweep");
    assertThat(Manifest.read(folder).kind()).isEqualTo("sweep");
  }
}
