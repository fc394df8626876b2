package org.topbench.analysis.results;

import java.util.List;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.RunRecord;

/**
 * Someone's own results, which come without an experiment folder.
 *
 * @param source the file's name
 * @param runs its rows; a time that is not known is NaN
 * @param note where their best-known values come from
 * @param warnings what is wrong with them
 */
public record ImportedRuns(
    String source, List<RunRecord> runs, String note, List<String> warnings) {
  /** Returns the sweep that would have made them. Its seeds are not known. */
  Grid grid() {
    return new Grid(
        Grid.SWEEP,
        runs.stream().map(RunRecord::instance).distinct().toList(),
        runs.stream().map(RunRecord::configuration).distinct().toList(),
        List.of());
  }
}
