/** Proves optima of small instances by packing shortest routes. Start at Exact. */
package org.topbench.solver.exact;
