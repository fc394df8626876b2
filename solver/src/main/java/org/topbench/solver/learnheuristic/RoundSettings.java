package org.topbench.solver.learnheuristic;

import org.topbench.solver.savings.SavingsList;

/**
 * The alpha of each construction under random times, and the share of a route's time that it may
 * use. Merges know nominal times only, so both are found by trial: rounds that try each alpha with
 * widely different shares alternate with rounds that stay near the best plan's.
 */
final class RoundSettings {
  /** The iterations of a round, which have to repay ranking the savings list again. */
  private static final int ROUND = 64;

  // The first iterations make shorter rounds, so that a small budget meets every alpha too.
  private static final int OPENING = 3 * ROUND;
  private static final int OPENING_ROUND = 8;

  // The shares of a round span this part of their middle.
  private static final double WIDE = 0.4;
  private static final double NARROW = 0.08;

  private static final double GOLDEN_RATIO = 0.618_033_988_749_895;

  /** Has no factor in common with the number of alphas, so that early trials are far apart. */
  private static final int ALPHA_STRIDE = 4;

  private final boolean choosesAlpha;
  private double prudentShare = 1;
  private double bestShare = Double.NaN;
  private double bestAlpha;
  private long round;
  private boolean trying = true;
  private double middle = 1;
  private double alpha;

  RoundSettings(double firstAlpha, boolean choosesAlpha) {
    this.choosesAlpha = choosesAlpha;
    alpha = firstAlpha;
    bestAlpha = firstAlpha;
  }

  /** Takes the share that the forecast of a typical route finds prudent. */
  void expect(double share) {
    prudentShare = Math.min(1, share);
    middle = trying ? prudentShare : middle;
  }

  /** Returns the iterations from this one to the end of its round. */
  static long leftInRound(long iteration) {
    int length = iteration < OPENING ? OPENING_ROUND : ROUND;
    return length - iteration % length;
  }

  /** Moves on to the round of this iteration, if that is a new one. */
  void reach(long iteration) {
    long reached =
        Math.min(iteration, OPENING) / OPENING_ROUND + Math.max(0, iteration - OPENING) / ROUND;
    if (reached == round) {
      return;
    }
    round = reached;
    trying = round % 2 == 0 || Double.isNaN(bestShare);
    middle = trying ? prudentShare : bestShare;
    int steps = SavingsList.ALPHA_STEPS;
    alpha =
        trying && choosesAlpha
            ? (double) (steps - round * ALPHA_STRIDE % (steps + 1)) / steps
            : bestAlpha;
  }

  double alpha() {
    return alpha;
  }

  double share(long iteration) {
    double offset = (double) iteration * GOLDEN_RATIO % 1 - 0.5;
    return Math.min(1, middle * (1 + (trying ? WIDE : NARROW) * offset));
  }

  /** Notes that this iteration of the present round made the best plan so far. */
  void succeeded(long iteration) {
    bestShare = share(iteration);
    bestAlpha = alpha;
  }
}
