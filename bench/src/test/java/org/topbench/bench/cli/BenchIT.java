package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchIT {
  private static final String AWKWARD_NAME = "my &: [depot], {x} 'y' %s";

  @TempDir Path folder;

  private Cli bench(String options) throws Exception {
    Path places = folder.resolve(AWKWARD_NAME + ".csv");
    Files.writeString(places, "name,x,y,reward\nhome,0,0,0\na,1,0,5\nb,0,2,3\nc,2,2,4\n");
    List<Object> words = new ArrayList<>(List.of("bench", "--instances", places));
    words.addAll(List.of(("--vehicles 1 --tmax 7 --out out " + options).split(" ")));
    return Cli.finish(Cli.jar(List.of(), words.toArray()).directory(folder.toFile()));
  }

  @Test
  void everySuiteRunsInAForkOnAUsersOwnFile() throws Exception {
    Cli result =
        bench(
            "--variant table,logarithm,rerank,list,br-lh,3-threads,forecast --alpha 0.4 -- -f 1 -wi 0 -i 1 -r 20ms");

    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(result.out()).containsPattern("table, beta 0.3 .* ops/s .*[0-9]x logarithm");
    String json = Files.readString(folder.resolve("out/jmh.json"));
    assertThat(json).doesNotContain("-Dtopbench", System.getProperty("java.home"));
    List<JsonObject> results =
        JsonParser.parseString(json).getAsJsonArray().asList().stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
    assertThat(results)
        .hasSize(8)
        .allMatch(each -> each.getAsJsonObject("secondaryMetrics").has("gc.alloc.rate.norm"))
        .allMatch(each -> each.get("measurementTime").getAsString().equals("20 ms"));
    assertThat(results.get(2).getAsJsonObject("params").get("instance").getAsString())
        .isEqualTo(AWKWARD_NAME);
    assertThat(folder.resolve("out/index.html")).isNotEmptyFile();
  }

  @Test
  void aSearchThatCannotResumeIsMeasuredInWholeRunsWithoutItsSetUp() throws Exception {
    Cli result =
        bench("--suite iteration --variant lns --jfr --json -- -f 1 -wi 2 -i 1 -w 100ms -r 300ms");

    JsonObject measured =
        JsonParser.parseString(result.out())
            .getAsJsonObject()
            .getAsJsonArray("results")
            .get(0)
            .getAsJsonObject();
    assertThat(measured.get("bytes_per_operation").getAsDouble()).isLessThan(2);
    assertThat(measured.getAsJsonObject("workload").get("reachable_customers").getAsInt())
        .isEqualTo(3);
    assertThat(folder.resolve("out/index.html"))
        .content()
        .contains("<iframe sandbox", "The hottest methods");
    // The page names only the hottest methods in full.
    assertThat(folder.resolve("out/jmh.json")).content().contains("Annealer.");
  }

  @Test
  void aProfilerThatCannotStartSaysWhy() throws Exception {
    Cli result = bench("--suite solve --variant br-h -- -prof stack:lines=many");

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err())
        .contains("JMH failed at solve br-h", "a profiler cannot start", "many");
  }
}
