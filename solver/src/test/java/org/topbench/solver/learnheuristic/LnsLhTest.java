package org.topbench.solver.learnheuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.learning.rewards.PooledLearner;
import org.topbench.solver.model.Feasibility;
import org.topbench.solver.model.Instance;
import org.topbench.solver.rewards.RewardModel;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.rewards.Visit;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.savings.SampleInstances;

class LnsLhTest {
  private static final Instance VILLAGE = SampleInstances.inSquare(16, 0, 2, 170);
  private static final Instance TOWN = SampleInstances.inSquare(50, 0, 3, 180);

  private static Solver solver(String algorithm, String rewards) {
    return Solver.of(algorithm)
        .rewards(RewardModels.parse(rewards).orElseThrow())
        .budget(Budget.ofIterations(4000));
  }

  private static double overSeeds(Solver solver, Instance instance) {
    return LongStream.rangeClosed(1, 3)
            .mapToDouble(seed -> solver.seed(seed).solve(instance).expectedReward().orElseThrow())
            .sum()
        / 3;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"paper", "paper-absolute", "position-decay", "time-decay", "per-customer"})
  void itComesCloseToTheProvenOptimumUnderEachBlackBox(String rewards) {
    Result exact = solver("exact", rewards).budget(Budget.ofSeconds(600)).solve(VILLAGE);
    double optimum = exact.expectedReward().orElseThrow();
    assertThat(exact.provenOptimal()).isTrue();
    assertThat(overSeeds(solver("lns-lh", rewards), VILLAGE))
        .isBetween(0.995 * optimum, optimum + 1e-9);
  }

  @Test
  void thirtyPooledObservationsOutdoTenTimesAsManyMeansAndMereRanking() {
    Solver solver = solver("lns-lh", "position-decay:decay=0.1").with("observations", 30);
    double pooled = overSeeds(solver, TOWN);
    assertThat(pooled).isGreaterThan(overSeeds(solver.with("estimates", "rank"), TOWN));
    solver.with("estimates", "steer").with("learner", "mean").with("observations", 300);
    assertThat(pooled).isGreaterThan(overSeeds(solver, TOWN));
  }

  @Test
  void withNothingToLearnFromItIsLns() {
    Budget budget = Budget.ofIterations(2000);
    assertThat(Solver.of("lns-lh").budget(budget).solve(TOWN).solution())
        .isEqualTo(Solver.of("lns").budget(budget).solve(TOWN).solution());
  }

  @Test
  void itFindsRewardsOfWhichTheBaseRewardsShowNothing() {
    Instance blank =
        Instance.builder(VILLAGE.times(), new double[VILLAGE.size()], 2, 170).end(0).build();
    RewardModel hidden =
        new RewardModel() {
          @Override
          public double sample(Visit visit, RandomGenerator random) {
            return expected(visit) + random.nextGaussian();
          }

          @Override
          public double expected(Visit visit) {
            return VILLAGE.reward(visit.customer());
          }
        };
    assertThat(overSeeds(solver("lns-lh", "paper").rewards(hidden), blank))
        .isGreaterThan(0.99 * Solver.of("exact").solve(VILLAGE).reward());
  }

  @Test
  void everyExploredPlanIsFeasibleOnAwkwardInstances() {
    for (long seed = 0; seed < 500; seed++) {
      Instance instance = SampleInstances.awkward(seed, 12);
      Network network = new Network(instance);
      PooledLearner learner = new PooledLearner(new double[network.customers()], instance.tmax());
      Explorer explorer = new Explorer(network, learner, seed);
      Plan plan = new Plan(network);
      for (int step = 0; step < 20; step++) {
        plan.copyFrom(explorer.vary(plan));
        assertThat(Feasibility.violation(instance, network.solution(plan))).isEmpty();
      }
    }
  }
}
