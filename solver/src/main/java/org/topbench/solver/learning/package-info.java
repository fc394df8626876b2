/** Stands between the learners and the black boxes. Trainer is the one that asks those. */
package org.topbench.solver.learning;
