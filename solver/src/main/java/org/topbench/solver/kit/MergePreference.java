package org.topbench.solver.kit;

/**
 * Ranks the savings list, as {@code --preference class:NAME}. The class must be public, with a
 * public constructor without arguments. It is asked when the list is sorted, and not during a
 * construction.
 */
@FunctionalInterface
public interface MergePreference {
  /** Returns a number that is higher for a merge that is to come earlier, and never NaN. */
  double of(Merge merge);
}
