package org.topbench.solver.bound;

/** How hard a pricing looks. Only the last finds the best route for sure, and so gives a bound. */
enum Effort {
  QUICK(true, false, 0.003),
  CAREFUL(false, false, 0.003),
  EXACT(false, true, 0);

  /** Whether labels dominate each other whatever they remember. */
  final boolean blind;

  /** Whether all legs are tried, or only short ones and those of earlier routes. */
  final boolean everyLeg;

  /** The share of a good route's prize by which a label has to pass the earlier ones. */
  final double leastGain;

  Effort(boolean blind, boolean everyLeg, double leastGain) {
    this.blind = blind;
    this.everyLeg = everyLeg;
    this.leastGain = leastGain;
  }
}
