package org.topbench.solver.savings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.model.Vehicle;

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

  /** An awkward instance with each of the four rules at an even chance. */
  public static Instance underRules(long seed, int maxCustomers) {
    Random random = new Random(new Random(seed).nextLong());
    int nodes = 5 + random.nextInt(maxCustomers - 2);
    TravelTimes times =
        random.nextInt(3) > 0
            ? TravelTimes.euclidean(whole(random, nodes, 6), whole(random, nodes, 6))
            : lawless(random, nodes);
    int vehicles = 1 + random.nextInt(3);
    boolean unlike = random.nextBoolean();
    List<Vehicle> fleet = new ArrayList<>();
    while (fleet.size() < vehicles) {
      fleet.add(
          unlike || fleet.isEmpty()
              ? new Vehicle(
                  random.nextInt(2),
                  random.nextInt(4) == 0 ? OptionalInt.empty() : OptionalInt.of(random.nextInt(3)),
                  8 + random.nextInt(20),
                  random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : 2 + random.nextInt(9))
              : fleet.get(0));
    }
    Instance.Builder builder =
        Instance.builder(times, whole(random, nodes, 9), vehicles, 0)
            .fleet(fleet)
            .serviceTimes(whole(random, nodes, 3));
    if (random.nextBoolean()) {
      builder.demands(whole(random, nodes, 5));
    }
    if (random.nextBoolean()) {
      builder.mandatory(IntStream.range(3, nodes).filter(node -> random.nextInt(3) == 0).toArray());
    }
    if (random.nextBoolean()) {
      double[] open =
          IntStream.range(0, nodes)
              .mapToDouble(node -> random.nextInt(node < 3 ? 4 : 14))
              .toArray();
      builder.timeWindows(
          open,
          IntStream.range(0, nodes)
              .mapToDouble(
                  node ->
                      random.nextInt(4) == 0
                          ? Double.POSITIVE_INFINITY
                          : open[node] + random.nextInt(9) + (node < 3 ? 12 : 0))
              .toArray());
    }
    return builder.build();
  }

  /** Customers in a square of side 100 under all four rules, of which every tenth is mandatory. */
  public static Instance withAllRules(int nodes) {
    Instance plain = inSquare(nodes, 0, 1, 1);
    Random random = new Random(nodes);
    double[] open =
        IntStream.range(0, nodes)
            .mapToDouble(node -> node < 2 ? node : random.nextInt(300))
            .toArray();
    List<Vehicle> fleet =
        IntStream.range(0, 2 + nodes / 30)
            .mapToObj(
                k ->
                    new Vehicle(
                        k % 2, OptionalInt.of(k % 2), 400 + 50 * (k % 3), 25 + 10 * (k % 2)))
            .toList();
    return Instance.builder(
            plain.times(),
            IntStream.range(0, nodes).mapToDouble(plain::reward).toArray(),
            fleet.size(),
            0)
        .fleet(fleet)
        .serviceTimes(whole(random, nodes, 9))
        .demands(whole(random, nodes, 5))
        .timeWindows(
            open,
            IntStream.range(0, nodes)
                .mapToDouble(node -> open[node] + (node < 2 ? 1000 : 120))
                .toArray())
        .mandatory(IntStream.range(2, nodes).filter(node -> node % 10 == 0).toArray())
        .build();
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
