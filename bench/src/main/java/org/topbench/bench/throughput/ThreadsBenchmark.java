package org.topbench.bench.throughput;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.topbench.solver.savings.BrH;

/** One iteration of br-h on the solver's own threads, their coordination included. */
@State(Scope.Thread)
public class ThreadsBenchmark {
  @Param("")
  String instance;

  @Param("2-threads")
  String variant;

  private RunningSearch search;
  private int batch;

  @Setup
  public void prepare(BenchmarkParams params) throws IOException {
    int threads = Integer.parseInt(variant.substring(0, variant.indexOf('-')));
    search = new RunningSearch(new BrH(), Snapshots.read(instance), threads);
    batch = params.getOpsPerInvocation();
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
