package org.topbench.analysis.records;

import java.util.List;

/**
 * How the stored runs compare with the plan.
 *
 * @param runs the distinct runs, failed ones included
 * @param duplicates the rows left out because they repeat a run
 * @param missing the planned runs that no folder holds
 * @param firstMissing the first few of those
 */
public record Coverage(long runs, long duplicates, long missing, List<RunKey> firstMissing) {
  /** Copies the list. */
  public Coverage {
    firstMissing = List.copyOf(firstMissing);
  }
}
