/** The parts of BR-H that your own classes can replace. Exported. Start at MergePreference. */
package org.topbench.solver.kit;
