package org.topbench.bench.throughput;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.random.RandomStream;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.sampling.GeometricSampler;
import org.topbench.solver.savings.Construction;
import org.topbench.solver.savings.Preference;
import org.topbench.solver.savings.SavingsList;
import org.topbench.solver.savings.Selection;

/** A ratio means something only if both sides do the same job. */
class BaselinesTest {
  private static final int PLANS = 20_000;
  private static final double ALPHA = 0.6;
  private static final double SIGNIFICANCE = 0.001;

  @ParameterizedTest
  @CsvSource({"5, 0.02", "7, 0.1", "12, 0.3", "20, 0.6"})
  void listDrawsPlansAsTheTextbookDoes(int customers, double beta) {
    Network network = network(customers);
    assertThat(sameDistribution(product(network, Selection.LIST, beta), textbook(network, beta)))
        .isGreaterThan(SIGNIFICANCE);
  }

  /** At beta 1 the two selections are one rule. Past 256 customers a list has no masks. */
  @ParameterizedTest
  @ValueSource(ints = {100, 300})
  void aGreedyListBuildsThePlanOfGreedyFeasible(int customers) {
    Network network = network(customers);
    assertThat(product(network, Selection.LIST, 1).apply(0))
        .isNotEmpty()
        .isEqualTo(product(network, Selection.FEASIBLE, 1).apply(0));
  }

  @ParameterizedTest
  @CsvSource({"2, 0.5", "5, 0.02", "9, 0.1", "65, 0.3", "100, 0.01", "300, 0.3"})
  void fromTheSameDrawsFeasibleBuildsThePlanOfItsDefinition(int customers, double beta) {
    Network network = network(customers);
    TextbookBrH textbook = new TextbookBrH(network, ALPHA);
    IntFunction<Set<List<Integer>>> product = product(network, Selection.FEASIBLE, beta);
    GeometricSampler sampler = new GeometricSampler(beta, 0);
    for (int iteration = 0; iteration < 1000 / customers; iteration++) {
      sampler.reseed(1, iteration);
      assertThat(product.apply(iteration))
          .isEqualTo(routes(textbook.constructAmongFeasible(sampler::next)));
    }
  }

  @ParameterizedTest
  @CsvSource({"5, 0.05, FEASIBLE", "9, 0.3, FEASIBLE", "14, 0.6, FEASIBLE", "8, 0.2, LIST"})
  void accumulatedDrawsPlansAsTheTextbookDoes(int customers, double beta, Selection selection) {
    Network network = network(customers);
    SavingsList list = new SavingsList(network, selection, Preference.ACCUMULATED, ALPHA);
    TextbookBrH textbook = new TextbookBrH(network, ALPHA);
    LogarithmicInversion sampler = new LogarithmicInversion(beta, new RandomStream(2, 0));
    IntFunction<Set<List<Integer>>> resorting =
        unused ->
            routes(textbook.constructAccumulated(sampler::next, selection == Selection.FEASIBLE));

    assertThat(sameDistribution(product(network, list, beta), resorting))
        .isGreaterThan(SIGNIFICANCE);
  }

  @Test
  void theComparisonTellsTheTwoPreferencesApart() {
    Network network = network(12);
    SavingsList list = new SavingsList(network, Selection.LIST, Preference.ACCUMULATED, ALPHA);

    assertThat(sameDistribution(product(network, list, 0.3), textbook(network, 0.3)))
        .isLessThan(1e-9);
  }

  @Property(tries = 150, seed = "9")
  void fromTheSameDrawsAccumulatedBuildsThePlanOfItsDefinition(
      @ForAll @IntRange(min = 1, max = 70) int customers,
      @ForAll @IntRange(max = 10) int tenths,
      @ForAll @IntRange(max = 8) int halvings,
      @ForAll boolean tiedRewards,
      @ForAll Selection selection) {
    Network network = network(customers, reward -> tiedRewards ? Math.ceil(reward / 4) : reward);
    double beta = Math.scalb(1.0, -halvings);
    TextbookBrH textbook = new TextbookBrH(network, tenths / 10.0);
    IntFunction<Set<List<Integer>>> product =
        product(
            network,
            new SavingsList(network, selection, Preference.ACCUMULATED, tenths / 10.0),
            beta);
    GeometricSampler sampler = new GeometricSampler(beta, 0);

    for (int iteration = 0; iteration < 3; iteration++) {
      sampler.reseed(1, iteration);
      assertThat(product.apply(iteration))
          .isEqualTo(
              routes(
                  textbook.constructAccumulated(sampler::next, selection == Selection.FEASIBLE)));
    }
  }

