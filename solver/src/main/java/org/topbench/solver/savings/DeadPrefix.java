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

  private final GeometricSampler sampler;
  private final int shortLength;
  // The chance that an endless prefix shrinks to shortLength + index without being passed.
  private final double[] shrinksTo;
  private int length;

  DeadPrefix(GeometricSampler sampler) {
    this.sampler = sampler;
    double miss = 1 - sampler.beta();
    shortLength = (int) (StrictMath.log(SHORT_PASS_CHANCE) / StrictMath.log(miss));
    int longest = (int) (StrictMath.log(NEGLIGIBLE) / StrictMath.log(miss));
    shrinksTo = new double[longest - shortLength + 1];
    double product = 1;
    for (int k = longest; k >= shortLength; k--) {
      shrinksTo[k - shortLength] = product;
      product *= 1 - StrictMath.pow(miss, k);
    }
  }

  void clear() {
    length = 0;
  }

  int length() {
    return length;
  }

  void grow(int merges) {
    length += merges;
  }

  /** Draws until one of the {@code rest} merges behind the prefix is hit, and returns its place. */
  int drawBeyond(int rest) {
    while (length > shortLength) {
      shrinkUntilPassed();
      if (length > shortLength) {
        int place = sampler.next();
        if (place < rest) {
          return place;
        }
      }
    }
    while (true) {
      int position = sampler.next();
      if (position >= length + rest) {
        position %= length + rest;
      }
      if (position >= length) {
        return position - length;
      }
      length--;
    }
  }

  private void shrinkUntilPassed() {
    double reached = shrinksTo[Math.min(length - shortLength, shrinksTo.length - 1)];
    double threshold = sampler.nextUniform() * reached;
    int index = 0;
    while (shrinksTo[index] < threshold) {
      index++;
    }
    length = shortLength + index;
  }
}
