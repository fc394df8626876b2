/**
 * What an algorithm is given and returns: seed, settings, threads, clock and black box. Start at
 * Run.
 */
package org.topbench.solver.run;
