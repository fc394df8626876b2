/** Does learning pay in the paper's experiment? Start at PaperSection. */
package org.topbench.analysis.report.paper;
