/** Numbered streams of random numbers, which allocate nothing. Start at RandomStream. */
package org.topbench.solver.random;
