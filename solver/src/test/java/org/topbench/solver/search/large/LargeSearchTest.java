package org.topbench.solver.search.large;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Feasibility;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Metric;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.model.Vehicle;
import org.topbench.solver.savings.SampleInstances;

class LargeSearchTest {
  private static Result lns(Instance instance, long iterations, int threads) {
    return Solver.of("lns")
        .budget(Budget.ofIterations(iterations))
        .threads(threads)
        .solve(instance);
  }

  /**
   * Coinciding places, zero and huge rewards, service times, missing roads and every kind of end.
   */
  private static Instance awkward(long seed) {
    Random random = new Random(seed);
    int nodes = 420 + random.nextInt(300);
    int side = random.nextBoolean() ? 12 : 1000;
    double[] x = random.ints(nodes, 0, side).asDoubleStream().toArray();
    double[] y = random.ints(nodes, 0, side).asDoubleStream().toArray();
    TravelTimes times =
        TravelTimes.of(random.nextBoolean() ? Metric.EUCLIDEAN : Metric.EUCLIDEAN_ROUNDED, x, y, 1);
    if (random.nextInt(4) == 0) {
      double[][] rows = new double[nodes][nodes];
      for (int from = 0; from < nodes; from++) {
        for (int to = 0; to < nodes; to++) {
          rows[from][to] = (from + to) % 17 == 0 ? 1e15 : times.between(from, to);
        }
      }
      times = TravelTimes.matrix(rows);
    }
    double power = 1 + random.nextInt(2);
    double[] rewards =
        random
            .doubles(nodes)
            .map(draw -> Math.floor(Math.pow(Math.max(draw, 1e-4), -1 / power) - 1))
            .toArray();
    int vehicles = 1 + random.nextInt(3);
    double tmax = side * (7.0 + random.nextInt(4)) / vehicles;
    Instance.Builder builder = Instance.builder(times, rewards, vehicles, tmax);
    if (random.nextBoolean()) {
      builder.serviceTimes(random.doubles(nodes, 0, side / 200.0).toArray());
    }
    if (random.nextBoolean()) {
      addRules(builder, nodes, side, tmax, random);
    }
    return switch (random.nextInt(3)) {
      case 0 -> builder.openEnd().build();
      case 1 -> builder.end(0).build();
      default -> builder.build();
    };
  }

  private static void addRules(
      Instance.Builder builder, int nodes, int side, double tmax, Random random) {
    double[] open = new double[nodes];
    double[] close = new double[nodes];
    Arrays.fill(close, Double.POSITIVE_INFINITY);
    boolean hours = random.nextBoolean();
    for (int node = 1; node < nodes - 1; node++) {
      if (hours || node % 10 == 3) {
        boolean wide = node % 10 != 3;
        open[node] = (wide ? 0.1 * tmax : side) * random.nextDouble();
        close[node] = open[node] + (wide ? 0.85 * tmax : side / 2.0);
      }
    }
    builder
        .timeWindows(open, close)
        .demands(random.doubles(nodes).toArray())
        .capacity(50 + random.nextInt(100))
        .mandatory(5, 105);
  }

  @Property(tries = 14, seed = "1", shrinking = ShrinkingMode.OFF)
  void makesItsIterationsAndTheSameFeasibleRoutesOnAnyThreads(@ForAll long seed) {
    Instance instance = awkward(seed);
    long iterations = 150 + new Random(seed).nextInt(25_000);
    Result alone = lns(instance, iterations, 1);
    assertThat(Feasibility.violation(instance, alone.solution())).isEmpty();
    assertThat(alone.iterations()).isEqualTo(iterations);
    assertThat(lns(instance, iterations, 3).solution()).isEqualTo(alone.solution());
  }

