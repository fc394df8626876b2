/** The search of large plans, which takes over from Evolution. Start at LargeSearch. */
package org.topbench.solver.search.large;
