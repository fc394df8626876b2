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
import org.topbench.solver.learnheuristic.BrLh;
import org.topbench.solver.learnheuristic.LnsLh;
import org.topbench.solver.run.Algorithm;
import org.topbench.solver.savings.BrH;
import org.topbench.solver.search.Lns;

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
    Algorithm algorithm =
        switch (variant) {
          case "br-h" -> new BrH();
          case "br-lh" -> new BrLh();
          case "lns" -> new Lns();
          case "lns-lh" -> new LnsLh();
          default -> throw new IllegalArgumentException(variant);
        };
    search = new RunningSearch(algorithm, Snapshots.read(instance), 1);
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
