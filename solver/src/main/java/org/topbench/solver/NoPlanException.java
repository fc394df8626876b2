package org.topbench.solver;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Says that no plan visits every mandatory stop, or that none was found. The message says why. */
public final class NoPlanException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int[] stops;
  private final boolean proven;

  NoPlanException(Collection<Integer> stops, boolean proven, String reason) {
    super(
        (proven
                ? "no plan visits every mandatory stop (proven): "
                : "no plan that visits every mandatory stop was found (not proven impossible): ")
            + reason);
    this.stops = stops.stream().mapToInt(Integer::intValue).toArray();
    this.proven = proven;
  }

  /**
   * Returns the nodes that cannot be visited, alone or together, or that the best attempt lacks.
   */
  public List<Integer> stops() {
    return Arrays.stream(stops).boxed().toList();
  }

  /** Returns whether it is certain that there is no plan. If not, a longer search may find one. */
  public boolean proven() {
    return proven;
  }
}
