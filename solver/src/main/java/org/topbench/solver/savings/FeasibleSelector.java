package org.topbench.solver.savings;

import java.util.Arrays;
import java.util.Optional;
import org.topbench.solver.routes.MergedRoutes;
import org.topbench.solver.sampling.GeometricSampler;

/**
 * Draws positions among the applicable merges. A bit set holds those not yet known to be dead, and
 * a draw tests them from the front only as far as its position.
 */
final class FeasibleSelector implements Selector {
  private final GeometricSampler sampler;
  private final long[] live;
  private int words;
  private int firstWord;
  // From this word on, no dead merge has been cleared yet.
  private int unsiftedWord;

  FeasibleSelector(GeometricSampler sampler, int capacity) {
    this.sampler = sampler;
    live = new long[EndMasks.words(capacity)];
  }

  @Override
  public void mergeAll(Merges merges, MergedRoutes routes) {
    words = EndMasks.words(merges.size());
    firstWord = 0;
    unsiftedWord = 0;
    if (merges.masks().isPresent() && words > 0) {
      Arrays.fill(live, -1);
      live[words - 1] >>>= -merges.size();
      unsiftedWord = words;
    }
    for (int merge = draw(merges, routes); merge >= 0; merge = draw(merges, routes)) {
      apply(merge, merges, routes);
    }
  }

  /** Returns an applicable merge, or a negative number if none is left. */
  private int draw(Merges merges, MergedRoutes routes) {
    while (firstWord < unsiftedWord && live[firstWord] == 0) {
      firstWord++;
    }
    int position = sampler.next();
    int found = find(firstWord, position, merges, routes);
    while (found < 0 && sift(merges, routes)) {
      found = find(unsiftedWord - 1, ~found, merges, routes);
    }
    if (found >= 0 || ~found == position) {
      return found;
    }
    int applicable = position - ~found;
    return find(firstWord, position % applicable, merges, routes);
  }

  /**
   * Returns the applicable merge at a position, counted from a word on. If the sifted words end
   * before that, it returns the complement of what is left of the position.
   */
  private int find(int fromWord, int position, Merges merges, MergedRoutes routes) {
    int toPass = position;
    for (int word = fromWord; word < unsiftedWord; word++) {
      long kept = live[word];
      for (long bits = kept; bits != 0; bits &= bits - 1) {
        int merge = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        int applicable = merges.applicable(merge, routes);
        kept ^= Long.lowestOneBit(bits) & (applicable - 1);
        toPass -= applicable;
        if (toPass < 0) {
          live[word] = kept;
          return merge;
        }
      }
      live[word] = kept;
    }
    return ~toPass;
  }

  private void apply(int merge, Merges merges, MergedRoutes routes) {
    Optional<EndMasks> masks = merges.masks();
    if (masks.isPresent()) {
      masks.get().strikeOut(merges.tail(merge), merges.head(merge), live, firstWord);
    }
    merges.apply(merge, routes);
  }

  /** Tests the next word of a list without masks, and returns false if there is none. */
  private boolean sift(Merges merges, MergedRoutes routes) {
    if (unsiftedWord == words) {
      return false;
    }
    int end = Math.min(merges.size(), (unsiftedWord + 1) * Long.SIZE);
    long bits = 0;
    int merge = merges.firstApplicable(unsiftedWord * Long.SIZE, end, routes);
    for (; merge < end; merge = merges.firstApplicable(merge + 1, end, routes)) {
      bits |= 1L << merge;
    }
    live[unsiftedWord++] = bits;
    return true;
  }
}
