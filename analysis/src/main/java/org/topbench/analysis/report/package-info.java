/** The sections of a report. Start at Report, which lists each Section. */
package org.topbench.analysis.report;
