package org.topbench.bench.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.topbench.analysis.records.CodeHashes;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.analysis.text.Sentences;
import org.topbench.solver.model.InvalidInputException;

/** What to do when a solver's or black box's files are not those that made the stored runs. */
public enum ChangedCode {
  REFUSE,
  /** Accept a solver that has failed runs, since those are made again after mending it. */
  ACCEPT_MENDED,
  ACCEPT;

  /**
   * Returns the changed files of which stored runs would stand beside new ones.
   *
   * @throws InvalidInputException if that is not accepted
   */
  List<CodeHashes.CodeFile> mixedIn(Path folder, Manifest stored, Manifest wanted)
      throws IOException {
    List<CodeHashes.CodeFile> changed = CodeHashes.changed(stored.settings(), wanted.settings());
    if (changed.isEmpty()) {
      return changed;
    }
    Set<String> kept = new HashSet<>();
    Set<String> mended = new HashSet<>();
    StoredRuns.open(List.of(folder))
        .forEach(
            run -> {
              Set<String> owners = run.failed() && this == ACCEPT_MENDED ? mended : kept;
              owners.add(run.configuration().algorithm());
              owners.add(run.configuration().rewards());
              owners.add(run.configuration().timing().times());
            });
    List<CodeHashes.CodeFile> mixed =
        changed.stream().filter(file -> kept.contains(file.owner())).toList();
    List<String> refused =
        mixed.stream()
            .filter(file -> !mended.contains(file.owner()))
            .map(Object::toString)
            .toList();
    if (this != ACCEPT && !refused.isEmpty()) {
      throw new InvalidInputException(
          "%s has changed since the runs in %s were made, so new runs would mix two programs under one name.\nChoose another --out, or give --accept-changed-code if the results are the same."
              .formatted(Sentences.list(refused), folder));
    }
    return mixed;
  }
}
