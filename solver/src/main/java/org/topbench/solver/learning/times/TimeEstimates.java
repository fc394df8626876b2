package org.topbench.solver.learning.times;

/**
 * Estimates what trips take from a log of them. They change only in {@link #fit}, and begin as
 * nominal.
 */
interface TimeEstimates {
  void fit(TripLog log);

  double mean(int from, int to, double nominal, double start);

  double variance(int from, int to, double nominal, double start);
}
