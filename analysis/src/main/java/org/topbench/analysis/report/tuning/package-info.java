/** Which setting won the race? Start at TuningSection. */
package org.topbench.analysis.report.tuning;
