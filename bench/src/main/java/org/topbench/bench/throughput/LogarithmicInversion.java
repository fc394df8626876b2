package org.topbench.bench.throughput;

import java.util.random.RandomGenerator;

/** The usual geometric sampler, as a baseline: one logarithm for each draw. */
final class LogarithmicInversion {
  private final RandomGenerator random;
  private final double logMiss;

  LogarithmicInversion(double beta, RandomGenerator random) {
    this.random = random;
    logMiss = Math.log1p(-beta);
  }

  int next() {
    return (int) (Math.log(1 - random.nextDouble()) / logMiss);
  }
}
