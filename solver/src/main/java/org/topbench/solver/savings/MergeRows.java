package org.topbench.solver.savings;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.topbench.solver.routes.ScoreOrder;

/** A list of merges grouped by the customer at one of their ends, each row by falling saving. */
final class MergeRows {
  private final int[] starts;
  private final int[] merges;
  private final int[] partners;
  private final double[] times;
  private final double[] savings;

  /**
   * Groups the merges by {@code owner}.
   *
   * @param partner the customer at a merge's other end
   */
  MergeRows(
      int customers,
      Merges list,
      IntUnaryOperator owner,
      IntUnaryOperator partner,
      IntToDoubleFunction saving) {
    starts = new int[customers + 1];
    ScoreOrder bySaving = new ScoreOrder(list.size());
    for (int merge = 0; merge < list.size(); merge++) {
      starts[owner.applyAsInt(merge) + 1]++;
      bySaving.add(merge, saving.applyAsDouble(merge));
    }
    bySaving.sort();
    for (int customer = 0; customer < customers; customer++) {
      starts[customer + 1] += starts[customer];
    }
    merges = new int[list.size()];
    int[] filled = starts.clone();
    for (int rank = 0; rank < list.size(); rank++) {
      merges[filled[owner.applyAsInt(bySaving.item(rank))]++] = bySaving.item(rank);
    }
    partners = Arrays.stream(merges).map(partner).toArray();
    times = Arrays.stream(merges).mapToDouble(list::time).toArray();
    savings = Arrays.stream(merges).mapToDouble(saving).toArray();
  }

  /** Returns the first slot of a customer's row, which is also the end of the row before it. */
  int start(int customer) {
    return starts[customer];
  }

  int merge(int slot) {
    return merges[slot];
  }

  int partner(int slot) {
    return partners[slot];
  }

  double saving(int slot) {
    return savings[slot];
  }

  /**
   * Returns the next slot whose merge may be good enough and short enough, or {@code end}.
   *
   * @param values what each partner adds to alpha × saving, of which {@code needed} is the least
   *     sum
   * @param hopeless the alpha × saving below which no partner's value is enough
   * @param lengths what each partner adds to the leg, of which {@code room} is the greatest sum
   */
  int nextCandidate(
      int from,
      int end,
      double alpha,
      double[] values,
      double needed,
      double hopeless,
      double[] lengths,
      double room) {
    for (int slot = from; slot < end; slot++) {
      int partner = partners[slot];
      double saved = alpha * savings[slot];
      if (saved < hopeless) {
        break;
      }
      // Both signs are tested at once, since either alone would be mispredicted half the time.
      long margins =
          Double.doubleToRawLongBits(saved + values[partner] - needed)
              | Double.doubleToRawLongBits(room - times[slot] - lengths[partner]);
      if (margins >= 0) {
        return slot;
      }
    }
    return end;
  }
}
