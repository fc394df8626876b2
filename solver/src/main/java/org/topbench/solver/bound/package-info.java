/** Upper bounds on the reward. Start at ColumnGeneration; Knapsack is the quick one. */
package org.topbench.solver.bound;
