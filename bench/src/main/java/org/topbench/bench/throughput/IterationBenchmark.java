package org.topbench.bench.throughput;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.topbench.solver.algorithms.Algorithms;

/** One iteration of a running search. A call runs as many as JMH's operations per invocation. */
@State(Scope.Thread)
public class IterationBenchmark {
  @Param("")
  String instance;

  @Param("br-lh")
  String variant;

  private RunningSearch search;
  private int batch;

  @Setup
  public void prepare(BenchmarkParams params) throws IOException {
    // The threads suite's variants are br-h on "1-thread" and on "2-threads".
    boolean threaded = variant.contains("-thread");
    int threads = threaded ? Integer.parseInt(variant.substring(0, variant.indexOf('-'))) : 1;
    search =
        new RunningSearch(
            Algorithms.named(threaded ? "br-h" : variant), Snapshots.read(instance), threads);
    batch = params.getOpsPerInvocation();
  }

  // A call takes milliseconds, so timing each one apart does not distort it.
  @Setup(Level.Invocation)
  public void prepareBatch() {
    search.prepareBatch();
  }

  @Benchmark
  public Object iterate() {
    return search.advance(batch);
  }

  @TearDown
  public void stop() {
    search.close();
  }
}
