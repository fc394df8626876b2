package org.topbench.bench.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlurmCommandsTest {
  @ParameterizedTest
  @CsvSource({
    "PENDING, 1",
    "RUNNING, 1",
    "STOPPED, 1",
    "SUSPENDED, 1",
    "REQUEUE_HOLD, 1",
    "SPECIAL_EXIT, 1",
    "COMPLETING, 1",
    "COMPLETED, 0",
    "CANCELLED, 0",
    "TIMEOUT, 0"
  })
  void aTaskCountsAsQueuedUntilItHasEnded(String state, int count) throws IOException {
    assertThat(SlurmCommands.parseQueue("71 4 " + state + " /my runs/slurm/array-2/shard.sh\n"))
        .hasSize(count)
        .allMatch(task -> task.index() == 4 && task.array() == 2);
  }

  @Test
  void aTaskWhoseRunsAreUnknownStopsTheSubmission() {
    assertThatThrownBy(() -> SlurmCommands.parseQueue("71 4 PENDING /runs/slurm/shard.sh\n"))
        .hasMessageContaining("which runs job 71 makes");
  }
}
