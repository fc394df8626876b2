package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.instances.catalogue.Library;
import org.topbench.instances.formats.ReadOptions;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.rewards.RewardModels;

class PaperInstancesTest {
  private static final int SEEDS = 10;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void brLhBeatsBrHInExpectedRewardAtEqualIterations(boolean polish) {
    String data = System.getenv().getOrDefault("TOPBENCH_DATA", "");
    assumeFalse(data.isEmpty(), "TOPBENCH_DATA does not name the public instances");
    List<Problem> problems =
        new Library(Path.of("..").resolve(data), ReadOptions.NONE).all("paper");
    PairedComparison lead =
        PairedComparison.of(means("br-lh", polish, problems), means("br-h", polish, problems));
    assertThat(lead.difference().low()).isPositive();
  }

  private static double[] means(String algorithm, boolean polish, List<Problem> problems) {
    Solver solver =
        Solver.of(algorithm)
            .with("polish", polish)
            .rewards(RewardModels.parse("paper").orElseThrow())
            .budget(Budget.ofIterations(1000));
    return problems.stream()
        .mapToDouble(
            problem ->
                LongStream.rangeClosed(1, SEEDS)
                    .mapToDouble(
                        seed ->
                            solver
                                .seed(seed)
                                .solve(problem.instance())
                                .expectedReward()
                                .orElseThrow())
                    .average()
                    .orElseThrow())
        .toArray();
  }
}
