/**
 * An instance with what the solver must not see: names, geometry and the best-known value. Start at
 * Problem.
 */
package org.topbench.instances.problem;
