/** The entry point of the Java API. Start at Solver, which returns a Result. */
package org.topbench.solver;
