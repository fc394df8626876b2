package org.topbench.analysis.records;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Made-up runs for tests. */
public final class Runs {
  private Runs() {}

  /** Returns a run of which only the reward and the time are known. */
  public static RunRecord of(RunKey key, double reward, OptionalDouble bks, double seconds) {
    return new RunRecord(
        key.instance(),
        key.configuration(),
        key.seed(),
        reward,
        OptionalDouble.empty(),
        bks,
        key.configuration().iterations().orElse(0),
        seconds,
        0,
        Optional.empty(),
        Trace.EMPTY,
        Map.of());
  }
}
