/**
 * The search of large plans, which takes over from Evolution. Start at LargeSearch. Its tuned
 * numbers are in LargeConstants.
 */
package org.topbench.solver.search.large;
