package org.topbench.solver.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;

/**
 * Chooses the most valuable disjoint routes of a pool, by branch and bound. Routes are tried by
 * falling surplus, so the first that the bound of {@link LagrangeMultipliers} rules out ends its
 * branch.
 */
final class Packing {
  private static final int MAX_CANDIDATES = 1 << 23;
  private static final double ROUNDING = 1e-12;

  private final Network network;
  private final RoutePool pool;
  private final int vehicles;
  private final StepCounter counter;
  private final LagrangeMultipliers prices;
  private final double[] surpluses;
  private final double leastGain;
  private final int[] chosen;
  private final int[] unusedOfType;
  private final Plan best;
  private double bestValue;
  // Each level of the search pushes the routes that are compatible with those chosen so far.
  private int[] candidates;

  /**
   * Prepares to improve {@code best}, a plan worth {@code bestValue}, in place. Two plans' values
   * are equal or differ by at least {@code step}, which may be 0. The values hold a {@code bonus}
   * for each mandatory customer.
   */
  Packing(
      Network network,
      RoutePool pool,
      double step,
      double bonus,
      Plan best,
      double bestValue,
      StepCounter counter) {
    this.network = network;
    this.pool = pool;
    this.best = best;
    this.bestValue = bestValue;
    this.counter = counter;
    vehicles = network.vehicles();
    chosen = new int[vehicles];
    unusedOfType = new int[network.types()];
    for (int vehicle = 0; vehicle < vehicles; vehicle++) {
      unusedOfType[network.type(vehicle)]++;
    }
    double[] first = new double[network.customers()];
    Arrays.setAll(first, customer -> network.mandatory().contains(customer) ? bonus : 0);
    prices = LagrangeMultipliers.fit(pool, first, vehicles, bestValue, counter);
    surpluses = new double[pool.size()];
    Arrays.setAll(surpluses, route -> prices.surplus(pool, route));
    double error = ROUNDING * bestValue;
    leastGain = Math.max(step - error, error);
    double others =
        prices.of(-1L) + (vehicles - 1) * Math.max(0, Arrays.stream(surpluses).max().orElse(0));
    candidates =
        IntStream.range(0, pool.size())
            .filter(route -> promising(others, route, 1))
            .boxed()
            .sorted(Comparator.comparingDouble(route -> -surpluses[route]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Returns whether the search ran to its end, which proves the plan optimal. */
  boolean solve() {
    return branch(0, 0, 0, candidates.length);
  }

  private boolean branch(int depth, double value, int from, int to) {
    if (value > bestValue) {
      keep(depth, value);
    }
    long open = 0;
    for (int k = from; k < to; k++) {
      open |= pool.set(candidates[k]);
    }
    double ceiling = value + prices.of(open);
    int free = vehicles - depth;
    for (int k = from; k < to && promising(ceiling, candidates[k], free); k++) {
      int route = candidates[k];
      if (!reserve(2 * to - k)) {
        return false;
      }
      unusedOfType[pool.type(route)]--;
      int end = pushCompatible(k, to, ceiling + surpluses[route], free - 1);
      chosen[depth] = route;
      if (!counter.spend(1) || !branch(depth + 1, value + pool.value(route), to, end)) {
        return false;
      }
      unusedOfType[pool.type(route)]++;
    }
    return true;
  }

  /** Pushes the later candidates that can join the one at {@code taken}, and returns their end. */
  private int pushCompatible(int taken, int to, double ceiling, int free) {
    long set = pool.set(candidates[taken]);
    int end = to;
    int k = taken + 1;
    // The last of the free vehicles may take any route, as long as those before it make up for it.
    double most = k < to ? Math.max(0, surpluses[candidates[k]]) : 0;
    for (; free > 0 && k < to && promising(ceiling + (free - 1) * most, candidates[k], 1); k++) {
      if ((pool.set(candidates[k]) & set) == 0 && unusedOfType[pool.type(candidates[k])] > 0) {
        candidates[end++] = candidates[k];
      }
    }
    counter.spend(k - taken);
    return end;
  }

  /**
   * Returns whether a route, and then up to {@code free - 1} of less surplus, can beat the best.
   */
  private boolean promising(double ceiling, int route, int free) {
    double surplus = surpluses[route];
    return ceiling + surplus + (free - 1) * Math.max(0, surplus) >= bestValue + leastGain;
  }

  private boolean reserve(int capacity) {
    if (capacity > candidates.length) {
      candidates = Arrays.copyOf(candidates, Math.min(2 * capacity, MAX_CANDIDATES));
    }
    return capacity <= candidates.length;
  }

  private void keep(int routes, double value) {
    bestValue = value;
    best.clear();
    BitSet written = new BitSet();
    for (int vehicle = 0; vehicle < vehicles; vehicle++) {
      int k = 0;
      while (k < routes && (written.get(k) || pool.type(chosen[k]) != network.type(vehicle))) {
        k++;
      }
      if (k < routes) {
        written.set(k);
        pool.write(chosen[k], best, vehicle);
      }
    }
  }
}
