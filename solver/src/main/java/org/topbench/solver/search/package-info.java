/**
 * The large neighbourhood search. Start at Annealer for one iteration, and at Evolution for the
 * population. The tuned numbers are in SearchConstants.
 */
package org.topbench.solver.search;
