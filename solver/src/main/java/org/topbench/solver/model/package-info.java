/** Instances, solutions and the independent check of them. Exported. Start at Instance. */
package org.topbench.solver.model;
