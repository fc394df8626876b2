package org.topbench.solver.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.savings.SampleInstances;

class LnsTest {
  private static Result lns(Instance instance, long iterations) {
    return Solver.of("lns").budget(Budget.ofIterations(iterations)).solve(instance);
  }

  private static void assertOptimal(Instance instance, long iterations) {
    Result optimum = Solver.of("exact").solve(instance);
    assertThat(optimum.provenOptimal()).isTrue();
    assertThat(lns(instance, iterations).reward()).isCloseTo(optimum.reward(), within(1e-9));
  }

  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void reachesTheOptimumOfAwkwardInstances(@ForAll long seed) {
    assertOptimal(SampleInstances.awkward(seed, 11), 10_000);
  }

  @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
  void reachesTheOptimumOfScatteredCustomersWithFractionalRewards(@ForAll long seed) {
    Random random = new Random(seed);
    TravelTimes times =
        TravelTimes.euclidean(random.doubles(15).toArray(), random.doubles(15).toArray());
    double tmax = 1 + random.nextDouble();
    assertOptimal(
        Instance.of(times, random.doubles(15).toArray(), 1 + random.nextInt(3), tmax), 30_000);
  }

  @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
  void reachesTheOptimumWhereHugeTimesMarkMissingRoads(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] times = new double[10][10];
    for (double[] row : times) {
      for (int to = 0; to < row.length; to++) {
        row[to] = random.nextInt(3) == 0 ? 1e15 : 1 + random.nextInt(30) / 10.0;
      }
    }
    assertOptimal(
        Instance.of(TravelTimes.matrix(times), random.doubles(10).toArray(), 2, 9), 30_000);
  }

  @Test
  void improvesOnItsStartWhereNoMatrixIsKept() {
    Instance large = SampleInstances.inSquare(3000, 0, 12, 130);
    assertThat(lns(large, 20_000).reward()).isGreaterThan(1.05 * lns(large, 1).reward());
  }

  @Test
  void stopsEarlyOnceEveryCustomerIsVisited() {
    Instance roomy = SampleInstances.inSquare(30, 0, 2, 10_000);
    Result result = Solver.of("lns").budget(Budget.ofSeconds(600)).solve(roomy);
    assertThat(result.reward()).isEqualTo(Solver.of("greedy").solve(roomy).reward());
    assertThat(result.iterations()).isLessThan(1000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void allocatesNothingPerIteration(boolean underRules) {
    Instance instance =
        underRules ? SampleInstances.withAllRules(100) : SampleInstances.inSquare(100, 0, 3, 150);
    lns(instance, 1000);
    // A larger budget has more members and generations. The smallest object takes 16 bytes.
    long extra = bytesOf(instance, 150_000) - bytesOf(instance, 50_000);
    assertThat(extra / 100_000.0).isLessThan(1);
  }

  private static long bytesOf(Instance instance, long iterations) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    lns(instance, iterations);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
