package org.topbench.analysis.charts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.topbench.analysis.records.AtomicFile;

/** The files in which a figure can be written. */
public enum FigureFormat {
  PNG,
  SVG,
  PDF;

  /** Returns the format that a file's extension names, in either case. */
  public static Optional<FigureFormat> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> name.endsWith("." + format.extension()))
        .findFirst();
  }

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  public byte[] encode(Drawing drawing) throws IOException {
    return switch (this) {
      case PNG -> drawing.png();
      case SVG -> drawing.svg();
      case PDF -> drawing.pdf();
    };
  }

  /** Draws a chart into a file. Without fonts it throws an exception that says what to install. */
  public void write(Chart chart, Path file) throws IOException {
    Optional<String> problem = Fonts.problem();
    if (problem.isPresent()) {
      throw new IOException(problem.get());
    }
    AtomicFile.write(file, encode(chart.draw()));
  }
}
