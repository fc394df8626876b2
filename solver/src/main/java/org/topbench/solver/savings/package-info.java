/**
 * The savings heuristic, greedy and biased-randomised (BR-H). Start at Construction, which
 * MultiStart repeats.
 */
package org.topbench.solver.savings;
