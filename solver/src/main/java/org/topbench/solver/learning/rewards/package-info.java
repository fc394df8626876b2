/** Learns what visits pay from those that are observed. Start at Learner. */
package org.topbench.solver.learning.rewards;
