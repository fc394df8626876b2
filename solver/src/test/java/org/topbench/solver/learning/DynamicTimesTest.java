package org.topbench.solver.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Rule;
import org.topbench.solver.model.Solution;
import org.topbench.solver.rewards.History;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.savings.SampleInstances;
import org.topbench.solver.times.Lateness;
import org.topbench.solver.times.TimeModel;
import org.topbench.solver.times.TimeModels;

/** Planning for times that are random, and learning them. */
class DynamicTimesTest {
  private static final Instance INSTANCE = SampleInstances.inSquare(50, 0, 2, 200);

  private static Solver solver(String algorithm, String times) {
    return Solver.of(algorithm)
        .budget(Budget.ofIterations(algorithm.startsWith("lns") ? 12_000 : 1500))
        .times(TimeModels.parse(times).orElseThrow())
        .draws(10_000);
  }

  private static double value(Solver solver) {
    return solver.solve(INSTANCE).expectedReward().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "lns, lognormal:c=0.75",
    "lns, rush-hour",
    "lns, per-zone",
    "br-h, lognormal:c=0.75",
    "br-h, rush-hour"
  })
  void learningComesNearTheOracleAndBeatsTheNominalPlan(String blind, String times) {
    String learning = blind.equals("lns") ? "lns-lh" : "br-lh";
    double oracle = value(solver(learning, times).with("learner", "oracle"));
    assertThat(oracle).isGreaterThan(1.05 * value(solver(blind, times)));
    assertThat(value(solver(learning, times).with("learner", "pooled").with("observations", 30)))
        .isGreaterThan(0.95 * oracle);
  }

  @Test
  void brLhBeatsEachInstancesBestSlackWhereZonesDiffer() {
    double ratios = 0;
    for (int nodes : new int[] {60, 65, 70, 75}) {
      Instance instance = SampleInstances.inSquare(nodes, 0, 3, 160);
      double best = 0;
      for (double slack : new double[] {0.06, 0.12, 0.18, 0.24}) {
        Solver blind = solver("br-h", "per-zone").with("slack", slack).draws(2000);
        best = Math.max(best, blind.solve(instance).expectedReward().orElseThrow());
      }
      Solver oracle =
          solver("br-lh", "per-zone").with("learner", "oracle").budget(Budget.ofIterations(6000));
      ratios += oracle.solve(instance).expectedReward().orElseThrow() / best;
    }
    assertThat(ratios / 4).isGreaterThan(1.05);
  }

  @ParameterizedTest
  @CsvSource({
    "lognormal:c=0.75, FORFEIT",
    "rush-hour:c=0.25, FORFEIT",
    "per-zone:c=0.25:service=0.5, KEEP"
  })
  void theForecastAgreesWithSimulation(String times, Lateness late) {
    for (Instance instance : List.of(INSTANCE, SampleInstances.withAllRules(50))) {
      Result result = solver("lns-lh", times).with("learner", "oracle").late(late).solve(instance);
      assertThat(result.learned().orElseThrow().planReward().value())
          .isCloseTo(result.expectedReward().orElseThrow(), within(0.015 * result.reward()));
    }
  }

  @ParameterizedTest
  @CsvSource({"lns-lh, oracle", "lns-lh, pooled", "br-lh, oracle"})
  void everyRouteIsAsReliableAsAsked(String algorithm, String learner) {
    Result result =
        solver(algorithm, "lognormal:c=0.75")
            .with("learner", learner)
            .with("observations", 100)
            .with("reliability", 0.9)
            .late(Lateness.KEEP)
            .solve(INSTANCE);
    assertThat(result.simulated().orElseThrow().onTime())
        .hasSize(2)
        .allMatch(chance -> chance >= 0.9 && chance < 0.995);
  }

  @Test
  void aLearnerSamplesOnlyTheTripsOfItsObservations() {
    AtomicInteger departures = new AtomicInteger();
    TimeModel counted =
        (trip, random) -> {
          departures.addAndGet(trip.start() == 0 ? 1 : 0);
          return 1.25 * trip.nominal();
        };
    Result result =
        solver("lns-lh", "lognormal")
            .times(counted)
            .with("observations", 5)
            .draws(2)
            .solve(INSTANCE);
    assertThat(departures.get()).isLessThanOrEqualTo(2 * (5 + 2));
    assertThat(result.expectedReward().orElseThrow()).isEqualTo(result.reward()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"greedy", "br-h", "lns", "exact"})
  void slackPlansToAShorterTmax(String algorithm) {
    Instance instance = SampleInstances.inSquare(14, 0, 2, 200);
    Solver solver = Solver.of(algorithm).budget(Budget.ofIterations(500));
    double shorter = solver.solve(SampleInstances.inSquare(14, 0, 2, 150)).reward();
    Result result = solver.with("slack", 0.25).solve(instance);
    assertThat(result.reward()).isEqualTo(shorter);
    assertThat(result.provenOptimal()).isFalse();
  }

  @Test
  void aLogsArrivalsTeachThatRoutesTakeLonger() {
    Solution driven = Solver.of("greedy").solve(INSTANCE).solution();
    List<List<History.Stop>> log = new ArrayList<>();
    for (int day = 0; day < 10; day++) {
      List<Integer> nodes = driven.routes().get(day % 2);
      double[] arrivals = driven.arrivals(INSTANCE, day % 2);
      log.add(
          IntStream.range(1, nodes.size() - 1)
              .mapToObj(
                  k ->
                      new History.Stop(
                          nodes.get(k),
                          INSTANCE.reward(nodes.get(k)),
                          OptionalDouble.of(1.25 * arrivals[k])))
              .toList());
    }
    Result result =
        Solver.of("lns-lh")
            .budget(Budget.ofIterations(5000))
            .history(new History(log))
            .solve(INSTANCE);
    assertThat(result.learnedTimes().orElseThrow().factor()).isCloseTo(1.25, within(1e-9));
    assertThat(
            List.of(
                result.solution().duration(INSTANCE, 0), result.solution().duration(INSTANCE, 1)))
        .allMatch(time -> time > 140 && time < 160.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"br-lh", "lns-lh"})
  void itCombinesWithRewardsAndRulesOnAnyNumberOfThreads(String algorithm) {
    Instance instance = SampleInstances.withAllRules(50);
    Solver solver =
        solver(algorithm, "rush-hour")
            .budget(Budget.ofIterations(1500))
            .rewards(RewardModels.parse("time-decay").orElseThrow())
            .with("observations", 20)
            .draws(500);
    Result alone = solver.solve(instance);
    Result shared = solver.threads(3).solve(instance);
    assertThat(shared.solution()).isEqualTo(alone.solution());
    assertThat(shared.simulated()).isEqualTo(alone.simulated());
  }

  @ParameterizedTest
  @CsvSource({"br-lh, mean", "lns-lh, pooled", "lns-lh, oracle"})
  void plansFitTheNominalTimesOfAwkwardInstances(String algorithm, String learner) {
    for (int seed = 0; seed < 60; seed++) {
      Instance instance =
          seed % 2 == 0 ? SampleInstances.awkward(seed, 9) : SampleInstances.underRules(seed, 7);
      if (!instance.has(Rule.MANDATORY_STOPS)) {
        Result result =
            solver(algorithm, "per-zone:spread=0.9:service=1")
                .budget(Budget.ofIterations(200))
                .with("learner", learner)
                .with("observations", 12)
                .with("reliability", seed % 3 * 0.4)
                .draws(100)
                .solve(instance);
        assertThat(result.expectedReward().orElseThrow()).isBetween(0.0, result.reward() + 1e-9);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"br-lh", "lns-lh"})
  void anIterationAllocatesNothing(String algorithm) {
    bytesOf(algorithm, 20_000);
    assertThat((bytesOf(algorithm, 80_000) - bytesOf(algorithm, 20_000)) / 60_000.0).isLessThan(4);
  }

  private static long bytesOf(String algorithm, long iterations) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    solver(algorithm, "lognormal")
        .budget(Budget.ofIterations(iterations))
        .with("observations", 30)
        .draws(2)
        .solve(INSTANCE);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
