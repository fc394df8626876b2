package org.topbench.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.exact.BruteForce;
import org.topbench.solver.model.Call;
import org.topbench.solver.model.Feasibility;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Solution;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.model.Vehicle;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.savings.SampleInstances;

/** Every algorithm under time windows, mandatory stops, loads and unlike vehicles. */
class RulesTest {
  private static final int SEEDS = 250;
  private static final double[] OPTIMA =
      IntStream.range(0, SEEDS)
          .mapToDouble(seed -> BruteForce.optimum(SampleInstances.underRules(seed, 7)))
          .toArray();
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private static Solver solver(String words, long iterations) {
    String[] parts = words.split(" ", -1);
    Solver solver = Solver.of(parts[0]).budget(Budget.ofIterations(iterations));
    for (int at = 1; at < parts.length; at += 2) {
      solver.with(parts[at], parts[at + 1]);
    }
    return solver.has(Trait.LEARNING)
        ? solver.rewards(RewardModels.parse("time-decay:decay=0.1").orElseThrow())
        : solver;
  }

  /** The solver checks each result itself, so a broken rule would end the run. */
  @ParameterizedTest
  @CsvSource({
    "greedy, 0.7",
    "greedy polish true, 0.7",
    "br-h, 0.9",
    "br-h selection list, 0.9",
    "br-h preference accumulated polish true, 0.9",
    "br-h preference accumulated selection list, 0.9",
    "br-lh polish true, 0.9",
    "lns, 0.999",
    "lns-lh observations 20, 0.99",
    "exact, 1"
  })
  void comesNearBruteForceAndKnowsWhenThereIsNoPlan(String algorithm, double share) {
    double reached = 0;
    double possible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = SampleInstances.underRules(seed, 7);
      try {
        double reward =
            solver(algorithm, algorithm.startsWith("lns") ? 1500 : 100)
                .seed(seed)
                .solve(instance)
                .reward();
        assertThat(reward).as("seed " + seed).isLessThanOrEqualTo(OPTIMA[seed]);
        reached += reward;
      } catch (NoPlanException none) {
        assertThat(none.stops()).isNotEmpty().allMatch(instance::isMandatory);
        assertThat(none.proven() && OPTIMA[seed] != BruteForce.NO_PLAN)
            .as("a false proof, seed " + seed)
            .isFalse();
        assertThat(none.proven() || !algorithm.equals("exact")).isTrue();
      }
      possible += Math.max(0, OPTIMA[seed]);
    }
    assertThat(reached).isGreaterThanOrEqualTo(share * possible);
  }

  @ParameterizedTest
  @ValueSource(strings = {"br-h", "br-h preference accumulated", "br-lh", "lns", "lns-lh"})
  void givesTheSameRoutesOnAnyNumberOfThreadsAndReportsOnlySolutions(String algorithm) {
    Instance instance = SampleInstances.withAllRules(60);
    List<Double> heard = new ArrayList<>();
    Result alone =
        solver(algorithm, 3000)
            .onProgress((iterations, seconds, reward) -> heard.add(reward))
            .solve(instance);
    assertThat(solver(algorithm, 3000).threads(3).solve(instance).solution())
        .isEqualTo(alone.solution());
    assertThat(heard).allMatch(reward -> reward > 0 && reward < 1.2 * alone.reward());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"greedy polish true", "br-h preference accumulated", "br-lh", "lns", "lns-lh"})
  void keepsTheRulesWithoutAMatrix(String algorithm) {
    Instance instance = SampleInstances.withAllRules(600);
    Solution plan =
        solver(algorithm, algorithm.startsWith("lns") ? 2000 : 3).solve(instance).solution();
    assertThat(Feasibility.violation(instance, plan)).isEmpty();
  }

  private static Instance.Builder onLine() {
    return Instance.builder(
            TravelTimes.euclidean(new double[] {0, 5, -5, 1}, new double[4]),
            new double[] {0, 1, 8, 2},
            1,
            12)
        .end(0);
  }

  @Test
  void namesTheStopsThatExcludeEachOther() {
    assertThatThrownBy(() -> solver("lns", 200).solve(onLine().mandatory(1, 2, 3).build()))
        .isInstanceOfSatisfying(
            NoPlanException.class, none -> assertThat(none.stops()).containsExactly(1, 2))
        .hasMessageContaining("(proven)");
  }

  @Test
  void namesWhatKeepsAStopOutOfReach() {
    Instance instance =
        onLine()
            .mandatory(1, 3)
            .timeWindows(new double[4], new double[] {NEVER, 4, NEVER, NEVER})
            .demands(new double[] {0, 0, 0, 3})
            .capacity(2)
            .build();
    assertThatThrownBy(() -> solver("greedy", 1).solve(instance))
        .hasMessageContainingAll("(proven)", "node 1, it closes before", "node 3, its demand");
  }

  @Test
  void anEarlyVehicleWaitsAndThatCountsTowardTmax() {
    Instance instance =
        onLine()
            .timeWindows(new double[] {100, 107, 108, 0}, new double[] {NEVER, 107, NEVER, 101})
            .demands(new double[] {0, 2, 0, 3})
            .build();
    Solution plan = Solver.of("exact").solve(instance).solution();
    assertThat(plan.calls(instance, 0))
        .containsExactly(
            new Call(0, 100, 100, 0),
            new Call(3, 101, 101, 3),
            new Call(1, 105, 107, 5),
            new Call(0, 112, 112, 5));
    assertThat(plan.arrivals(instance, 0)).containsExactly(0, 1, 5, 12);
  }

  @Test
  void theCheckNamesTheStopThatBreaksARule() {
    Solution plan = new Solution(List.of(List.of(0, 3, 1, 0)));
    assertThat(
            Feasibility.violation(
                onLine()
                    .timeWindows(new double[4], new double[] {NEVER, 4.5, NEVER, NEVER})
                    .build(),
                plan))
        .hasValue("route 1 reaches node 1 at time 5, after it closes at time 4.5");
    assertThat(
            Feasibility.violation(
                onLine().demands(new double[] {0, 0.2, 0, 0.1}).capacity(0.29).build(), plan))
        .hasValue("route 1 has a load of 0.3 with node 1, more than the capacity 0.29");
    assertThat(
            Feasibility.violation(
                onLine().demands(new double[] {0, 0.2, 0, 0.1}).capacity(0.3).build(), plan))
        .isEmpty();
    assertThat(Feasibility.violation(onLine().mandatory(2, 3).build(), plan))
        .hasValue("no route visits the mandatory node 2");
  }

  @Test
  void eachRouteNeedsAVehicleOfItsOwn() {
    Instance line = onLine().build();
    Instance instance =
        Instance.builder(line.times(), new double[4], 2, 0)
            .fleet(
                List.of(
                    new Vehicle(0, OptionalInt.of(0), 10, NEVER),
                    new Vehicle(0, OptionalInt.of(0), 2, NEVER)))
            .build();
    Solution plan = new Solution(List.of(List.of(0, 3, 0), List.of(0, 1, 0)));
    assertThat(plan.vehicles(instance)).containsExactly(1, 0);
    assertThat(Feasibility.violation(instance, plan)).isEmpty();
    assertThat(Feasibility.violation(instance, plan, List.of(0, 1)))
        .get()
        .asString()
        .startsWith("route 2, on vehicle 1, takes 10");
    assertThat(
            Feasibility.violation(
                instance, new Solution(List.of(List.of(0, 2, 0), List.of(0, 1, 0)))))
        .get()
        .asString()
        .startsWith("route 2 has no vehicle");
  }
}
