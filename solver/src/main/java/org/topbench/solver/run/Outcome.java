package org.topbench.solver.run;

import org.topbench.solver.network.Plan;

/**
 * What a search has come to.
 *
 * @param plan its best plan, valid until the search advances again
 * @param iterations the iterations since the start of the run
 * @param proven whether no better plan exists
 */
public record Outcome(Plan plan, long iterations, boolean proven) {
  /** Returns the outcome of a heuristic, which proves nothing. */
  public static Outcome of(Plan plan, long iterations) {
    return new Outcome(plan, iterations, false);
  }
}
