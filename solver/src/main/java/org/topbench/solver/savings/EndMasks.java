package org.topbench.solver.savings;

import java.util.Arrays;
import java.util.Optional;
import org.topbench.solver.routes.ScoreOrder;

/**
 * For each customer, a bit set over a list of merges that leaves out those whose tail it is, and
 * one that leaves out those whose head it is. A merge closes one tail and one head, and these masks
 * strike out all other merges at those ends, hundreds in each vector instruction.
 */
final class EndMasks {
  // Masks grow with the cube of the customers, while testing each merge grows with their square.
  private static final int MAX_CUSTOMERS = 256;
  // Passes of few different lengths are easier on the branch predictor.
  private static final int WORDS_PER_STEP = 8;

  private final long[][] withoutTail;
  private final long[][] withoutHead;

  private EndMasks(int customers, int merges) {
    withoutTail = new long[customers][words(merges)];
    withoutHead = new long[customers][words(merges)];
  }

  /** Returns masks for a list, where they pay. */
  static Optional<EndMasks> of(int customers, int merges) {
    return customers <= MAX_CUSTOMERS
        ? Optional.of(new EndMasks(customers, merges))
        : Optional.empty();
  }

  static int words(int merges) {
    return (merges + Long.SIZE - 1) / Long.SIZE;
  }

  /** Sets the bit of each of a list's merges, and returns the words that they take. */
  static int openAll(int merges, long[] open) {
    int words = words(merges);
    Arrays.fill(open, 0, words, -1);
    if (words > 0) {
      open[words - 1] >>>= -merges;
    }
    return words;
  }

  void describe(Merges merges, ScoreOrder order) {
    for (int customer = 0; customer < withoutTail.length; customer++) {
      Arrays.fill(withoutTail[customer], -1);
      Arrays.fill(withoutHead[customer], -1);
    }
    for (int rank = 0; rank < order.size(); rank++) {
      withoutTail[merges.tail(order.item(rank))][rank / Long.SIZE] ^= 1L << rank;
      withoutHead[merges.head(order.item(rank))][rank / Long.SIZE] ^= 1L << rank;
    }
  }

  /** Clears the bits of the merges at either end, at least from the word {@code from} on. */
  void strikeOut(int tail, int head, long[] open, int from) {
    long[] tails = withoutTail[tail];
    long[] heads = withoutHead[head];
    for (int word = from & -WORDS_PER_STEP; word < tails.length; word++) {
      open[word] &= tails[word] & heads[word];
    }
  }
}
