package org.topbench.solver.savings;

import org.topbench.solver.sampling.GeometricSampler;

/**
 * The dead merges at the front of the paper's list, and the draws that fall among them.
 *
 * <p>With k of them and q = 1 − beta, a draw passes them all with probability q^k, and otherwise
 * removes one. So the chance that the prefix shrinks from k to r before any draw passes it is the
 * product of 1 − q^i for r &lt; i ≤ k, and one uniform number picks r from a table of such
 * products. The geometric distribution has no memory, so the draw that passes starts afresh behind
 * the prefix, and one that runs off the end of the list starts afresh at its front.
 */
final class DeadPrefix {
  // A prefix that is passed this often is quicker to draw through, and would underflow the table.
  private static final double SHORT_PASS_CHANCE = 0.25;
  // Below this chance a factor 1 - q^k is 1 in double precision.
  private static final double NEGLIGIBLE = 0x1p-54;

  private static final int LONGEST =
      1 + (int) (StrictMath.log(NEGLIGIBLE) / StrictMath.log1p(-GeometricSampler.MIN_BETA));

  private final Positions positions;
  // The chance that an endless prefix shrinks to shortLength + index without being passed.
  private final double[] shrinksTo = new double[LONGEST];
  private double beta;
  private int shortLength = Integer.MAX_VALUE;
  private int lastIndex;
  private int length;

  DeadPrefix(Positions positions) {
    this.positions = positions;
  }

  /**
   * Begins a list. Under other distributions than the geometric, it is drawn through one by one.
   */
  void clear() {
    length = 0;
    if (positions.beta() != beta) {
      beta = positions.beta();
      double logMiss = StrictMath.log1p(-beta);
      shortLength = (int) (StrictMath.log(SHORT_PASS_CHANCE) / logMiss);
      lastIndex = (int) (StrictMath.log(NEGLIGIBLE) / logMiss) - shortLength;
      double pass = StrictMath.exp((shortLength + lastIndex) * logMiss);
      double growth = 1 / (1 - beta);
      shrinksTo[lastIndex] = 1;
      for (int index = lastIndex; index > 0; index--, pass *= growth) {
        shrinksTo[index - 1] = shrinksTo[index] * (1 - pass);
      }
    }
  }

  int length() {
    return length;
  }

  void grow(int merges) {
    // What lies beyond the reach of any draw is bound to be drawn away first.
    length = Math.min(length + merges, positions.reach());
  }

  /** Draws until one of the {@code rest} merges behind the prefix is hit, and returns its place. */
  int drawBeyond(int rest) {
    while (length > shortLength) {
      shrinkUntilPassed();
      if (length > shortLength) {
        int place = positions.next();
        if (place < rest) {
          return place;
        }
      }
    }
    while (true) {
      int position = positions.next();
      if (position >= length + rest) {
        position = positions.within(position, length + rest);
      }
      if (position >= length) {
        return position - length;
      }
      length--;
    }
  }

  private void shrinkUntilPassed() {
    double reached = shrinksTo[Math.min(length - shortLength, lastIndex)];
    double threshold = positions.nextUniform() * reached;
    int index = 0;
    while (shrinksTo[index] < threshold) {
      index++;
    }
    length = shortLength + index;
  }
}