  @Test
  void theComparisonTellsTheTwoSelectionsAndNearbyBetasApart() {
    Network network = network(12);
    assertThat(sameDistribution(product(network, Selection.FEASIBLE, 0.3), textbook(network, 0.3)))
        .isLessThan(1e-9);
    assertThat(sameDistribution(product(network, Selection.LIST, 0.27), textbook(network, 0.3)))
        .isLessThan(SIGNIFICANCE);
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 100, 300})
  void atBetaOneEveryVersionBuildsTheSamePlan(int customers) {
    Network network = network(customers);
    for (Selection selection : Selection.values()) {
      assertThat(product(network, selection, 1).apply(0)).isEqualTo(textbook(network, 1).apply(0));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "logarithm", "commons-math"})
  void everyBenchmarkedSamplerIsGeometric(String variant) {
    IntSupplier sampler = SamplerBenchmark.sampler(variant, 0.3);
    long[] observed = new long[12];
    IntStream.range(0, 50_000).forEach(draw -> observed[Math.min(sampler.getAsInt(), 11)]++);
    double[] expected =
        IntStream.range(0, 12).mapToDouble(k -> Math.pow(0.7, k) * (k < 11 ? 0.3 : 1)).toArray();
    assertThat(new ChiSquareTest().chiSquareTest(expected, observed)).isGreaterThan(SIGNIFICANCE);
  }

  private static Network network(int customers) {
    return network(customers, reward -> reward);
  }

  private static Network network(int customers, DoubleUnaryOperator rounding) {
    Random random = new Random(customers);
    double[] x = random.doubles(customers + 2, -10, 10).toArray();
    double[] y = random.doubles(customers + 2, -10, 10).toArray();
    x[0] = 0;
    y[0] = 0;
    x[customers + 1] = 1;
    y[customers + 1] = 2;
    double[] rewards = random.doubles(customers + 2, 1, 10).map(rounding).toArray();
    return new Network(Instance.of(TravelTimes.euclidean(x, y), rewards, 2, 36));
  }

  private static IntFunction<Set<List<Integer>>> product(
      Network network, Selection selection, double beta) {
    return product(network, new SavingsList(network, selection, ALPHA), beta);
  }

  private static IntFunction<Set<List<Integer>>> product(
      Network network, SavingsList list, double beta) {
    Construction construction = new Construction(list, beta);
    Plan plan = new Plan(network);
    return iteration -> {
      construction.build(1, iteration, plan);
      Set<List<Integer>> routes = new HashSet<>();
      for (int route = 0; route < plan.routes(); route++) {
        List<Integer> stops = new ArrayList<>();
        for (int position = 0; position < plan.size(route); position++) {
          stops.add(plan.stop(route, position));
        }
        routes.add(stops);
      }
      return routes;
    };
  }

  private static IntFunction<Set<List<Integer>>> textbook(Network network, double beta) {
    TextbookBrH textbook = new TextbookBrH(network, ALPHA);
    LogarithmicInversion sampler = new LogarithmicInversion(beta, new RandomStream(2, 0));
    return unused -> routes(textbook.construct(sampler, TextbookBrH.LINKED_LIST));
  }

  private static Set<List<Integer>> routes(List<TextbookBrH.Route> routes) {
    return routes.stream().map(TextbookBrH.Route::customers).collect(Collectors.toSet());
  }

  /** Returns the p-value of a chi-square test on whole plans, with the rare ones in one bin. */
  private static double sameDistribution(
      IntFunction<Set<List<Integer>>> one, IntFunction<Set<List<Integer>>> other) {
    Map<Set<List<Integer>>, long[]> counts = new HashMap<>();
    for (int iteration = 0; iteration < PLANS; iteration++) {
      counts.computeIfAbsent(one.apply(iteration), plan -> new long[2])[0]++;
      counts.computeIfAbsent(other.apply(iteration), plan -> new long[2])[1]++;
    }
    long[] rare = {1, 1};
    List<long[]> bins = new ArrayList<>(List.of(rare));
    for (long[] count : counts.values()) {
      if (count[0] + count[1] >= 20) {
        bins.add(count);
      } else {
        rare[0] += count[0];
        rare[1] += count[1];
      }
    }
    assertThat(bins).hasSizeGreaterThan(10);
    return new ChiSquareTest().chiSquareTest(bins.toArray(long[][]::new));
  }
}
