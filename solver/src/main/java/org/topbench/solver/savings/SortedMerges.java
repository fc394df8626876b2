package org.topbench.solver.savings;

import java.util.Optional;
import org.topbench.solver.routes.ScoreOrder;

/**
 * A list's merges in one order, as an accumulating preference reads them: all together, and in rows
 * by the customer at either end.
 */
final class SortedMerges {
  final MergeRows byTail;
  final MergeRows byHead;
  final Optional<EndMasks> masks;
  private final Merges list;
  private final int[] merges;

  SortedMerges(int customers, Merges list) {
    this.list = list;
    byTail = new MergeRows(customers, list, true);
    byHead = new MergeRows(customers, list, false);
    masks = EndMasks.of(customers, list.size());
    merges = new int[list.size()];
  }

  void arrange(ScoreOrder order) {
    byTail.arrange(order);
    byHead.arrange(order);
    for (int rank = 0; rank < merges.length; rank++) {
      merges[rank] = order.item(rank);
    }
    if (masks.isPresent()) {
      masks.get().describe(list, order);
    }
  }

  int merge(int rank) {
    return merges[rank];
  }
}
