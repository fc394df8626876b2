/**
 * Declared parameters, which become flags, sweep axes and the tuner's space. Exported. Start at
 * Parameter.
 */
package org.topbench.solver.parameters;
