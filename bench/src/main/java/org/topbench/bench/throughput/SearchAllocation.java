package org.topbench.bench.throughput;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.profile.ProfilerException;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.ScalarResult;
import org.topbench.analysis.records.JmhFile;

/**
 * JMH's GC profiler, less what JMH's main thread allocates, and what a benchmark does while it sets
 * up a call. It takes the place of another build's class of this name, so that both count alike.
 */
public final class SearchAllocation implements InternalProfiler {
  /** What the benchmark's own thread allocates for JMH in an iteration, with room to spare. */
  private static final double HARNESS_BYTES = 1200;

  private static final ThreadMXBean THREADS =
      ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

  /** Where the JVM has no total, the GC profiler sums the other threads alone. */
  private static final boolean COUNTS_MAIN_THREAD =
      Stream.of(ThreadMXBean.class.getMethods())
          .anyMatch(method -> method.getName().equals("getTotalThreadAllocatedBytes"));

  private static final AtomicLong UNTIMED_BYTES = new AtomicLong();

  private final GCProfiler profiler = new GCProfiler("");
  private long mainThreadBytes;

  public SearchAllocation() throws ProfilerException {}

  /** Runs a set-up on this thread, and leaves its bytes out of the count. */
  static void excluding(Runnable setUp) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    setUp.run();
    UNTIMED_BYTES.addAndGet(THREADS.getCurrentThreadAllocatedBytes() - before);
  }

  @Override
  public String getDescription() {
    return profiler.getDescription();
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    UNTIMED_BYTES.set(0);
    profiler.beforeIteration(benchmark, iteration);
    mainThreadBytes = THREADS.getCurrentThreadAllocatedBytes();
  }

  @Override
  public Collection<? extends Result<?>> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult measured) {
    var counted = profiler.afterIteration(benchmark, iteration, measured);
    long main = THREADS.getCurrentThreadAllocatedBytes() - mainThreadBytes;
    long excluded = UNTIMED_BYTES.get() + (COUNTS_MAIN_THREAD ? main : 0);
    double operations = Math.max(1, (double) measured.getMetadata().getAllOps());
    List<Result<?>> results = new ArrayList<>();
    for (Result<?> result : counted) {
      results.add(
          result.getLabel().equals(JmhFile.ALLOCATION)
              ? bytes(JmhFile.ALLOCATION, Math.max(0, result.getScore() - excluded / operations))
              : result);
    }
    results.add(bytes(JmhFile.ALLOCATION_NOISE, HARNESS_BYTES / operations));
    return results;
  }

  private static Result<?> bytes(String label, double perOperation) {
    return new ScalarResult(label, perOperation, "B/op", AggregationPolicy.AVG);
  }
}
