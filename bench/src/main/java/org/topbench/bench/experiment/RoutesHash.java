package org.topbench.bench.experiment;

import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** A number that is equal for the same routes in any order. */
final class RoutesHash {
  private RoutesHash() {}

  /** Takes each route's size, and its stop at each position. */
  static long of(int routes, IntUnaryOperator size, IntBinaryOperator stop) {
    long sum = 0;
    for (int route = 0; route < routes; route++) {
      long hash = 0;
      for (int position = 0; position < size.applyAsInt(route); position++) {
        hash = new SplittableRandom(hash + stop.applyAsInt(route, position)).nextLong();
      }
      sum += hash;
    }
    return sum;
  }
}
