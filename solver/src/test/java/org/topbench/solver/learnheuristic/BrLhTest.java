package org.topbench.solver.learnheuristic;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.rewards.RewardModel;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.rewards.Visit;
import org.topbench.solver.savings.SampleInstances;

class BrLhTest {
  private static final Instance TOWN = SampleInstances.inSquare(50, 0, 3, 180);

  private static Solver solver(String algorithm, String rewards) {
    return Solver.of(algorithm)
        .rewards(RewardModels.parse(rewards).orElseThrow())
        .budget(Budget.ofIterations(1000));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mean", "pooled"})
  void aResumedRunEqualsSeparateRuns(String learner) {
    Solver solver = solver("br-lh", "per-customer").with("learner", learner);
    List<Budget> budgets = LongStream.of(1, 7, 50, 333).mapToObj(Budget::ofIterations).toList();
    List<Result> resumed = solver.solveEach(TOWN, budgets);
    for (int k = 0; k < budgets.size(); k++) {
      Result separate = solver.budget(budgets.get(k)).solve(TOWN);
      assertThat(resumed.get(k).solution()).isEqualTo(separate.solution());
      assertThat(resumed.get(k).learned()).isEqualTo(separate.learned());
      assertThat(separate.learned().orElseThrow().observations())
          .isEqualTo(budgets.get(k).iterations());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mean", "pooled"})
  void onRewardsThatNeverVaryItIsBrH(String learner) {
    String constant = "time-decay:decay=0:noise=0";
    assertThat(solver("br-lh", constant).with("learner", learner).solve(TOWN).solution())
        .isEqualTo(solver("br-h", constant).solve(TOWN).solution());
  }

  @Test
  void whereBaseRewardsMisleadSteeringGainsFarMoreThanRanking() {
    RewardModel inverted =
        new RewardModel() {
          @Override
          public double sample(Visit visit, RandomGenerator random) {
            return expected(visit) + random.nextGaussian();
          }

          @Override
          public double expected(Visit visit) {
            return 30 - visit.baseReward();
          }
        };
    Solver learning = solver("br-lh", "paper").rewards(inverted).with("alpha", 0.3);
    double steered = overSeeds(learning);
    double ranked = overSeeds(learning.with("estimates", "rank"));
    double blind = overSeeds(solver("br-h", "paper").rewards(inverted).with("alpha", 0.3));
    assertThat(steered).isGreaterThan(1.05 * ranked);
    assertThat(ranked).isGreaterThan(blind);
  }

  private static double overSeeds(Solver solver) {
    return LongStream.range(0, 5)
        .mapToDouble(seed -> solver.seed(seed).solve(TOWN).expectedReward().orElseThrow())
        .sum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mean", "pooled"})
  void iterationsAllocateNothing(String learner) {
    Solver solver = solver("br-lh", "paper").with("learner", learner);
    allocated(solver, 100);
    // Final plans differ a little in size, but one object an iteration would be 320 kB.
    assertThat(allocated(solver, 20_100) - allocated(solver, 100)).isLessThan(40_000);
  }

  private static long allocated(Solver solver, long iterations) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    solver.budget(Budget.ofIterations(iterations)).solve(TOWN);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
