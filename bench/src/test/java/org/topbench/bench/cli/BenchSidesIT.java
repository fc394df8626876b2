package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two sides in turns. The sides differ by sleeping, so that no verdict depends on the machine. */
class BenchSidesIT {
  private static final String SHORT = " -- -wi 1 -w 10ms -i 4 -r 10ms";
  private static final String SOURCE =
      """
      import java.util.*;
      import org.topbench.solver.*;
      import org.topbench.solver.budget.*;
      import org.topbench.solver.model.*;
      import org.topbench.solver.parameters.*;
      public class Mine implements Heuristic {
        public Solution solve(Instance instance, Settings settings, long seed, Budget budget, Monitor monitor) {
          String fault = System.getProperty("fault", "");
          if (fault.equals("exit")) Runtime.getRuntime().halt(9);
          if (fault.equals("throw")) throw new IllegalStateException("out of ideas");
          while (fault.equals("hang")) Thread.onSpinWait();
          java.util.concurrent.locks.LockSupport.parkNanos(%s);
          return new Solution(%s);
        }
      }
      """;

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    Map<String, String> versions =
        Map.of(
            "old",
            SOURCE.formatted(1_000_000, "List.of()"),
            "new",
            SOURCE.formatted(30_000_000, "List.of(List.of(0, 1, 2))"));
    for (Map.Entry<String, String> version : versions.entrySet()) {
      Path source = Files.createDirectory(classes.resolve(version.getKey())).resolve("Mine.java");
      Files.writeString(source, version.getValue());
      assertThat(
              ToolProvider.getSystemJavaCompiler()
                  .run(
                      null,
                      null,
                      null,
                      "-proc:none",
                      "-cp",
                      System.getProperty("topbench.jar"),
                      source.toString()))
          .isZero();
    }
  }

  private ProcessBuilder bench(String options) throws IOException {
    Files.writeString(folder.resolve("one.txt"), "n 3\nm 1\ntmax 9\n0 0 0\n1 1 1\n1 0 0\n");
    List<String> jvm =
        List.of("-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
    ProcessBuilder builder =
        Cli.jar(jvm, (Object[]) ("bench --instances one.txt --out out " + options).split(" "));
    builder.environment().put("TOPBENCH_CLASSPATH", classes.resolve("new").toString());
    return builder.directory(folder.toFile());
  }

  private void assertNothingIsLeft() {
    assertThat(
            ProcessHandle.allProcesses()
                .filter(each -> each.info().commandLine().orElse("").contains(folder.toString())))
        .isEmpty();
    assertThat(folder.resolve("tmp")).isDirectoryNotContaining("glob:**/topbench-*");
  }

  private static JsonObject comparison(Cli result) {
    return JsonParser.parseString(result.out())
        .getAsJsonObject()
        .getAsJsonArray("comparisons")
        .get(0)
        .getAsJsonObject();
  }

  @Test
  void aSlowerVersionOfAClassFailsAndItsOtherPlansAreNamed() throws Exception {
    Files.createSymbolicLink(folder.resolve("old"), classes.resolve("old"));
    Cli result =
        Cli.finish(bench("--algorithm class:Mine --against old --max-time 240 --json" + SHORT));

    assertThat(result.exitCode()).as(result.err()).isOne();
    assertThat(comparison(result).get("verdict").getAsString()).isEqualTo("slower");
    assertThat(comparison(result).get("high").getAsDouble()).isLessThan(1);
    assertThat(result.err()).contains("different plans", "Is this build faster than old? Slower");
    assertThat(folder.resolve("out/report.md"))
        .content()
        .contains("JAVA_OPTS='-Djava.io.tmpdir", "the Serial collector");
    assertNothingIsLeft();
  }

  @Test
  void aRefIsBuiltOnceOutsideTheWorkTreeAndADoubtFailsOnlyIfStrict() throws Exception {
    assumeTrue(Files.exists(Path.of("../.git")), "this is no checkout");
    Path maven = Files.createDirectory(folder.resolve("bin")).resolve("mvn");
    Files.writeString(
        maven,
        """
        #!/bin/sh
        tree=$(dirname "$4")
        echo "$tree" >>'%s'
        test -f "$tree/solver/pom.xml" && mkdir "$tree/bench/target" && cp '%s' "$tree/bench/target/topbench.jar"
        """
            .formatted(folder.resolve("builds"), System.getProperty("topbench.jar")));
    assertThat(maven.toFile().setExecutable(true)).isTrue();
    for (String strict : List.of("", " --strict")) {
      ProcessBuilder builder =
          bench(
              "--suite construction --variant list --against HEAD --json"
                  + strict
                  + SHORT
                  + " -f 1");
      builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
      builder
          .environment()
          .merge("PATH", maven.getParent().toString(), (path, bin) -> bin + ":" + path);
      Cli result = Cli.finish(builder);

      assertThat(result.exitCode()).as(result.err()).isEqualTo(strict.isEmpty() ? 0 : 1);
      assertThat(comparison(result).get("verdict").getAsString()).isEqualTo("undecided");
      assertThat(comparison(result).get("same_plans").getAsBoolean()).isTrue();
    }
    assertThat(Files.readAllLines(folder.resolve("builds")))
        .singleElement()
        .asString()
        .startsWith(folder.resolve("tmp").toString());
  }

  @ParameterizedTest
  @CsvSource({"exit, exit code 9", "throw, out of ideas", "hang, it hangs"})
  void aSideThatFailsEndsBothWithTheCause(String fault, String cause) throws Exception {
    String good = " --jvm good=";
    String bad = " --jvm bad=-Dfault=" + fault;
    // The side that hangs is waited for first, so that the short limit never meets the other.
    String sides = fault.equals("hang") ? bad + good + SHORT + " -to 2s" : good + bad + SHORT;
    Cli result = Cli.finish(bench("--algorithm class:Mine" + sides));
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("(bad)", cause).doesNotContain("\tat ");
    assertNothingIsLeft();
  }

  @Test
  void anInterruptKeepsTheFinishedPairs() throws Exception {
    Path err = folder.resolve("err.txt");
    Process process =
        bench("--algorithm class:Mine --jvm a= --jvm g1=-XX:+UseG1GC" + SHORT + " -f 1000")
            .redirectError(err.toFile())
            .start();
    while (process.isAlive() && !Files.exists(folder.resolve("out/jmh.json"))) {
      Thread.sleep(50);
    }
    process.destroy();
    process.waitFor();

    assertThat(err).content().contains("Stopped by Ctrl-C", "The finished forks are kept");
    assertNothingIsLeft();
    assertThat(Cli.run("report", folder.resolve("out")).out()).contains("Is g1 faster than a?");
    assertThat(folder.resolve("out/report.md"))
        .content()
        .contains("The side g1 ran", "the G1 collector");
  }
}
