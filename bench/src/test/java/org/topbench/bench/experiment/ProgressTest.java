package org.topbench.bench.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final StringWriter err = new StringWriter();
  private long seconds;

  private Progress progress(boolean terminal) {
    return new Progress(
        new PrintWriter(err), "sweep", 10, "runs", terminal, () -> seconds * 1_000_000_000);
  }

  @Test
  void theEtaFollowsTheWorkAndNotTheCount() {
    Progress progress = progress(false);
    progress.expectWork(100);
    seconds = 30;

    progress.advance(5, 25);

    assertThat(err.toString().lines()).containsExactly("sweep: 5/10 runs (25%), ETA 1 min 30 s");
  }

  @Test
  void stepsDoneEarlierDoNotFlatterThePace() {
    Progress progress = progress(false);
    progress.skip(8);
    seconds = 20;

    progress.advance(1);

    assertThat(err.toString()).contains("9/10", "ETA 20 s");
  }

  @Test
  void aTerminalsLineIsErasedBeforeAMessage() {
    Progress progress = progress(true);
    seconds = 1;

    progress.advance(5);
    progress.note("news");

    assertThat(err.toString()).matches("sweep: 5/10 runs \\(50%\\), ETA 1 s\r {31}\rnews\\R");
  }
}
