/** How large are the gaps, and which is best? Start at GapSection. */
package org.topbench.analysis.report.quality;
