package org.topbench.solver.search;

/**
 * One annealing's geometric fall in temperature, over whichever of its limits comes first.
 *
 * @param from the first temperature, in mean prizes
 * @param to the last temperature
 * @param iterations the most iterations
 * @param seconds the most time
 */
record Cooling(double from, double to, long iterations, double seconds) {
  double temperature(double progress) {
    return from * StrictMath.pow(to / from, progress);
  }
}
