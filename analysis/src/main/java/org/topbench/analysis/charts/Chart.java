package org.topbench.analysis.charts;

/** Something that can be drawn. Drawing needs fonts, so it is put off until a file is written. */
@FunctionalInterface
public interface Chart {
  Drawing draw();
}
