package org.topbench.bench.tuning;

import java.io.IOException;
import java.util.List;

/** What a race minimises. It is asked in batches, whose trials may run in parallel. */
interface CandidateCosts {
  /**
   * One run to make.
   *
   * @param block a number from 0 that stands for an instance and a seed; all candidates meet the
   *     same conditions on the same block, so that their costs are paired
   */
  record Trial(Candidate candidate, int block) {}

  /** Returns each trial's cost, in order. {@code race} counts from 1. */
  double[] costs(int race, List<Trial> trials) throws IOException;

  /** Returns how many different blocks there are. */
  default int blocks() {
    return Integer.MAX_VALUE;
  }
}
