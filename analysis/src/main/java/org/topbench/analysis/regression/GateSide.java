package org.topbench.analysis.regression;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.topbench.analysis.records.JmhFile;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.Measurement;
import org.topbench.analysis.results.Presentation;
import org.topbench.analysis.results.Results;

/** The baseline or the candidate: its solver runs, and its JMH results. */
record GateSide(Results results, List<Measurement> measurements) {
  static GateSide read(Path path) throws IOException {
    Path jmh = Files.isRegularFile(path) ? path : path.resolve(Manifest.JMH_FILE);
    boolean measured = Files.isRegularFile(jmh);
    List<Path> folders = measured && !Manifest.existsIn(path) ? List.of() : List.of(path);
    return new GateSide(
        Results.read(folders, List.of(), Presentation.PLAIN),
        measured ? JmhFile.read(jmh) : List.of());
  }

  Set<String> machines() {
    return results.manifests().values().stream()
        .map(manifest -> manifest.machine().toString())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  Set<String> jvms() {
    return measurements.stream()
        .map(each -> each.jvm().toString())
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
