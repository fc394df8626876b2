/** The geometric distribution of biased randomisation. Exported. Start at GeometricSampler. */
package org.topbench.solver.sampling;
