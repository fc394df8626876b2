package org.topbench.solver.exact;

import java.util.Arrays;

/**
 * A price for each customer, which bounds what routes can be worth together. A route's surplus is
 * its value less its customers' prices. Whatever the prices, if none is negative, k disjoint routes
 * are worth at most the price of all customers plus k times the greatest surplus.
 */
final class LagrangeMultipliers {
  private static final int MAX_ROUNDS = 400;
  private static final int ROUNDS_PER_STEP_SIZE = 20;
  private static final double STEP_DECAY = 0.7;
  private static final int BYTE_VALUES = 1 << Byte.SIZE;

  // The price of every value of each byte of a set, so that a set takes a few look-ups.
  private final double[] byByte = new double[Long.BYTES * BYTE_VALUES];

  private LagrangeMultipliers(double[] prices) {
    for (int entry = 0; entry < byByte.length; entry++) {
      int bits = entry % BYTE_VALUES;
      int customer = entry / BYTE_VALUES * Byte.SIZE + Integer.numberOfTrailingZeros(bits);
      if (bits != 0 && customer < prices.length) {
        byByte[entry] = byByte[entry - Integer.lowestOneBit(bits)] + prices[customer];
      }
    }
  }

  /**
   * Lowers the bound towards {@code target}, a known plan's value, by subgradient steps from these
   * prices.
   */
  static LagrangeMultipliers fit(
      RoutePool pool, double[] prices, int vehicles, double target, StepCounter effort) {
    int customers = prices.length;
    // One route is a poor subgradient for a whole fleet, so directions are smoothed over rounds.
    double[] direction = new double[customers];
    LagrangeMultipliers best = new LagrangeMultipliers(prices);
    double bestBound = Double.POSITIVE_INFINITY;
    double stepSize = 1;
    int rounds = Math.min(MAX_ROUNDS, pool.size());
    for (int round = 1; round <= rounds && effort.spend(pool.size()); round++) {
      LagrangeMultipliers current = new LagrangeMultipliers(prices);
      int richest = current.richest(pool);
      double surplus = Math.max(0, current.surplus(pool, richest));
      double bound = Arrays.stream(prices).sum() + vehicles * surplus;
      if (bound < bestBound) {
        best = current;
        bestBound = bound;
      }
      double norm = steer(direction, prices, surplus > 0 ? pool.set(richest) : 0, vehicles);
      if (bound <= target || norm == 0) {
        break;
      }
      stepSize *= round % ROUNDS_PER_STEP_SIZE == 0 ? STEP_DECAY : 1;
      double step = stepSize * (bound - target) / norm;
      for (int customer = 0; customer < customers; customer++) {
        prices[customer] = Math.max(0, prices[customer] + step * direction[customer]);
      }
    }
    return best;
  }

  /** Turns the direction towards the customers in demand, and returns the demand's squared norm. */
  private static double steer(double[] direction, double[] prices, long wanted, int vehicles) {
    double norm = 0;
    for (int customer = 0; customer < prices.length; customer++) {
      double excess = (double) (vehicles * (wanted >>> customer & 1) - 1);
      direction[customer] = (direction[customer] + excess) / 2;
      norm += excess > 0 || prices[customer] > 0 ? excess * excess : 0;
    }
    return norm;
  }

  private int richest(RoutePool pool) {
    int richest = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int route = 0; route < pool.size(); route++) {
      double surplus = surplus(pool, route);
      if (surplus > most) {
        most = surplus;
        richest = route;
      }
    }
    return richest;
  }

  double surplus(RoutePool pool, int route) {
    return pool.value(route) - of(pool.set(route));
  }

  double of(long set) {
    double sum = 0;
    int table = 0;
    for (long rest = set; rest != 0; rest >>>= Byte.SIZE) {
      sum += byByte[table + (int) (rest & (BYTE_VALUES - 1))];
      table += BYTE_VALUES;
    }
    return sum;
  }
}
