/** A report as blocks, and its HTML and Markdown. Start at Page. */
package org.topbench.analysis.page;
