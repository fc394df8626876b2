package org.topbench.bench.throughput;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.profile.ProfilerException;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.ScalarResult;

/** JMH's GC profiler, less what a benchmark allocates while it sets up a call and is not timed. */
public final class SearchAllocation implements InternalProfiler {
  static final String BYTES_PER_OPERATION = "gc.alloc.rate.norm";

  private static final AtomicLong UNTIMED_BYTES = new AtomicLong();

  private final GCProfiler profiler = new GCProfiler("");

  public SearchAllocation() throws ProfilerException {}

  /** Runs a set-up on this thread, and leaves its bytes out of the count. */
  static void excluding(Runnable setUp) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long before = threads.getCurrentThreadAllocatedBytes();
    setUp.run();
    UNTIMED_BYTES.addAndGet(threads.getCurrentThreadAllocatedBytes() - before);
  }

  @Override
  public String getDescription() {
    return profiler.getDescription();
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    UNTIMED_BYTES.set(0);
    profiler.beforeIteration(benchmark, iteration);
  }

  @Override
  public Collection<? extends Result<?>> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult measured) {
    double untimed = (double) UNTIMED_BYTES.get() / Math.max(1, measured.getMetadata().getAllOps());
    List<Result<?>> results = new ArrayList<>();
    for (Result<?> result : profiler.afterIteration(benchmark, iteration, measured)) {
      results.add(
          result.getLabel().equals(BYTES_PER_OPERATION)
              ? new ScalarResult(
                  BYTES_PER_OPERATION,
                  Math.max(0, result.getScore() - untimed),
                  result.getScoreUnit(),
                  AggregationPolicy.AVG)
              : result);
    }
    return results;
  }
}
