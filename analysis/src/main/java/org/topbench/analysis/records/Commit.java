package org.topbench.analysis.records;

import java.util.Comparator;

/**
 * The commit that a build was made from.
 *
 * @param hash its full hash
 * @param ancestors how many commits lead up to it, which orders those of one history
 * @param modified whether the sources had changes beyond it
 */
public record Commit(String hash, long ancestors, boolean modified) {
  public static final Comparator<Commit> HISTORY =
      Comparator.comparingLong(Commit::ancestors).thenComparing(Commit::modified);

  private static final int SHORT_HASH = 7;

  @Override
  public String toString() {
    return hash.substring(0, Math.min(hash.length(), SHORT_HASH))
        + (modified ? " with changes" : "");
  }
}
