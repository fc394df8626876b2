/**
 * Models of rewards that depend on a visit's place, and what was learnt of them. Exported. Start at
 * RewardModel.
 */
package org.topbench.solver.rewards;
