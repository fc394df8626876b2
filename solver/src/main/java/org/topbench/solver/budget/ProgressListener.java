package org.topbench.solver.budget;

/** Hears of better plans while a search runs. Calls never overlap, but come from any thread. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports a new best plan.
   *
   * @param iterations the iterations so far, which is approximate on several threads
   * @param seconds the time since solving began
   * @param reward the plan's reward; for a learning algorithm, its learner's estimate
   */
  void improved(long iterations, double seconds, double reward);
}
