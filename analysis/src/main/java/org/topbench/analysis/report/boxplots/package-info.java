/** The gap box plots that several questions share. Start at GapBoxes. */
package org.topbench.analysis.report.boxplots;
