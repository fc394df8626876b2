/** The list of built-in algorithms, with their parameters and traits. Start at Algorithms. */
package org.topbench.solver.algorithms;
