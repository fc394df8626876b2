package org.topbench.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Feasibility;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;
import org.topbench.solver.savings.SampleInstances;

class ExactTest {
  /** Depends on everything that it may, is not monotone in any of it, and can be negative. */
  private static final VisitValues ERRATIC =
      (node, position, size, arrival) -> 1 + 3 * Math.sin(node + 2 * position + 3 * size + arrival);

  @Property(tries = 300, seed = "2")
  void findsTheStaticOptimumOfBruteForce(@ForAll long seed) {
    Instance instance = SampleInstances.awkward(seed, 7);
    double optimum =
        BruteForce.optimum(instance, (node, position, size, arrival) -> instance.reward(node));

    Result result = Solver.of("exact").solve(instance);

    assertThat(result.provenOptimal()).isTrue();
    assertThat(result.reward()).isCloseTo(optimum, within(1e-9));
    assertThat(proveFromNothing(new Network(instance), Optional.empty()))
        .isCloseTo(optimum, within(1e-9));
  }

  @Property(tries = 300, seed = "3")
  void findsTheOptimumOfBruteForceUnderAnyValues(@ForAll long seed) {
    Instance instance = SampleInstances.awkward(seed, 7);
    Network network = new Network(instance);
    VisitValues values =
        (customer, position, size, arrival) ->
            ERRATIC.of(network.node(customer), position, size, arrival);
    assertThat(proveFromNothing(network, Optional.of(values)))
        .isCloseTo(BruteForce.optimum(instance, ERRATIC), within(1e-9));
  }

  @Property(tries = 600, seed = "4")
  void findsTheOptimumOfBruteForceUnderEveryRule(@ForAll long seed, @ForAll boolean erratic) {
    Instance instance = SampleInstances.underRules(seed, 6);
    Network network = new Network(instance);
    double optimum = erratic ? BruteForce.optimum(instance, ERRATIC) : BruteForce.optimum(instance);
    Proof proof =
        new Proof(
            network,
            Optional.<VisitValues>of(
                    (customer, position, size, arrival) ->
                        ERRATIC.of(network.node(customer), position, size, arrival))
                .filter(any -> erratic),
            new StepCounter(() -> false));
    Plan plan = new Plan(network);
    assertThat(proof.optimise(plan)).isTrue();
    Optional<String> violation = Feasibility.violation(instance, network.solution(plan));
    if (optimum == BruteForce.NO_PLAN) {
      assertThat(violation).get().asString().startsWith("no route visits the mandatory");
    } else {
      assertThat(violation).isEmpty();
      assertThat(proof.value(plan)).isCloseTo(optimum, within(1e-9));
    }
  }

  @Test
  void refusesMoreCustomersThanItCanNumber() {
    assertThatThrownBy(() -> Solver.of("exact").solve(SampleInstances.inSquare(66, 0, 2, 500)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("at most 64 reachable customers, and this instance has 65");
  }

  @Test
  void turnsToTheBoundWhenItsMemoryIsSpent() {
    Result result =
        Solver.of("exact")
            .budget(Budget.ofSeconds(1e6))
            .solve(SampleInstances.inSquare(40, 0, 1, 400));
    assertThat(result.upperBound().orElseThrow().value())
        .isBetween(result.reward(), 1.02 * result.reward());
  }

  @Test
  void returnsAnUnprovenPlanWhenCancelled() {
    AtomicInteger polls = new AtomicInteger();
    Result result =
        Solver.of("exact")
            .cancelWhen(() -> polls.incrementAndGet() > 3)
            .solve(SampleInstances.inSquare(14, 0, 1, 200));
    assertThat(result.provenOptimal()).isFalse();
    assertThat(result.reward()).isPositive();
  }

  /** Without the heuristic's start, which would hide most faults of the proof. */
  private static double proveFromNothing(Network network, Optional<VisitValues> values) {
    Proof proof = new Proof(network, values, new StepCounter(() -> false));
    Plan plan = new Plan(network);
    assertThat(proof.optimise(plan)).isTrue();
    assertThat(Feasibility.violation(network.instance(), network.solution(plan))).isEmpty();
    return proof.value(plan);
  }
}
