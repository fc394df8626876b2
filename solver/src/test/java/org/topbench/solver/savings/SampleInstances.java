package org.topbench.solver.savings;

import java.util.Arrays;
import java.util.Random;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;

/** Seeded instances for the tests of the savings heuristics and of the exact solver. */
public final class SampleInstances {
  private SampleInstances() {}

  /** Nodes in a square of side 100, in as many tight clusters as asked for, or in none. */
  public static Instance inSquare(int nodes, int clusters, int vehicles, double tmax) {
    Random random = new Random(nodes);
    double[] x = random.doubles(nodes, 0, 100).toArray();
    double[] y = random.doubles(nodes, 0, 100).toArray();
    for (int node = clusters; clusters > 0 && node < nodes; node++) {
      x[node] = x[node % clusters] + random.nextDouble();
      y[node] = y[node % clusters] + random.nextDouble();
    }
    double[] rewards = random.ints(nodes, 1, 30).asDoubleStream().toArray();
    return Instance.builder(TravelTimes.euclidean(x, y), rewards, vehicles, tmax).end(0).build();
  }

  /**
   * A mix of what is awkward: shared points, lawless matrices, zero and fractional rewards, service
   * times, open ends, spare vehicles, and whole times that meet tmax exactly.
   */
  public static Instance awkward(long seed, int maxCustomers) {
    Random random = new Random(seed);
    int nodes = 3 + random.nextInt(maxCustomers);
    TravelTimes times =
        random.nextBoolean()
            ? TravelTimes.euclidean(whole(random, nodes, 6), whole(random, nodes, 6))
            : lawless(random, nodes);
    double unit = random.nextBoolean() ? 5 : 0.37;
    double[] rewards = Arrays.stream(whole(random, nodes, 9)).map(units -> units * unit).toArray();
    int vehicles = random.nextInt(5) == 0 ? 100 : 1 + random.nextInt(3);
    Instance.Builder builder = Instance.builder(times, rewards, vehicles, 3 + random.nextInt(14));
    if (random.nextInt(4) == 0) {
      builder.openEnd();
    }
    if (random.nextInt(4) == 0) {
      builder.serviceTimes(whole(random, nodes, 3));
    }
    return builder.build();
  }

  /** Times that are neither symmetric nor obey the triangle inequality. */
  static TravelTimes lawless(Random random, int nodes) {
    double[][] matrix = new double[nodes][];
    Arrays.setAll(matrix, row -> whole(random, nodes, 14));
    return TravelTimes.matrix(matrix);
  }

  private static double[] whole(Random random, int count, int bound) {
    return random.ints(count, 0, bound).asDoubleStream().toArray();
  }
}
