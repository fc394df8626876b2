/** How were the results made, and what limits them? Start at MethodsSection. */
package org.topbench.analysis.report.methods;
