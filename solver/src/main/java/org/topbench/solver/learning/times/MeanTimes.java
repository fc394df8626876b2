package org.topbench.solver.learning.times;

import java.util.Arrays;

/**
 * The paper's learner, for times: each leg's own mean, and the nominal time of one never driven.
 * The variance for each unit of time is common to all, since few legs are driven often enough to
 * tell.
 */
final class MeanTimes implements TimeEstimates {
  private static final int SLOTS = 2 * TripLog.CAPACITY;
  private static final long SCRAMBLE = 0x9e3779b97f4a7c15L;

  // Open addressing, at most half full.
  private final long[] keys = new long[SLOTS];
  private final int[] counts = new int[SLOTS];
  private final double[] ratios = new double[SLOTS];
  private double noise;

  private int slot(int from, int to) {
    long key = (long) from << Integer.SIZE | to;
    int slot = (int) ((key * SCRAMBLE) >>> Integer.SIZE) & (SLOTS - 1);
    while (counts[slot] > 0 && keys[slot] != key) {
      slot = (slot + 1) & (SLOTS - 1);
    }
    return slot;
  }

  @Override
  public void fit(TripLog log) {
    Arrays.fill(counts, 0);
    Arrays.fill(ratios, 0);
    for (int k = 0; k < log.size(); k++) {
      int slot = slot(log.from[k], log.to[k]);
      keys[slot] = (long) log.from[k] << Integer.SIZE | log.to[k];
      ratios[slot] += (log.time[k] / log.nominal[k] - ratios[slot]) / ++counts[slot];
    }
    double squares = 0;
    double exposure = 0;
    for (int k = 0; k < log.size(); k++) {
      int slot = slot(log.from[k], log.to[k]);
      double error = log.time[k] - ratios[slot] * log.nominal[k];
      squares += error * error;
      exposure += log.time[k] * (1 - 1.0 / counts[slot]);
    }
    noise = exposure > 0 ? squares / exposure : 0;
  }

  @Override
  public double mean(int from, int to, double nominal, double start) {
    int slot = slot(from, to);
    return nominal * (counts[slot] > 0 ? ratios[slot] : 1);
  }

  @Override
  public double variance(int from, int to, double nominal, double start) {
    return noise * mean(from, to, nominal, start);
  }
}
