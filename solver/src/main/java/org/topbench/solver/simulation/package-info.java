/**
 * Drives plans under a model of times. Start at {@link org.topbench.solver.simulation.Simulator}.
 */
package org.topbench.solver.simulation;
