/**
 * The large neighbourhood search. Start at Annealer for one iteration, and at Evolution for the
 * population.
 */
package org.topbench.solver.search;
