package org.topbench.solver.savings;

import java.util.Optional;
import org.topbench.solver.routes.MergedRoutes;
import org.topbench.solver.routes.ScoreOrder;

/** A list of merges, each of which would link a route's last customer to another's first. */
final class Merges {
  // The tail in the upper half, and the head in the lower.
  private final long[] pairs;
  private final double[] times;
  private final Optional<EndMasks> masks;
  private int size;

  Merges(int capacity) {
    this(capacity, Optional.empty());
  }

  /** Makes a list that keeps its masks up to date whenever it is {@linkplain #arrange arranged}. */
  Merges(int capacity, Optional<EndMasks> masks) {
    this.masks = masks;
    pairs = new long[capacity];
    times = new double[capacity];
  }

  void clear() {
    size = 0;
  }

  void add(int tail, int head, double time) {
    pairs[size] = (long) tail << Integer.SIZE | head;
    times[size++] = time;
  }

  /** Becomes the merges of {@code source} in the order of a sorted ranking of their positions. */
  void arrange(Merges source, ScoreOrder ranking) {
    size = ranking.size();
    for (int rank = 0; rank < size; rank++) {
      pairs[rank] = source.pairs[ranking.item(rank)];
      times[rank] = source.times[ranking.item(rank)];
    }
    if (masks.isPresent()) {
      masks.get().describe(source, ranking);
    }
  }

  Optional<EndMasks> masks() {
    return masks;
  }

  /** Returns 1 if a merge can be applied and 0 if not, with no branch to mispredict. */
  int applicable(int merge, MergedRoutes routes) {
    return routes.joinCount(tail(merge), head(merge), times[merge]);
  }

  void apply(int merge, MergedRoutes routes) {
    routes.join(tail(merge), head(merge), times[merge]);
  }

  int size() {
    return size;
  }

  int tail(int merge) {
    return (int) (pairs[merge] >>> Integer.SIZE);
  }

  int head(int merge) {
    return (int) pairs[merge];
  }

  /** Returns the length of the leg from the tail to the head. */
  double time(int merge) {
    return times[merge];
  }
}
