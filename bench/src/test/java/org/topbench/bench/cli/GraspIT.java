package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the example of docs/your-algorithm.md from the jar. */
class GraspIT {
  private static final Path SOURCE = Path.of("..", "docs", "examples", "algorithm", "Grasp.java");

  @TempDir Path root;

  /** Compiles the example into a folder's classes. */
  static void compile(Path source, Path folder) {
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-Xlint:all,-path",
                    "-Werror",
                    "-cp",
                    System.getProperty("topbench.jar"),
                    "-d",
                    folder.resolve("classes").toString(),
                    source.toString()))
        .isZero();
  }

  static void compile(Path folder) {
    compile(SOURCE, folder);
  }

  private Cli run(String words) throws IOException, InterruptedException {
    ProcessBuilder command = Cli.jar(List.of(), (Object[]) words.split(" "));
    command.environment().put("TOPBENCH_CLASSPATH", "classes");
    return Cli.finish(command.directory(root.toFile()));
  }

  @Test
  void itsPlansCheckAndAChangedClassDoesNotJoinThem() throws Exception {
    assertThat(Files.readAllLines(SOURCE)).hasSizeLessThan(100);
    compile(root);
    String sweep =
        "sweep --instances uniform-020,grid-020 --algorithm class:Grasp --greed 0.2,0.6 --iterations 20 --warm-up 0 --no-report --out a --seeds ";
    assertThat(run(sweep + 2).exitCode()).isZero();
    assertThat(Rows.of(root.resolve("a")))
        .hasSize(8)
        .allMatch(run -> run.gapPercent().orElseThrow() < 25);
    assertThat(Cli.run("check", root.resolve("a")).out()).startsWith("feasible").contains("8 runs");

    compile(
        Files.writeString(
            root.resolve("Grasp.java"), Files.readString(SOURCE).replace("1e-9", "1e-3")),
        root);
    Cli changed = run(sweep + 3);
    assertThat(changed.exitCode()).isEqualTo(2);
    assertThat(changed.err()).contains("Grasp", "--accept-changed-code");
  }

  @Test
  void jmhMeasuresItInAFork() throws Exception {
    compile(root);
    Cli bench =
        run(
            "bench --suite solve --algorithm class:Grasp --instances uniform-020 --out b -- -f 1 -wi 0 -i 1 -r 50ms");
    assertThat(bench.out()).as(bench.err()).containsPattern("class:Grasp.* [1-9][\\d,.]* ops/s");
  }
}
