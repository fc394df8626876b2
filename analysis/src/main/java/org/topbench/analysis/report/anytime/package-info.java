/** How does quality depend on time? Start at Convergence. */
package org.topbench.analysis.report.anytime;
