package org.topbench.bench.throughput;

import java.io.IOException;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;

/** One iteration of a running search. A call runs as many as JMH's operations per invocation. */
@State(Scope.Thread)
public class IterationBenchmark {
  @Param("")
  String instance;

  @Param("br-lh")
  String variant;

  @Param("")
  String settings;

  private RunningSearch search;
  private int batch;

  @Setup
  public void prepare(BenchmarkParams params) throws IOException {
    Map<String, String> chosen = SettingsText.read(settings);
    // The threads suite's variants are "1-thread", "2-threads" and so on.
    SolverSetup setup =
        variant.contains("-thread")
            ? new SolverSetup(chosen.getOrDefault(SolverSetup.ALGORITHM, Suite.SAVINGS), chosen)
                .with(Suite.THREADS.implied(variant))
            : new SolverSetup(variant, chosen);
    search = new RunningSearch(setup, Snapshots.read(instance));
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
