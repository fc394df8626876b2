package org.topbench.solver.savings;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.topbench.solver.classes.UserClass;
import org.topbench.solver.kit.PositionWeight;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.random.RandomStream;

/** Draws positions in proportion to their weights, by inversion with a guide table. */
final class WeightedPositions implements Positions {
  private static final int CELLS = 1024;

  /** Positions that together have less than this share of the weight are never drawn. */
  private static final double NEGLIGIBLE = 0x1p-54;

  private final RandomStream random = new RandomStream(0, 0);
  private final boolean wraps;
  // The weight up to and with each position, and the first position that reaches into each cell.
  private final double[] upTo;
  private final int[] guide = new int[CELLS];
  private final double total;

  /** Past the end of a list, a draw wraps round, or else is repeated among the list's positions. */
  WeightedPositions(int count, IntToDoubleFunction weight, boolean wraps) {
    this.wraps = wraps;
    double[] sums = new double[count];
    int reach = 1;
    for (int position = 0; position < count; position++) {
      double before = position == 0 ? 0 : sums[position - 1];
      sums[position] = before + weight.applyAsDouble(position);
      reach = sums[position] > before ? position + 1 : reach;
    }
    upTo = Arrays.copyOf(sums, reach);
    total = upTo[reach - 1];
    for (int cell = 1; cell < CELLS; cell++) {
      guide[cell] = first(guide[cell - 1], total * cell / CELLS, reach);
    }
  }

  /** Returns the geometric distribution whose beta is drawn anew for each pick. */
  static WeightedPositions ofMixture(double low, double high) {
    // The chance of passing k positions is the mean of (1 - beta)^k over the range.
    IntToDoubleFunction passing =
        k -> (StrictMath.pow(1 - low, k + 1.0) - StrictMath.pow(1 - high, k + 1.0)) / (k + 1);
    int count = 1 + (int) (StrictMath.log(NEGLIGIBLE) / StrictMath.log1p(-low));
    return new WeightedPositions(
        count, k -> Math.max(0, passing.applyAsDouble(k) - passing.applyAsDouble(k + 1)), true);
  }

  static WeightedPositions ofUser(PositionWeight own, double beta, int longest) {
    WeightedPositions positions =
        new WeightedPositions(
            Math.max(CELLS, longest), position -> checked(own, position, beta), false);
    if (!(positions.total > 0 && Double.isFinite(positions.total))) {
      throw new InvalidInputException(
          "the weights of class:"
              + own.getClass().getName()
              + " add up to "
              + positions.total
              + "; their sum must be finite and above 0");
    }
    return positions;
  }

  private static double checked(PositionWeight own, int position, double beta) {
    double weight = UserClass.ask(own, position, (user, at) -> user.of(at, beta));
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new InvalidInputException(
          "class:"
              + own.getClass().getName()
              + " gave "
              + weight
              + " for position "
              + position
              + "; a weight must be a finite number of 0 or more");
    }
    return weight;
  }

  private int first(int from, double point, int length) {
    int position = from;
    while (upTo[position] <= point && position < length - 1) {
      position++;
    }
    return position;
  }

  @Override
  public void begin(long seed, long iteration) {
    random.reseed(seed, iteration);
  }

  @Override
  public int next() {
    double share = random.nextDouble();
    return first(guide[(int) (share * CELLS)], share * total, upTo.length);
  }

  /** Where none of the list's positions has any weight, its last is taken. */
  @Override
  public int within(int position, int length) {
    return wraps ? position % length : first(0, random.nextDouble() * upTo[length - 1], length);
  }

  @Override
  public int reach() {
    return upTo.length;
  }
}
