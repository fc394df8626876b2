/**
 * Section 5 of the paper: the searches that learn as they plan. BrLh is the paper's loop, and LnsLh
 * puts the large neighbourhood search in the place of its construction.
 */
package org.topbench.solver.learnheuristic;
