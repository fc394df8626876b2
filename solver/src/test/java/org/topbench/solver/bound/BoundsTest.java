package org.topbench.solver.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.exact.BruteForce;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Rule;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.model.UpperBound;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.savings.SampleInstances;

class BoundsTest {
  private static Instance sample(long seed) {
    return seed % 3 == 0 ? SampleInstances.awkward(seed, 7) : SampleInstances.underRules(seed, 6);
  }

  /** Its clock runs out after so many readings, so that it stops at any point and repeatably. */
  private static UpperBound bound(Instance instance, int readings) {
    Network network = new Network(instance);
    AtomicInteger left = new AtomicInteger(readings);
    return Bounds.of(network, new Plan(network), left::getAndDecrement);
  }

  @Property(tries = 400, seed = "1")
  void isNeverBelowBruteForceWheneverItIsStopped(
      @ForAll long seed, @ForAll @IntRange(max = 300) int readings) {
    Instance instance = sample(seed);

    assertThat(bound(instance, readings).value())
        .isGreaterThanOrEqualTo(BruteForce.optimum(instance) - 1e-9);
  }

  @Test
  void givenTimeItIsValidAndMostlyTightWithoutAPlanToStartFrom() {
    int tight = 0;
    int solvable = 0;
    for (long seed = 0; seed < Integer.getInteger("topbench.bound.trials", 300); seed++) {
      Instance instance = sample(new Random(seed).nextLong());
      double optimum = BruteForce.optimum(instance);
      if (optimum > 0) {
        double bound = bound(instance, 20_000).value();
        assertThat(bound).as("seed %s", seed).isGreaterThanOrEqualTo(optimum - 1e-9);
        solvable++;
        tight += bound < 1.001 * optimum ? 1 : 0;
      }
    }
    assertThat(tight).isGreaterThan(solvable * 3 / 4);
  }

  @Property(tries = 12, seed = "2")
  void holdsExactsOptimumWhereRoutesAreLongEnoughForCycles(
      @ForAll @IntRange(min = 14, max = 20) int nodes,
      @ForAll @IntRange(min = 1, max = 3) int vehicles,
      @ForAll @IntRange(min = 120, max = 220) int tmax) {
    Instance instance = SampleInstances.inSquare(nodes, vehicles, vehicles, tmax);
    double optimum = Solver.of("exact").solve(instance).reward();

    assertThat(bound(instance, 20_000).value()).isBetween(optimum, 1.15 * optimum);
  }

  @Property(tries = 60, seed = "3")
  void aSmallInstanceGetsItsOptimumWhateverThePlan(@ForAll long seed) {
    Instance instance = SampleInstances.awkward(seed, 7);
    Result result = Solver.of("greedy").bound(60).solve(instance);

    assertThat(result.upperBound().orElseThrow().value())
        .isCloseTo(BruteForce.optimum(instance), within(1e-9));
    assertThat(result.provenOptimal())
        .isEqualTo(result.upperBound().orElseThrow().value() == result.reward());
  }

  @Test
  void onlyWholeRewardsAreRoundedDown() {
    TravelTimes times = TravelTimes.euclidean(new double[] {0, 1, -1, 0}, new double[4]);

    assertThat(
            new RewardStep(new Network(Instance.of(times, new double[] {0, 4, 6, 0}, 1, 2)))
                .roundDown(7.9))
        .isEqualTo(6);
    assertThat(
            new RewardStep(new Network(Instance.of(times, new double[] {0, 4, 6.5, 0}, 1, 2)))
                .roundDown(7.9))
        .isEqualTo(7.9);
  }

  @Test
  void aLargeInstanceGetsTheKnapsackWhichNamesEveryRuleAsRelaxed() {
    Instance instance = SampleInstances.withAllRules(1500);
    Result result = Solver.of("lns").budget(Budget.ofIterations(2000)).bound(60).solve(instance);
    UpperBound bound = result.upperBound().orElseThrow();

    assertThat(bound.value()).isGreaterThan(result.reward());
    assertThat(bound.relaxed()).containsExactly(Rule.values());
  }

  @Test
  void exactGivesABoundWhenItIsStoppedBeforeItsProof() {
    Instance instance = SampleInstances.inSquare(60, 0, 2, 200);
    Result stopped = Solver.of("exact").cancelWhen(() -> true).solve(instance);

    assertThat(stopped.provenOptimal()).isFalse();
    assertThat(stopped.upperBound().orElseThrow().value())
        .isGreaterThanOrEqualTo(
            Solver.of("lns").budget(Budget.ofIterations(5000)).solve(instance).reward());
  }

  @Test
  void aBlackBoxIsRefusedWithTheReason() {
    Solver solver = Solver.of("lns").bound(1).rewards(RewardModels.parse("paper").orElseThrow());

    assertThatThrownBy(() -> solver.solve(SampleInstances.awkward(1, 5)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("expected reward");
  }
}
