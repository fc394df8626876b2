/** Learns what legs and services take from those that are observed. Start at TimeLearner. */
package org.topbench.solver.learning.times;
