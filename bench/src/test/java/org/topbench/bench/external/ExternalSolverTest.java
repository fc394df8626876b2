package org.topbench.bench.external;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topbench.bench.experiment.Attempt;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;

@EnabledOnOs(OS.LINUX)
@Timeout(60)
class ExternalSolverTest {
  /** Customer 1 lies on the way, and customer 2 is out of reach. */
  private static final Instance INSTANCE =
      Instance.of(
          TravelTimes.euclidean(new double[] {0, 1, 50, 2}, new double[4]),
          new double[] {0, 5, 9, 0},
          1,
          10);

  @TempDir Path folder;

  private Attempt run(String script, double timeout) throws Exception {
    Path file = Files.writeString(folder.resolve("my solver.sh"), script);
    return ExternalSolver.parse("mine=sh '" + file + "' {instance} {seed} {time}")
        .withTimeout(timeout)
        .solve(INSTANCE, folder.resolve("in stance"), Map.of(), 7, Budget.ofSeconds(0.5));
  }

  @Test
  void takesTheLastAnswerAmongLogLinesAndScoresItItself() throws Exception {
    Attempt answer =
        run(
            """
            cat
            echo '{not json'; echo '{"routes": []}'
            printf '{\\n "reward": 999, "seconds": 1e9, "iterations": %s,\\n' "$2"
            echo ' "routes": [[0, 1.0, 3], []]}'; echo '{"log": 1}'; echo done
            """,
            30);
    assertThat(answer.failure()).isEmpty();
    assertThat(answer.solution().routes()).containsExactly(List.of(0, 1, 3));
    assertThat(answer.solution().reward(INSTANCE)).isEqualTo(5);
    assertThat(answer.iterations()).isEqualTo(7);
    assertThat(answer.seconds()).isLessThan(60);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "echo '{\"routes\": []}'; exit 3 # exited with code 3",
        "true # printed no JSON",
        "echo '{\"routes\": [[0, 1' # printed no JSON",
        "printf '{\"routes\":'; head -c 99999 /dev/zero | tr '\\0' '[' # printed no JSON",
        "echo '{\"routes\": [[0, 2, 3]]}' # more than tmax",
        "echo '{\"routes\": [[0, 1, 1, 3]]}' # already visited",
        "echo '{\"routes\": [[0, 77, 3]]}' # not a customer",
        "echo '{\"routes\": [[0, 1.5, 3]]}' # whole numbers",
        "echo '{\"routes\": [[0, 4294967297, 3]]}' # whole numbers",
        "echo '{\"routes\": null}' # whole numbers",
        "yes # more than 64 MB"
      })
  void aBadRunFailsWithItsCauseCommandAndErrorOutput(String script, String cause) throws Exception {
    Attempt answer = run("echo oh no >&2\n" + script, 50);
    assertThat(answer.solution().routes()).isEmpty();
    assertThat(answer.failure().orElseThrow())
        .contains(cause, "in stance' 7 0.5", "error output: oh no")
        .hasSizeLessThan(3000);
  }

  @Test
  void aMissingProgramIsAFailedRun() throws Exception {
    ExternalSolver solver = ExternalSolver.parse("mine=" + folder.resolve("absent"));
    assertThat(
            solver
                .solve(INSTANCE, folder, Map.of(), 1, Budget.ofSeconds(1))
                .failure()
                .orElseThrow())
        .contains("did not start", "absent");
  }

  @Test
  void aHangEndsTheChildrenAndThoseWhoseParentHasGone() throws Exception {
    String script =
        "trap '' TERM; sleep 100 & a=$!; (sleep 100 & printf '%s\\n' $a $! > \"$1\"); wait";
    Path ids = Files.createFile(folder.resolve("in stance"));
    // A busy machine may end the script before it has started both, which would show nothing.
    for (double timeout = 0.5; Files.readAllLines(ids).size() < 2; timeout *= 2) {
      assertThat(run(script, timeout).failure().orElseThrow()).contains("timed out");
    }
    awaitEndOfListedProcesses(2);
  }

  @Test
  void aChildLeftBehindByASuccessIsEnded() throws Exception {
    assertThat(run("sleep 100 & echo $! > \"$1\"; echo '{\"routes\": []}'", 30).failure())
        .isEmpty();
    awaitEndOfListedProcesses(1);
  }

  /** A process that has ended has no command, even while nobody has collected its exit code. */
  private void awaitEndOfListedProcesses(int count) throws IOException, InterruptedException {
    List<String> ids = Files.readAllLines(folder.resolve("in stance"));
    assertThat(ids).hasSize(count);
    for (String id : ids) {
      while (ProcessHandle.of(Long.parseLong(id)).flatMap(p -> p.info().command()).isPresent()) {
        Thread.sleep(20);
      }
    }
  }
}
