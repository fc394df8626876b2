package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearningReportTest {
  @Test
  void learnedEffectsTravelFromASweepToItsReport(@TempDir Path folder) throws IOException {
    Cli sweep =
        Cli.run(
            "sweep",
            "--instances=uniform-030,grid-030",
            "--algorithm=lns,lns-lh",
            "--learner=pooled,oracle",
            "--observations=5,40",
            "--rewards=time-decay",
            "--iterations=500",
            "--seeds=1",
            "--warm-up=0",
            "--out",
            folder);
    assertThat(sweep.exitCode()).as(sweep.err()).isZero();
    assertThat(sweep.out()).contains("lns-lh under time-decay at 500 iterations: the oracle adds");
    // Half the reward is lost by tmax, so a twentieth in each tenth of it.
    assertThat(Files.readAllLines(folder.resolve("tables/effects-time-decay.csv")))
        .anyMatch(line -> line.matches("a tenth of tmax later,-5(\\.0*)?,-[45]\\..*"));
  }
}
