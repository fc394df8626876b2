/**
 * The large neighbourhood search. Start at Annealer for one iteration, and at Evolution for the
 * population. LargeSearch takes over for large plans. The tuned numbers are in SearchConstants and
 * LargeConstants.
 */
package org.topbench.solver.search;
