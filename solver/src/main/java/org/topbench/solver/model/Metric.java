package org.topbench.solver.model;

/** How a distance follows from two points. On the globe, x is longitude and y is latitude. */
public enum Metric {
  /** The unrounded straight line. */
  EUCLIDEAN,
  /** TSPLIB's EUC_2D: the straight line, rounded to the nearest integer. */
  EUCLIDEAN_ROUNDED,
  /** TSPLIB's CEIL_2D: the straight line, rounded up. */
  EUCLIDEAN_CEILING,
  /** TSPLIB's ATT: the straight line over the root of 10, rounded up. */
  PSEUDO_EUCLIDEAN,
  /** TSPLIB's GEO: whole kilometres, from coordinates written as degrees.minutes. */
  TSPLIB_GEO,
  /** Kilometres on a sphere of the Earth's mean radius, from decimal degrees. */
  GREAT_CIRCLE,
  /** The straight line, cut after one decimal, as in Solomon's instances with time windows. */
  EUCLIDEAN_TENTHS,
  /** The straight line, cut after two decimals, as in Cordeau's. */
  EUCLIDEAN_HUNDREDTHS,

  /** VRPLIB's FLOOR_2D: the straight line, rounded down. */
  EUCLIDEAN_FLOOR
}
