package org.topbench.solver.savings;

import java.util.Arrays;

/**
 * Finds the merges whose two ends are still open, a block of the list at a time.
 *
 * <p>In a typical construction only a few in a hundred are, so testing each one is most of the
 * work. Here each customer has, for each block, a mask of the merges whose tail it is and one of
 * those whose head it is. Joining the masks of the routes' ends tests 64 merges at once.
 */
final class EndIndex {
  private static final int WORDS = 4;

  /** The merges in a block. */
  static final int BLOCK = WORDS * Long.SIZE;

  // The masks grow with the cube of the customers. This is 16 MB, enough for 400 of them.
  private static final long MAX_WORDS = 1 << 21;

  private final int customers;
  private final long[] masks;

  EndIndex(int customers, int merges) {
    this.customers = customers;
    masks = new long[(int) words(customers, merges)];
  }

  static boolean affordable(int customers, int merges) {
    return words(customers, merges) <= MAX_WORDS;
  }

  private static long words(int customers, int merges) {
    return (merges + BLOCK - 1L) / BLOCK * 2 * customers * WORDS;
  }

  void describe(Merges merges) {
    Arrays.fill(masks, 0);
    for (int merge = 0; merge < merges.size(); merge++) {
      int word = tailMasks(merge) + merge % BLOCK / Long.SIZE;
      masks[word + WORDS * merges.tail(merge)] |= 1L << merge;
      masks[word + WORDS * (customers + merges.head(merge))] |= 1L << merge;
    }
  }

  private int tailMasks(int merge) {
    return merge / BLOCK * 2 * customers * WORDS;
  }

  /** Writes the open merges of the block that begins at {@code first}, and returns their end. */
  int collect(int first, Routes routes, int[] open, int from) {
    int tails = tailMasks(first);
    int heads = tails + WORDS * customers;
    // Locals, unlike an array, stay in registers.
    long tails0 = 0;
    long tails1 = 0;
    long tails2 = 0;
    long tails3 = 0;
    long heads0 = 0;
    long heads1 = 0;
    long heads2 = 0;
    long heads3 = 0;
    for (int route = 0; route < routes.count(); route++) {
      int head = heads + WORDS * routes.head(route);
      int tail = tails + WORDS * routes.tail(routes.head(route));
      tails0 |= masks[tail];
      tails1 |= masks[tail + 1];
      tails2 |= masks[tail + 2];
      tails3 |= masks[tail + 3];
      heads0 |= masks[head];
      heads1 |= masks[head + 1];
      heads2 |= masks[head + 2];
      heads3 |= masks[head + 3];
    }
    int end = expand(tails0 & heads0, first, open, from);
    end = expand(tails1 & heads1, first + Long.SIZE, open, end);
    end = expand(tails2 & heads2, first + 2 * Long.SIZE, open, end);
    return expand(tails3 & heads3, first + 3 * Long.SIZE, open, end);
  }

  private static int expand(long word, int first, int[] open, int from) {
    int end = from;
    for (long bits = word; bits != 0; bits &= bits - 1) {
      open[end++] = first + Long.numberOfTrailingZeros(bits);
    }
    return end;
  }
}
