package org.topbench.solver.savings;

/** Which rewards a merge's preference adds to its saving. */
public enum Preference {
  /** Those of the two customers that it links, so the list is sorted once. */
  ENDS,
  /** Those of the two whole routes, so the ranking changes with every merge. */
  ACCUMULATED
}
