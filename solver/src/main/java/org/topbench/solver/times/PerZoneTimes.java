package org.topbench.solver.times;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.topbench.solver.model.Instance;
import org.topbench.solver.random.RandomStream;

/** Each place has a hidden factor on its times, and a leg has the mean of those at its ends. */
final class PerZoneTimes implements TimeModel {
  private final int zones;
  private final double spread;
  private final long seed;
  private final NoisyTimes noise;
  private final double[] factors;

  /** With no zones, every node is its own. */
  PerZoneTimes(int zones, double spread, long seed, NoisyTimes noise, double[] factors) {
    this.zones = zones;
    this.spread = spread;
    this.seed = seed;
    this.noise = noise;
    this.factors = factors.clone();
  }

  /** A zone is what lies nearest to a random node. */
  @Override
  public TimeModel on(Instance instance) {
    // Negative streams are used by no search, so equal seeds tell a learner nothing.
    RandomStream random = new RandomStream(~seed, Long.MIN_VALUE / 2);
    double[] byNode = new double[instance.size()];
    Arrays.setAll(byNode, node -> draw(random));
    double[] nearest = new double[byNode.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int zone = 0; zone < zones; zone++) {
      int centre = random.nextInt(byNode.length);
      double factor = draw(random);
      for (int node = 0; node < byNode.length; node++) {
        double time = instance.times().between(centre, node);
        byNode[node] = time < nearest[node] ? factor : byNode[node];
        nearest[node] = Math.min(nearest[node], time);
      }
    }
    return new PerZoneTimes(zones, spread, seed, noise, byNode);
  }

  private double draw(RandomStream random) {
    return 1 + spread * (2 * random.nextDouble() - 1);
  }

  @Override
  public double sample(Trip trip, RandomGenerator random) {
    return noise.around(trip, mean(trip), random);
  }

  @Override
  public double mean(Trip trip) {
    return trip.nominal() * (factors[trip.from()] + factors[trip.to()]) / 2;
  }

  @Override
  public double variance(Trip trip) {
    return noise.variance(trip, mean(trip));
  }
}
