package org.topbench.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Feasibility;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.savings.SampleInstances;

/** What every registered algorithm promises. */
class AlgorithmContractTest {
  private static final Instance MEDIUM = SampleInstances.inSquare(70, 0, 3, 150);
  private static final double[] LINE = {0, 3, 4, 10};

  static Stream<String> all() {
    return Solver.algorithms().stream();
  }

  static Stream<String> iterative() {
    return all().filter(name -> Solver.of(name).has(Trait.ITERATIVE));
  }

  private static Solver solver(String name, long iterations) {
    Solver solver = Solver.of(name).budget(Budget.ofIterations(iterations));
    if (solver.has(Trait.LEARNING)) {
      solver.rewards(RewardModels.parse("paper").orElseThrow());
    }
    return solver;
  }

  private static Instance onLine(double[] rewards, double tmax) {
    return Instance.of(TravelTimes.euclidean(LINE, new double[LINE.length]), rewards, 1, tmax);
  }

  @ParameterizedTest
  @MethodSource("all")
  void isFeasibleOnAwkwardInstances(String name) {
    for (int seed = 0; seed < 150; seed++) {
      Instance instance = SampleInstances.awkward(seed, 10);
      Result result = solver(name, 300).seed(seed).solve(instance);
      assertThat(Feasibility.violation(instance, result.solution())).isEmpty();
      assertThat(result.solution().routes())
          .allMatch(route -> route.stream().anyMatch(instance::isCustomer));
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void takesARouteOfExactlyTmax(String name) {
    Result result = solver(name, 300).solve(onLine(new double[] {0, 2, 5, 0}, 10));
    assertThat(result.solution().routes()).containsExactly(List.of(0, 1, 2, 3));
    assertThat(result.reward()).isEqualTo(7);
  }

  @ParameterizedTest
  @MethodSource("all")
  void returnsNoRouteWhenNoCustomerIsReachable(String name) {
    Result result = solver(name, 300).solve(onLine(new double[] {0, 2, 5, 0}, 9.999));
    assertThat(result.solution().routes()).isEmpty();
    assertThat(result.reward()).isZero();
  }

  @ParameterizedTest
  @MethodSource("all")
  void copesWithRewardsThatAreAllZero(String name) {
    assertThat(solver(name, 300).solve(onLine(new double[4], 10)).reward()).isZero();
  }

  @ParameterizedTest
  @MethodSource("iterative")
  void givesTheSameRoutesOnAnyNumberOfThreads(String name) {
    Result alone = solver(name, 4000).seed(3).solve(MEDIUM);
    for (int threads : new int[] {1, 2, 5}) {
      assertThat(solver(name, 4000).seed(3).threads(threads).solve(MEDIUM).solution())
          .isEqualTo(alone.solution());
    }
  }

  @ParameterizedTest
  @MethodSource("iterative")
  void servesSeveralBudgetsAsSeparateRunsWould(String name) {
    List<Budget> budgets = Stream.of(1L, 77L, 1234L, 10L).map(Budget::ofIterations).toList();
    List<Result> together = solver(name, 1).solveEach(MEDIUM, budgets);
    for (int k = 0; k < budgets.size(); k++) {
      long iterations = budgets.get(k).iterations();
      assertThat(together.get(k).iterations()).isEqualTo(iterations);
      assertThat(together.get(k).solution())
          .isEqualTo(solver(name, iterations).solve(MEDIUM).solution());
    }
  }

  @ParameterizedTest
  @MethodSource("iterative")
  void reportsItsFirstPlanAndStopsWithAPlanWhenCancelled(String name) {
    List<Double> heard = new ArrayList<>();
    Result result =
        solver(name, 1_000_000_000_000L)
            .onProgress((iterations, seconds, reward) -> heard.add(reward))
            .cancelWhen(() -> !heard.isEmpty())
            .solve(MEDIUM);
    assertThat(heard).isNotEmpty();
    assertThat(result.reward()).isPositive();
  }

  @ParameterizedTest
  @MethodSource("iterative")
  void returnsAPlanFromTheShortestTime(String name) {
    assertThat(solver(name, 1).budget(Budget.ofSeconds(1e-9)).solve(MEDIUM).reward()).isPositive();
  }

  @ParameterizedTest
  @MethodSource("all")
  void progressIsInTheRunsOwnMeasureAndEndsAtItsPlan(String name) {
    Instance instance = SampleInstances.inSquare(14, 0, 2, 150);
    for (String rewards : List.of("static", "time-decay", "paper")) {
      List<Double> heard = new ArrayList<>();
      Solver solver = Solver.of(name).budget(Budget.ofIterations(2000));
      RewardModels.parse(rewards).ifPresent(solver::rewards);
      Result result =
          solver.onProgress((iterations, seconds, reward) -> heard.add(reward)).solve(instance);
      Result optimum =
          RewardModels.parse(rewards)
              .map(Solver.of("exact")::rewards)
              .orElse(Solver.of("exact"))
              .solve(instance);

      assertThat(heard.get(heard.size() - 1))
          .isCloseTo(result.expectedReward().orElse(result.reward()), within(1e-9));
      assertThat(heard)
          .allMatch(reward -> reward <= optimum.expectedReward().orElse(optimum.reward()) + 1e-9);
      if (rewards.equals("static")) {
        assertThat(heard).isSorted();
      }
    }
  }
}
