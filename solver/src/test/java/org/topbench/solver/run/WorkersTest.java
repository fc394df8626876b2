package org.topbench.solver.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void passesAFailureOnAndThenRunsEveryPieceOnce(int threads) {
    try (Workers workers = new Workers(threads)) {
      Workers.Task failing =
          (worker, index) -> {
            throw new IllegalStateException("broken");
          };
      assertThatIllegalStateException()
          .isThrownBy(() -> workers.forEach(9, failing))
          .withMessage("broken");

      int[] runs = new int[1000];
      workers.forEach(runs.length, (worker, index) -> runs[index]++);
      assertThat(runs).containsOnly(1);
    }
  }
}
