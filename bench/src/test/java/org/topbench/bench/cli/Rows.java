package org.topbench.bench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.RunsFile;

/** Reads the rows that commands have stored. */
final class Rows {
  private Rows() {}

  static List<RunRecord> of(Path... folders) throws IOException {
    List<RunRecord> runs = new ArrayList<>();
    for (Path folder : folders) {
      RunsFile.read(folder, runs::add);
    }
    return runs;
  }

  /** Returns all that must be equal between two runs of a plan, sorted and with any repeats. */
  static List<String> results(Path... folders) throws IOException {
    return of(folders).stream()
        .map(run -> run.key() + ": " + run.reward() + " " + run.value() + " " + run.iterations())
        .sorted()
        .toList();
  }
}
