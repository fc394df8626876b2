/** Tells whether a candidate is worse or slower than a baseline. Start at Gate. */
package org.topbench.analysis.regression;
