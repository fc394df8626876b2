package org.topbench.instances.generator;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.topbench.instances.problem.Geometry;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Metric;
import org.topbench.solver.model.TravelTimes;

/**
 * All that decides a generated instance. The same recipe gives the same numbers on every JVM.
 *
 * @param layout where the customers lie
 * @param rewards what they pay
 * @param nodes the number of nodes, both depots included
 * @param vehicles the number of routes
 * @param tmax the limit on each route; by default, one that lets about half the customers be served
 * @param seed the seed
 * @param scale what all times are multiplied by, as when they are given in another unit
 */
public record Recipe(
    Layout layout,
    RewardScheme rewards,
    int nodes,
    int vehicles,
    Optional<Double> tmax,
    long seed,
    double scale) {
  private static final int MIN_NODES = 3;
  private static final double MIN_SCALE = 1e-9;
  private static final double MAX_SCALE = 1e9;
  private static final double[] START = {40, 50};
  private static final double[] END = {60, 50};
  private static final double HUNDREDTHS = 100;
  // A tour of n random points is about 0.75 sqrt(n) sides long, and the cheap half takes a third.
  private static final double FLEET_LENGTH = 0.25;
  private static final double CLUSTERED_SHARE = 0.7;
  private static final double TOWNS_SHARE = 0.4;
  private static final double LENGTH_TO_GET_AWAY = 40;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** Refuses a size that no instance can have. */
  public Recipe {
    if (nodes < MIN_NODES || nodes > Instance.MAX_NODES) {
      throw new InvalidInputException(
          "--nodes must be from " + MIN_NODES + " to " + Instance.MAX_NODES + ", not " + nodes);
    }
    if (vehicles < 1) {
      throw new InvalidInputException("--vehicles must be at least 1, not " + vehicles);
    }
    if (!(scale >= MIN_SCALE && scale <= MAX_SCALE)) {
      throw new InvalidInputException("--scale must be from 1e-9 to 1e9, not " + scale);
    }
  }

  /** Makes a recipe for the square of side 100. */
  public Recipe(
      Layout layout,
      RewardScheme rewards,
      int nodes,
      int vehicles,
      Optional<Double> tmax,
      long seed) {
    this(layout, rewards, nodes, vehicles, tmax, seed, 1);
  }

  /** Returns a name such as {@code grid-jackpot-n50-m3-s1}. */
  public String name() {
    String scaled =
        scale == 1 ? "" : "-x" + BigDecimal.valueOf(scale).stripTrailingZeros().toPlainString();
    return String.format(
            Locale.ROOT, "%s-%s-n%d-m%d-s%d%s", layout, rewards, nodes, vehicles, seed, scaled)
        .toLowerCase(Locale.ROOT);
  }

  public Problem generate() {
    // Random's algorithm is fixed by its specification. Its first draws hardly differ between
    // neighbouring seeds, unless those are spread out.
    Random random = new Random((seed * GOLDEN_RATIO) ^ ((seed * GOLDEN_RATIO) >>> Integer.SIZE));
    double limit = tmax.orElseGet(() -> scale * defaultTmax());
    double[][] customers = layout.place(nodes - 2, limit / scale, random);
    double[] x = new double[nodes];
    double[] y = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      double[] point = node == 0 ? START : node == nodes - 1 ? END : customers[node - 1];
      x[node] = Math.rint(point[0] * HUNDREDTHS) / HUNDREDTHS * scale;
      y[node] = Math.rint(point[1] * HUNDREDTHS) / HUNDREDTHS * scale;
    }
    Geometry geometry = new Geometry(Metric.EUCLIDEAN, x, y, 1);
    TravelTimes times = geometry.times();
    Instance instance = Instance.of(times, drawRewards(times, random), vehicles, limit);
    return Problem.of(name(), instance, NodeNames.positions(nodes), Optional.of(geometry));
  }

  private double[] drawRewards(TravelTimes times, Random random) {
    double farthest = Double.MIN_NORMAL;
    for (int node = 1; node < nodes - 1; node++) {
      farthest = Math.max(farthest, times.between(0, node));
    }
    double[] remoteness = new double[nodes - 2];
    for (int node = 1; node < nodes - 1; node++) {
      remoteness[node - 1] = times.between(0, node) / farthest;
    }
    double[] values = new double[nodes];
    System.arraycopy(rewards.draw(remoteness, random), 0, values, 1, nodes - 2);
    return values;
  }

  private double defaultTmax() {
    double share =
        switch (layout) {
          case CLUSTERED -> CLUSTERED_SHARE;
          case TOWNS -> TOWNS_SHARE;
          case UNIFORM, GRID, OUTLIER -> 1;
        };
    return Math.rint(
        LENGTH_TO_GET_AWAY + share * FLEET_LENGTH * Layout.SIDE * Math.sqrt(nodes) / vehicles);
  }
}
