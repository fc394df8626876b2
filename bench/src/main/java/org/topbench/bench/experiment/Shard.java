package org.topbench.bench.experiment;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.topbench.solver.model.InvalidInputException;

/**
 * A fixed part of a plan.
 *
 * @param index which part, from 1
 * @param count the number of parts
 */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final int MAX_COUNT = 10_000;
  private static final Pattern TEXT = Pattern.compile("(\\d{1,9})/(\\d{1,9})");
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** Refuses a part that does not exist. */
  public Shard {
    if (count < 1 || count > MAX_COUNT) {
      throw new InvalidInputException(
          "a plan has from 1 to " + MAX_COUNT + " shards, not " + count);
    }
    if (index < 1 || index > count) {
      throw new InvalidInputException(
          "--shard I/N counts I from 1 to N, so there is no shard " + index + "/" + count);
    }
  }

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher parts = TEXT.matcher(text.strip());
    if (!parts.matches()) {
      throw new InvalidInputException("--shard takes I/N, such as 1/4, not '" + text + "'");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  /**
   * Deals the task at a position to one of {@code count} shards. Each round of the deal begins at
   * another shard, or else one configuration could meet one machine only.
   */
  static int indexOf(long position, int count) {
    long firstOfRound =
        (((position / count * GOLDEN_RATIO) >>> Integer.SIZE) * count) >>> Integer.SIZE;
    return (int) ((position + firstOfRound) % count) + 1;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
