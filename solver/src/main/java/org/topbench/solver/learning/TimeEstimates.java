package org.topbench.solver.learning;

import org.topbench.solver.times.Trip;

/**
 * Estimates what trips take from a log of them. They change only in {@link #fit}, and begin as
 * nominal.
 */
interface TimeEstimates {
  void fit(TripLog log);

  double mean(Trip trip);

  double variance(Trip trip);
}
