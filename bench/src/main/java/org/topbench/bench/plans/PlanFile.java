package org.topbench.bench.plans;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.topbench.analysis.charts.FigureFormat;
import org.topbench.analysis.records.AtomicFile;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.InvalidInputException;

/**
 * A file that a plan is to be written to.
 *
 * @param kind what it holds
 * @param path where it goes
 */
public record PlanFile(Kind kind, Path path) {
  /** The forms that a plan is written in. */
  public enum Kind {
    CSV,
    GEOJSON,
    PLOT
  }

  /** Refuses, before any time is spent on solving, a file that could not or must not be written. */
  public void requireWritable(Problem problem, List<Path> inputs) throws IOException {
    String option = "--" + kind.name().toLowerCase(Locale.ROOT) + " " + path;
    if (kind != Kind.CSV && problem.geometry().isEmpty()) {
      throw new InvalidInputException(option + " needs coordinates, and the instance has none");
    }
    if (kind == Kind.PLOT && FigureFormat.of(path).isEmpty()) {
      throw new InvalidInputException(option + " must end in .png, .svg or .pdf");
    }
    for (Path input : inputs) {
      if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
        throw new InvalidInputException(option + " would overwrite an input file");
      }
    }
    if (Files.isDirectory(path)) {
      throw new InvalidInputException(option + " is a folder; name a file");
    }
    Path folder = path.toAbsolutePath().getParent();
    while (folder != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    if (!isDevice() && folder != null && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
      throw new InvalidInputException(option + ": cannot write in " + folder);
    }
  }

  public void write(Answer answer) throws IOException {
    switch (kind) {
      case CSV -> write(PlanCsv.of(answer));
      case GEOJSON -> write(PlanGeoJson.of(answer));
      case PLOT -> FigureFormat.of(path).orElseThrow().write(PlanMap.of(answer), path);
    }
  }

  private void write(String content) throws IOException {
    if (isDevice() || Files.isSymbolicLink(path)) {
      Files.writeString(path, content);
    } else {
      AtomicFile.write(path, content);
    }
  }

  /** A pipe or /dev/stdout has to be written to, not replaced. */
  private boolean isDevice() {
    return Files.exists(path) && !Files.isRegularFile(path);
  }
}
