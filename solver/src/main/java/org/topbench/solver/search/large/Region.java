package org.topbench.solver.search.large;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.topbench.solver.routes.Network;

/**
 * Customers that lie together, on one path through them all. Dropping them one by one, the least
 * paying first, shows what each depth of service earns and how long it takes.
 */
final class Region {
  private final Network network;
  private final int[] path;
  // How many customers are left just before each one of the path is dropped.
  private final int[] depthOf;
  // By the number of customers that are served.
  private final double[] prizes;
  private final double[] lengths;

  /** Takes the customers in any order. Inserting them in a random one makes a good path. */
  Region(Network network, IntToDoubleFunction prize, int[] customers) {
    this.network = network;
    path = new int[customers.length];
    depthOf = new int[path.length];
    prizes = new double[path.length + 1];
    lengths = new double[path.length + 1];
    double[] legs = new double[path.length];
    for (int size = 0; size < path.length; size++) {
      insert(customers[size], size, legs);
      prizes[path.length] += prize.applyAsDouble(customers[size]);
    }
    for (int k = 0; k + 1 < path.length; k++) {
      lengths[path.length] += legs[k];
    }
    thinOut(prize);
  }

  private void insert(int customer, int size, double[] legs) {
    int best = 0;
    double least = size == 0 ? 0 : network.time(customer, path[0]);
    for (int k = 1; k <= size; k++) {
      double inward = network.time(path[k - 1], customer);
      double detour = k == size ? inward : inward + network.time(customer, path[k]) - legs[k - 1];
      if (detour < least) {
        least = detour;
        best = k;
      }
    }
    System.arraycopy(path, best, path, best + 1, size - best);
    System.arraycopy(legs, best, legs, best + 1, size - best);
    path[best] = customer;
    for (int k = Math.max(0, best - 1); k <= best && k < size; k++) {
      legs[k] = network.time(path[k], path[k + 1]);
    }
  }

  private void thinOut(IntToDoubleFunction prize) {
    int[] left = new int[path.length];
    Arrays.setAll(left, position -> position);
    double[] cost = new double[path.length];
    Arrays.setAll(cost, k -> saving(left, k, path.length) / prizeOf(prize, left[k]));
    for (int size = path.length; size > 0; size--) {
      int worst = 0;
      for (int k = 1; k < size; k++) {
        worst = cost[k] > cost[worst] ? k : worst;
      }
      depthOf[left[worst]] = size;
      lengths[size - 1] = Math.max(0, lengths[size] - saving(left, worst, size));
      prizes[size - 1] = Math.max(0, prizes[size] - prize.applyAsDouble(path[left[worst]]));
      System.arraycopy(left, worst + 1, left, worst, size - worst - 1);
      System.arraycopy(cost, worst + 1, cost, worst, size - worst - 1);
      for (int k = Math.max(0, worst - 1); k <= worst && k < size - 1; k++) {
        cost[k] = saving(left, k, size - 1) / prizeOf(prize, left[k]);
      }
    }
  }

  private double prizeOf(IntToDoubleFunction prize, int position) {
    return Math.max(prize.applyAsDouble(path[position]), Double.MIN_NORMAL);
  }

  private double saving(int[] left, int k, int size) {
    int customer = path[left[k]];
    double inward = k > 0 ? network.time(path[left[k - 1]], customer) : 0;
    double outward = k + 1 < size ? network.time(customer, path[left[k + 1]]) : 0;
    boolean inside = k > 0 && k + 1 < size;
    return inward + outward - (inside ? network.time(path[left[k - 1]], path[left[k + 1]]) : 0);
  }

  /** Returns how many customers to serve, at least one, when length has this price. */
  int depth(double price) {
    int best = 1;
    for (int depth = 2; depth <= path.length; depth++) {
      if (prizes[depth] - prizes[best] > price * (lengths[depth] - lengths[best])) {
        best = depth;
      }
    }
    return best;
  }

  double prize(int depth) {
    return prizes[depth];
  }

  double length(int depth) {
    return lengths[depth];
  }

  /** Returns the customers that are served at a depth, in their order on the path. */
  int[] served(int depth) {
    int[] served = new int[depth];
    for (int position = 0, count = 0; count < depth; position++) {
      if (depthOf[position] <= depth) {
        served[count++] = path[position];
      }
    }
    return served;
  }

  /** Returns about how far it is to the first customer from a neighbouring region's last. */
  double approach(int depth) {
    return lengths[path.length]
        / Math.max(1, path.length - 1)
        * Math.sqrt((double) path.length / depth);
  }
}
