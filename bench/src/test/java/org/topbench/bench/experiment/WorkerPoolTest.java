package org.topbench.bench.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.topbench.analysis.records.Configuration;

@Timeout(60)
class WorkerPoolTest {
  private static Iterator<Task> tasks(IntStream threads) {
    return threads
        .mapToObj(
            count ->
                new Configuration(
                    "lns", Map.of(), "static", OptionalLong.empty(), OptionalDouble.empty(), count))
        .map(configuration -> new Task("a", List.of(configuration), 1, Map.of()))
        .iterator();
  }

  @Test
  void allCoresWorkAtOnce() throws IOException {
    CountDownLatch meeting = new CountDownLatch(3);

    new WorkerPool(3, () -> false)
        .perform(
            tasks(IntStream.of(1, 1, 1)),
            (task, stopping) -> {
              meeting.countDown();
              meeting.await();
            });

    assertThat(meeting.getCount()).isZero();
  }

  @Test
  void multiThreadedRunsNeverOversubscribeTheCores() throws IOException {
    AtomicInteger busy = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();

    new WorkerPool(4, () -> false)
        .perform(
            tasks(IntStream.range(0, 100).map(k -> 1 + k % 4)),
            (task, stopping) -> {
              most.accumulateAndGet(busy.addAndGet(task.longest().threads()), Math::max);
              Thread.sleep(1);
              busy.addAndGet(-task.longest().threads());
            });

    assertThat(most).hasValue(4);
  }

  @Test
  void oneWorkersFaultStopsTheOthers() {
    AtomicInteger started = new AtomicInteger();
    WorkerPool.Work work =
        (task, stopping) -> {
          if (started.incrementAndGet() == 2) {
            throw new IOException("disk full");
          }
          while (!stopping.getAsBoolean()) {
            Thread.sleep(1);
          }
        };

    assertThatThrownBy(
            () -> new WorkerPool(2, () -> false).perform(tasks(IntStream.of(1, 1, 1)), work))
        .hasMessage("disk full");
    assertThat(started).hasValue(2);
  }
}
