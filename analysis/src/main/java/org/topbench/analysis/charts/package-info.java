/** Figures, as PNG, SVG and PDF. Start at Drawing and FigureFormat. */
package org.topbench.analysis.charts;
