/**
 * Learns rewards from a black box, and the two algorithms that use what is learnt. Start at
 * Learner; Trainer is the one that asks the black box.
 */
package org.topbench.solver.learning;
