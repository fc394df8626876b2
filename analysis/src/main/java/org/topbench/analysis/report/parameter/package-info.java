/** Which beta, and why? Start at ParameterChoice. */
package org.topbench.analysis.report.parameter;
