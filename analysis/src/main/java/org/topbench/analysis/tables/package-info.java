/** Tables, as HTML, Markdown, CSV and LaTeX. Start at Table. */
package org.topbench.analysis.tables;
