package org.topbench.solver.budget;

/** Hears of better plans while a search runs. Calls never overlap, but come from any thread. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports the plan that the search now holds for its best. The last call is for the result.
   *
   * @param iterations the iterations so far, which is approximate on several threads
   * @param seconds the time since solving began
   * @param reward the plan's reward. Under a black box it is the expected reward, and with only a
   *     history the learner's estimate. Either can fall, as the search does not know the truth.
   */
  void improved(long iterations, double seconds, double reward);
}
