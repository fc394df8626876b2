package org.topbench.solver.savings;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Feasibility;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;

class BrHTest {
  private static final Instance MEDIUM = SampleInstances.inSquare(60, 0, 3, 160);

  private static Solver brH(long iterations) {
    return Solver.of("br-h").budget(Budget.ofIterations(iterations));
  }

  @Property(tries = 300, seed = "1")
  void everyConstructionIsFeasibleAndPolishOnlyAddsToIt(
      @ForAll long seed, @ForAll Selection selection, @ForAll boolean accumulates) {
    Preference preference = accumulates ? Preference.ACCUMULATED : Preference.ENDS;
    Instance instance = SampleInstances.awkward(seed, 25);
    Network network = new Network(instance);
    Construction construction =
        new Construction(new SavingsList(network, selection, preference, 0.6), 0.2);
    Plan plan = new Plan(network);

    construction.build(seed, 0, plan);
    assertThat(Feasibility.violation(instance, network.solution(plan))).isEmpty();
    double built = network.solution(plan).reward(instance);

    new Polisher(network).polish(plan, () -> false);
    assertThat(Feasibility.violation(instance, network.solution(plan))).isEmpty();
    assertThat(network.solution(plan).reward(instance)).isGreaterThan(built - 1e-9);
  }

  @Test
  void reachesACustomerThatOnlyADetourBringsWithinTmax() {
    double[][] times = {{0, 1, 50, 0}, {50, 0, 1, 50}, {50, 50, 0, 1}, {0, 50, 50, 0}};
    Instance instance = Instance.of(TravelTimes.matrix(times), new double[] {0, 1, 9, 0}, 5, 3);
    assertThat(brH(5).solve(instance).solution().routes()).containsExactly(List.of(0, 1, 2, 3));
  }

  @ParameterizedTest
  @CsvSource({
    "list, false, ends",
    "feasible, false, ends",
    "feasible, true, ends",
    "feasible, false, accumulated",
    "list, true, accumulated"
  })
  void threadsAndPausesDoNotChangeTheRoutes(String selection, boolean polish, String preference) {
    Solver solver =
        brH(700)
            .with("selection", selection)
            .with("polish", polish)
            .with("preference", preference)
            .seed(5);
    Result straight = solver.solve(MEDIUM);
    List<Result> paused =
        solver.threads(3).solveEach(MEDIUM, List.of(Budget.ofIterations(33), solver.budget()));
    assertThat(paused.get(1).solution()).isEqualTo(straight.solution());
    assertThat(paused).extracting(Result::iterations).containsExactly(33L, 700L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "feasible"})
  void betaOneIsGreedy(String selection) {
    assertThat(brH(20).with("beta", 1).with("selection", selection).solve(MEDIUM).solution())
        .isEqualTo(Solver.of("greedy").solve(MEDIUM).solution());
  }

  @Test
  void automaticAlphaIsTheBestOfEleven() {
    double best =
        IntStream.rangeClosed(0, 10)
            .mapToDouble(k -> Solver.of("greedy").with("alpha", k / 10.0).solve(MEDIUM).reward())
            .max()
            .orElseThrow();
    assertThat(Solver.of("greedy").solve(MEDIUM).reward()).isEqualTo(best);
  }

  @Test
  void reportsRisingRewardsAndStopsWhenCancelled() {
    List<Double> reported = new ArrayList<>();
    AtomicInteger polls = new AtomicInteger();
    Result result =
        brH(Long.MAX_VALUE - 1)
            .onProgress((iterations, seconds, reward) -> reported.add(reward))
            .cancelWhen(() -> polls.incrementAndGet() > 100)
            .solve(MEDIUM);
    assertThat(reported).hasSizeGreaterThan(1).isSorted().endsWith(result.reward());
  }

  @Test
  void estimatesChooseAmongTheRoutes() {
    TravelTimes line = TravelTimes.euclidean(new double[] {0, -1, 1, 0}, new double[4]);
    Network network = new Network(Instance.of(line, new double[] {0, 9, 1, 0}, 1, 2));
    Plan plan = new Plan(network);
    SavingsList list = new SavingsList(network, Selection.FEASIBLE, 1);
    list.valuation().use((customer, position, size, arrival) -> 1 + customer, plan);
    new Construction(list, 0.3).build(1, 0, plan);
    assertThat(network.solution(plan).routes()).containsExactly(List.of(0, 2, 3));
  }

  @ParameterizedTest
  @CsvSource({"list, ends", "feasible, ends", "list, accumulated", "feasible, accumulated"})
  void aNeighbourLimitedListStillLeadsFromClusterToCluster(String selection, String preference) {
    Instance clusters = SampleInstances.inSquare(3000, 30, 1, 1e6);
    Result result =
        brH(2)
            .with("selection", selection)
            .with("preference", preference)
            .with("alpha", 0.7)
            .solve(clusters);
    assertThat(result.solution().routes().get(0)).hasSize(3001);
  }

  @Test
  void polishAddsRewardAboveTheDenseLimitOnLawlessTimesToo() {
    Random random = new Random(3);
    double[] rewards = random.doubles(700).toArray();
    Instance lawless = Instance.of(SampleInstances.lawless(random, 700), rewards, 3, 14);
    Instance uniform = SampleInstances.inSquare(3000, 0, 4, 300);
    assertThat(brH(2).with("polish", true).solve(uniform).reward())
        .isGreaterThan(brH(2).solve(uniform).reward());
    assertThat(brH(2).with("polish", true).solve(lawless).reward())
        .isGreaterThanOrEqualTo(brH(2).solve(lawless).reward());
  }

  @ParameterizedTest
  @CsvSource({
    "LIST, ENDS, 100",
    "FEASIBLE, ENDS, 100",
    "LIST, ENDS, 800",
    "FEASIBLE, ENDS, 800",
    "LIST, ACCUMULATED, 100",
    "FEASIBLE, ACCUMULATED, 100",
    "FEASIBLE, ACCUMULATED, 800"
  })
  void rankingConstructingAndPolishingAllocateNothing(Selection selection, String kind, int nodes) {
    Preference preference = kind.equals("ENDS") ? Preference.ENDS : Preference.ACCUMULATED;
    Network network = new Network(SampleInstances.inSquare(nodes, 0, 3, 300));
    SavingsList list = new SavingsList(network, selection, preference, 0.5);
    Construction construction = new Construction(list, 0.3);
    Polisher polisher = new Polisher(network);
    Plan plan = new Plan(network);
    VisitValues values = (customer, position, size, arrival) -> network.reward(customer);
    BooleanSupplier never = () -> false;
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    // The least of many iterations, since the first ones load classes.
    long least = Long.MAX_VALUE;
    for (int iteration = 0; iteration < 10; iteration++) {
      list.valuation().use(values, plan);
      long before = threads.getCurrentThreadAllocatedBytes();
      list.rank(iteration / 10.0);
      construction.build(1, iteration, plan);
      polisher.polish(plan, never);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }
}
