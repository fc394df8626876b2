package org.topbench.solver.exact;

import java.util.Arrays;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.RouteRules;

/**
 * Finds every set of customers that one vehicle can visit, for rewards that do not depend on the
 * order. It is Held and Karp's dynamic programme: of the paths through one set to one last
 * customer, only the earliest is extended. That needs neither symmetry nor the triangle inequality.
 */
final class ShortestRoutes {
  // With the index this is about 60 MB. The margin is for one path's extensions.
  private static final int MAX_PATHS = (1 << 21) - Long.SIZE;
  private static final int NO_PATH = -1;

  private final Network network;
  private final int vehicle;
  private final SetIndex paths = new SetIndex();
  private final byte[] order = new byte[Long.SIZE];
  private double[] lengths = new double[SetIndex.INITIAL_CAPACITY];
  private int[] parents = new int[SetIndex.INITIAL_CAPACITY];

  ShortestRoutes(Network network, int vehicle) {
    this.network = network;
    this.vehicle = vehicle;
  }

  /** Fills the pool, and returns whether time and memory sufficed. */
  boolean enumerate(RoutePool pool, StepCounter counter) {
    extend(NO_PATH, 0, network.start(vehicle), RouteRules.AT_START);
    // Paths are numbered by rising size, so each is final before it is extended.
    for (int path = 0; path < paths.size(); path++) {
      if (paths.size() >= MAX_PATHS || pool.full() || !counter.spend(1)) {
        return false;
      }
      if (network.rules().canEnd(lengths[path], paths.tag(path), vehicle)) {
        offer(path, pool);
      }
      extend(path, paths.set(path), paths.tag(path), lengths[path]);
    }
    return true;
  }

  private void extend(int path, long set, int last, double length) {
    double load = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      load += network.rules().demand(Long.numberOfTrailingZeros(rest));
    }
    for (int customer = 0; customer < network.customers(); customer++) {
      double longer = network.rules().extend(length, last, customer);
      if ((set >>> customer & 1) == 0
          && network.rules().mayEnd(longer, customer, vehicle)
          && network.rules().carries(vehicle, load + network.rules().demand(customer))) {
        int known = paths.size();
        int extension = paths.numberOf(set | 1L << customer, customer);
        if (extension == lengths.length) {
          lengths = Arrays.copyOf(lengths, 2 * extension);
          parents = Arrays.copyOf(parents, 2 * extension);
        }
        if (extension == known || longer < lengths[extension]) {
          lengths[extension] = longer;
          parents[extension] = path;
        }
      }
    }
  }

  private void offer(int path, RoutePool pool) {
    double reward = 0;
    int position = Long.bitCount(paths.set(path));
    for (int step = path; step != NO_PATH; step = parents[step]) {
      order[--position] = (byte) paths.tag(step);
      reward += network.reward(paths.tag(step));
    }
    pool.offer(paths.set(path), network.type(vehicle), order, reward);
  }
}
