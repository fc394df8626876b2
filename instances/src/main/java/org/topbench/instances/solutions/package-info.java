/** Reads solution files. Start at SolutionFile. */
package org.topbench.instances.solutions;
