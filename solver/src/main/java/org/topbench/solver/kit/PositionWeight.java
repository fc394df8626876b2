package org.topbench.solver.kit;

/**
 * Says how likely each position of the savings list is to be drawn, as {@code --distribution
 * class:NAME}. The class must be public, with a public constructor without arguments. It is asked
 * before the first construction.
 */
@FunctionalInterface
public interface PositionWeight {
  /**
   * Returns a finite weight of 0 or more. A position is drawn in proportion to it, among those that
   * the list still has.
   *
   * @param position 0 for the most preferred merge
   * @param beta {@code --beta}, which a distribution may use as a parameter of its own
   */
  double of(int position, double beta);
}
