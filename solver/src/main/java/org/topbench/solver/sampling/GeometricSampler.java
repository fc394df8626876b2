package org.topbench.solver.sampling;

import java.util.Arrays;
import org.topbench.solver.random.RandomStream;

/**
 * Draws k = 0, 1, 2, ... with probability beta (1 - beta)^k, by inversion through a table.
 *
 * <p>The table splits the unit interval into equal cells, and 64 random bits choose five of them.
 * Most cells lie within one value's share of the interval and hold that value. In the few that
 * straddle a boundary, and in the tail, further bits place the point inside the cell and a
 * logarithm inverts it. So the distribution is exact, and no tail is cut off. Not thread-safe.
 */
public final class GeometricSampler {
  /** The least beta. Below it nearly every cell straddles a boundary. */
  public static final double MIN_BETA = 0.001;

  private static final int CELL_BITS = 12;
  private static final int CELLS = 1 << CELL_BITS;
  private static final int SPARE_BITS = Long.SIZE % CELL_BITS;
  // Sits above the unused random bits, so that their number needs no counter.
  private static final long END_MARK = 1L << (Long.SIZE - SPARE_BITS);
  private static final short STRADDLES = -1;

  private final RandomStream random;
  private final short[] cells = new short[CELLS];
  private final double beta;
  private final double logMiss;
  private long bits;

  /** Builds the table for a beta from {@link #MIN_BETA} to 1, and starts the seed's stream 0. */
  public GeometricSampler(double beta, long seed) {
    if (!(beta >= MIN_BETA && beta <= 1)) {
      throw new IllegalArgumentException("beta is out of range: " + beta);
    }
    this.beta = beta;
    random = new RandomStream(seed, 0);
    logMiss = StrictMath.log1p(-beta);
    Arrays.fill(cells, STRADDLES);
    // Value k owns the points from (1 - beta)^(k + 1) to (1 - beta)^k, here in units of a cell.
    double upper = CELLS;
    for (short value = 0; upper * beta >= 1; value++) {
      double lower = upper * (1 - beta);
      Arrays.fill(cells, (int) Math.ceil(lower), (int) Math.max(upper, Math.ceil(lower)), value);
      upper = lower;
    }
  }

  public double beta() {
    return beta;
  }

  /** Jumps to the start of one of a seed's numbered streams. */
  public void reseed(long seed, long stream) {
    random.reseed(seed, stream);
    bits = 0;
  }

  /** Draws a position in a list that is sorted best first. It may lie past the end of the list. */
  public int next() {
    long unused = bits;
    if (unused < CELLS) {
      unused = (random.nextLong() >>> SPARE_BITS) | END_MARK;
    }
    bits = unused >>> CELL_BITS;
    int cell = (int) unused & (CELLS - 1);
    int value = cells[cell];
    return value >= 0 ? value : invertWithin(cell);
  }

  /** Draws uniformly from [0, 1), out of the same stream. */
  public double nextUniform() {
    return random.nextDouble();
  }

  private int invertWithin(int cell) {
    double point = (cell + (1 - random.nextDouble())) / CELLS;
    return (int) (StrictMath.log(point) / logMiss);
  }
}
