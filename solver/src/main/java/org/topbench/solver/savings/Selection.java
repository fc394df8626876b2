package org.topbench.solver.savings;

/** What the position that is drawn from the savings list counts. */
public enum Selection {
  /** Every merge that has not been drawn yet, as in the paper. */
  LIST,
  /** Only the merges that can still be applied. */
  FEASIBLE
}
