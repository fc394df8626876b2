package org.topbench.solver.savings;

/** Draws merges from a sorted list and applies them, until none is left that applies. */
interface Selector {
  void mergeAll(Merges merges);
}
