package org.topbench.analysis.results;

import java.util.List;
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
  /** Describes runs with nothing wrong. */
  public ImportedRuns(String source, List<RunRecord> runs, String note) {
    this(source, runs, note, List.of());
  }
}
