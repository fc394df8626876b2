package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/learning.md. */
class LearningExamplesIT {
  private static final Path EXAMPLES = Path.of("..", "docs", "examples");
  private static final String JAR = System.getProperty("topbench.jar");
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  @Test
  void ownRewardModelCompilesAndIsLearned(@TempDir Path classes) throws Exception {
    String source = EXAMPLES.resolve("rewards/LunchRush.java").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", JAR, "-d", classes.toString(), source))
        .isZero();
    ProcessBuilder command =
        new ProcessBuilder(
            JAVA, "-cp", JAR + File.pathSeparator + classes, Topbench.class.getName());
    command.command().addAll(List.of("solve", "uniform-030", "--rewards", "class:LunchRush"));
    command.command().addAll(List.of("--iterations", "2000"));
    Cli solve = Cli.finish(command);
    assertThat(solve.exitCode()).as(solve.err()).isZero();
    double expected = numberAfter("Expected reward ", solve.out());
    assertThat(expected).isGreaterThan(1.1 * numberAfter("uniform-030: reward ", solve.out()));
    assertThat(numberAfter("estimated reward of this plan: ", solve.out()))
        .isCloseTo(expected, withinPercentage(4));
  }

  @Test
  void theExampleLogIsWhatItsProgramMakes(@TempDir Path folder) throws Exception {
    Path history = EXAMPLES.resolve("history");
    Cli made =
        Cli.finish(
            new ProcessBuilder(
                JAVA, history.resolve("MakeLog.java").toString(), folder.toString()));
    assertThat(made.exitCode()).as(made.err()).isZero();
    for (String file : List.of("town.csv", "log.csv")) {
      assertThat(folder.resolve(file)).hasSameTextualContentAs(history.resolve(file));
    }
  }

  @Test
  void theExampleLogGivesAwayThePatternThatMadeIt() {
    Cli solve =
        Cli.run(
            "solve",
            EXAMPLES.resolve("history/town.csv"),
            "--vehicles=2",
            "--tmax=150",
            "--iterations=5000",
            "--history",
            EXAMPLES.resolve("history/log.csv"));
    assertThat(solve.exitCode()).as(solve.err()).isZero();
    double base = numberAfter("whose base reward is ", solve.out());
    assertThat(numberAfter("against the second: ", solve.out()) / base)
        .isCloseTo(0.15, within(0.06));
    assertThat(numberAfter("arrives later: ", solve.out()) / base).isCloseTo(-0.04, within(0.015));
  }

  private static double numberAfter(String words, String text) {
    Matcher number = Pattern.compile(Pattern.quote(words) + "([-+]?\\d+(\\.\\d+)?)").matcher(text);
    assertThat(number.find()).as(text).isTrue();
    return Double.parseDouble(number.group(1));
  }
}
