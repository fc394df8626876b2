/** Intervals, paired tests and ranks, with the instance as the unit. Start at PairedComparison. */
package org.topbench.analysis.statistics;
