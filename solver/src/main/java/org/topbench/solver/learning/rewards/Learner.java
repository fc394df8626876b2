package org.topbench.solver.learning.rewards;

import org.topbench.solver.run.Estimates;

/**
 * Estimates what visits pay from what past visits paid. It starts from the base rewards, and its
 * estimates change only in {@link #fit}, so threads may share them in between.
 */
public interface Learner extends Estimates {
  /** Hears what a visit paid. */
  @FunctionalInterface
  interface Observer {
    void observe(int customer, int position, int routeSize, double arrival, double reward);
  }

  /** Takes note of one visit. */
  void observe(int customer, int position, int routeSize, double arrival, double reward);

  /** Brings the estimates up to date with all the visits so far. */
  void fit();

  /** Returns how unsure it is of a customer in a role, in reward units, counting each visit. */
  double doubt(int customer, RoutePosition role);
}
