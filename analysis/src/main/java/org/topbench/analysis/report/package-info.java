/** Writes a report. Start at Report, which lists a Section for each of the packages below. */
package org.topbench.analysis.report;
