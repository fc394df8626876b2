/** Numbered random streams and the geometric distribution. Start at GeometricSampler. */
package org.topbench.solver.sampling;
