package org.topbench.bench.throughput;

import java.util.function.IntSupplier;
import org.apache.commons.math3.distribution.GeometricDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.topbench.solver.random.RandomStream;
import org.topbench.solver.sampling.GeometricSampler;

/** One draw from the geometric distribution, or of the bare generator behind it. */
@State(Scope.Thread)
public class SamplerBenchmark {
  // A draw takes about as long as JMH's own loop, so each call makes many.
  private static final int DRAWS = 1000;

  @Param("table")
  String variant;

  @Param("0.3")
  double beta;

  private IntSupplier sampler;

  @Setup
  public void prepare() {
    sampler = sampler(variant, beta);
  }

  static IntSupplier sampler(String variant, double beta) {
    return switch (variant) {
      case "table" -> new GeometricSampler(beta, 0)::next;
      case "logarithm" -> new LogarithmicInversion(beta, new RandomStream(0, 0))::next;
      case "commons-math" -> new GeometricDistribution(new Well19937c(0), beta)::sample;
      case "generator" -> bits(new RandomStream(0, 0));
      default -> throw new IllegalArgumentException(variant);
    };
  }

  private static IntSupplier bits(RandomStream random) {
    return () -> (int) random.nextLong();
  }

  @Benchmark
  @OperationsPerInvocation(DRAWS)
  public int draw() {
    IntSupplier draws = sampler;
    int sum = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      sum += draws.getAsInt();
    }
    return sum;
  }
}
