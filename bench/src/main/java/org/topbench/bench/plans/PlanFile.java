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
    PLOT,
    TIMELINE
  }

  /** Refuses, before any time is spent on solving, a file that could not or must not be written. */
  public void requireWritable(Problem problem, List<Path> inputs) throws IOException {
    String option =
        "--" + (isFigure() ? "plot" : kind.name().toLowerCase(Locale.ROOT)) + " " + path;
    if (kind != Kind.CSV && kind != Kind.TIMELINE && problem.geometry().isEmpty()) {
      throw new InvalidInputException(option + " needs coordinates, and the instance has none");
    }
    if (isFigure() && FigureFormat.of(path).isEmpty()) {
      throw new InvalidInputException(option + " must end in .png, .svg or .pdf");
    }
    for (Path input : inputs) {
      if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
        throw new InvalidInputException(option + " would overwrite an input file");
      }
    }
    if (!isStandardOutput()) {
      requirePlace(option);
    }
  }

  private boolean isFigure() {
    return kind == Kind.PLOT || kind == Kind.TIMELINE;
  }

  private void requirePlace(String option) {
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
    if (isFigure()) {
      FigureFormat.of(path)
          .orElseThrow()
          .write(kind == Kind.PLOT ? PlanMap.of(answer) : PlanTimeline.of(answer), path);
    } else if (isDevice() || Files.isSymbolicLink(path)) {
      try {
        Files.writeString(path, text(answer));
      } catch (IOException fault) {
        throw AtomicFile.named(path, fault);
      }
    } else {
      AtomicFile.write(path, text(answer));
    }
  }

  /** Returns the content of a CSV or GeoJSON file. */
  public String text(Answer answer) {
    return kind == Kind.CSV ? PlanCsv.of(answer) : PlanGeoJson.of(answer);
  }

  /** Opening /dev/stdout anew would empty a file that the output is redirected to. */
  public boolean isStandardOutput() {
    return path.toString().equals("-") || path.toString().equals("/dev/stdout");
  }

  /** A pipe or a device has to be written to, not replaced. */
  private boolean isDevice() {
    return Files.exists(path) && !Files.isRegularFile(path);
  }
}