  /**
   * On a lattice of spacing 1, a round trip of length 600 makes at best 599 visits, and one for
   * each whole moment of the opening hours.
   */
  @ParameterizedTest
  @CsvSource({"0, 600, 596, 599", "0, 540, 535, 540", "50, 550, 492, 501"})
  void comesCloseToTheOptimumOfALattice(double open, double close, double least, double optimum) {
    double[] x = IntStream.range(0, 1600).mapToDouble(node -> node % 40).toArray();
    double[] y = IntStream.range(0, 1600).mapToDouble(node -> Math.floorDiv(node, 40)).toArray();
    double[] rewards = new double[1600];
    Arrays.fill(rewards, 1);
    Instance lattice =
        Instance.builder(TravelTimes.euclidean(x, y), rewards, 1, 600)
            .end(0)
            .timeWindows(
                IntStream.range(0, 1600).mapToDouble(node -> node > 0 ? open : 0).toArray(),
                IntStream.range(0, 1600).mapToDouble(node -> node > 0 ? close : 600).toArray())
            .build();
    assertThat(lns(lattice, 100_000, 1).reward()).isBetween(least, optimum);
  }

  /**
   * The near town could use up the route for 1 a visit, and the far one pays 7. Only the large
   * search sees that.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "none",
        "mandatory",
        "window",
        "opening hours",
        "capacity",
        "late start",
        "unlike vehicles",
        "one way"
      })
  void passesAPoorTownForARichOneUnderAnyRule(String rule) {
    Random random = new Random(1);
    double[] x = random.doubles(2401, 0, 10).toArray();
    double[] y = random.doubles(2401, 0, 10).toArray();
    double[] rewards = new double[2401];
    Arrays.setAll(rewards, node -> node > 2000 ? 7 : 1);
    Arrays.setAll(x, node -> x[node] + (node > 2000 ? 90 : 0));
    Instance towns = under(rule, TravelTimes.euclidean(x, y), rewards);
    assertThat(lns(towns, 40_000, 1).reward()).isGreaterThan(0.97 * 7 * 400);
  }

  private static Instance under(String rule, TravelTimes times, double[] rewards) {
    double[] open = new double[rewards.length];
    double[] close = new double[rewards.length];
    Arrays.fill(close, 9999);
    if (rule.equals("opening hours")) {
      Arrays.fill(open, 1, open.length, 20);
      Arrays.fill(close, 1, close.length, 310);
    }
    open[0] = rule.equals("late start") ? 480 : 0;
    close[2400] = rule.equals("window") ? 300 : 9999;
    double[][] rows = new double[rule.equals("one way") ? rewards.length : 0][];
    Arrays.setAll(
        rows,
        from ->
            IntStream.range(0, rows.length)
                .mapToDouble(to -> times.between(from, to) * (from < to ? 0.99 : 1))
                .toArray());
    Instance.Builder builder =
        Instance.builder(
                rows.length > 0 ? TravelTimes.matrix(rows) : times,
                rewards,
                rule.startsWith("unlike") ? 2 : 1,
                335)
            .end(0);
    return switch (rule) {
      case "mandatory" -> builder.mandatory(2400).build();
      case "window", "opening hours", "late start" -> builder.timeWindows(open, close).build();
      case "capacity" ->
          builder
              .demands(DoubleStream.generate(() -> 1).limit(rewards.length).toArray())
              .capacity(440)
              .build();
      case "unlike vehicles" ->
          builder
              .fleet(
                  List.of(
                      new Vehicle(0, OptionalInt.of(0), 335, 9),
                      new Vehicle(0, OptionalInt.of(0), 5, 9)))
              .build();
      default -> builder.build();
    };
  }

  @Test
  void allocatesOnlyMapsAndMembers() {
    Instance instance = SampleInstances.inSquare(600, 0, 1, 900);
    lns(instance, 20_000, 1);
    // Both budgets have all the maps. The smallest object takes 16 bytes.
    assertThat((bytesOf(instance, 400_000) - bytesOf(instance, 200_000)) / 200_000.0)
        .isLessThan(16);
  }

  private static long bytesOf(Instance instance, long iterations) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    lns(instance, iterations, 1);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  /** Customers and depots are numbered past 16 and 17 bits. */
  @ParameterizedTest
  @ValueSource(strings = {"br-h", "lns"})
  void theLargestInstanceWithAHugeFleetGetsAFeasiblePlan(String algorithm) {
    Instance instance = SampleInstances.inSquare(Instance.MAX_NODES - 2, 0, 20_000, 90);
    Result result =
        Solver.of(algorithm)
            .budget(Budget.ofIterations(1))
            .with(algorithm.equals("lns") ? "string-length" : "alpha", 1)
            .solve(instance);
    assertThat(Feasibility.violation(instance, result.solution())).isEmpty();
    assertThat(result.reward()).isPositive();
  }
}
