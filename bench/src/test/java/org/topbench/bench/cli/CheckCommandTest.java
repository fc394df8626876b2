package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  private static final String INSTANCE = "n 4\nm 1\ntmax 10\n0 0 0\n3 4 7\n-3 -4 9\n0 0 0\n";
  private static final String OPLIB =
      "DIMENSION: 2\nCOST_LIMIT: 10\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n"
          + "NODE_SCORE_SECTION\n1 2\n2 7\n";

  @TempDir Path folder;

  private Cli check(String instance, String solution) throws IOException {
    return Cli.run(
        "check",
        Files.writeString(folder.resolve("instance"), instance),
        Files.writeString(folder.resolve("solution"), solution));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'reward':7,'routes':[[0,1,3],[]]} | 0 | feasible: reward 7, 1 route, cost 10",
        "{'routes':[]} | 0 | feasible: reward 0",
        "{'reward':8,'routes':[[0,1,3]]} | 1 | gives the reward as 8, but it is 7",
        "{'rewards':'paper','expected_reward':8,'routes':[[0,1,3]]} | 1 | expected reward as 8, but it is 7.1166",
        "{'rewards':'class:Any','expected_reward':8,'routes':[[0,1,3]]} | 0 | is not checked",
        "{'routes':[[0,1,2,3]]} | 1 | more than tmax",
        "{'routes':[[0,1,3],[0,2,3]]} | 1 | 2 routes for 1 vehicle",
        "{'routes':[[0,1,1,3]]} | 1 | already visited",
        "{'routes':[[0,99,3]]} | 1 | not a customer",
        "{'routes':[[0,1.5,3]]} | 2 | line 1: expected an object",
        "{'routes':[[0,1 | 2 | cut short",
        "{'reward':7} | 2 | no \"routes\"",
        "0 1 3 | 2 | expected the JSON"
      })
  void theExitCodeTellsAWrongPlanFromAnUnreadableOne(String json, int code, String message)
      throws IOException {
    Cli run = check(INSTANCE, json.replace('\'', '"'));
    assertThat(run.out() + run.err()).contains(message);
    assertThat(run.exitCode()).isEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource({
    "9, 10, 2, 0, reward 9",
    "7, 10, 2, 1, reward as 7",
    "9, 5, 2, 1, cost as 5",
    "9, 10, 3, 1, visits node 3"
  })
  void anOplibTourIsNumberedFromOneAndScoresItsDepot(
      int score, int cost, int node, int code, String message) throws IOException {
    Cli run =
        check(
            OPLIB,
            "ROUTE_SCORE : %s\nROUTE_COST : %s\nNODE_SEQUENCE_SECTION\n1\n%s\n-1\n"
                .formatted(score, cost, node));
    assertThat(run.out()).contains(message);
    assertThat(run.exitCode()).isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"static", "paper", "time-decay", "position-decay", "per-customer"})
  void whatSolvePrintsPasses(String rewards) throws IOException {
    Cli solved =
        Cli.run("solve", "uniform-050", "--algorithm", "greedy", "--rewards", rewards, "--json");
    Cli checked =
        Cli.run(
            "check", "uniform-050", Files.writeString(folder.resolve("plan.json"), solved.out()));
    assertThat(checked.err()).isEmpty();
    assertThat(checked.out()).startsWith("feasible");
  }
}
