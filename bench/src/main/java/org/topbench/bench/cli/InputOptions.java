package org.topbench.bench.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.topbench.instances.catalogue.DataFolder;
import org.topbench.instances.catalogue.Library;
import org.topbench.instances.formats.ReadOptions;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.DecimalMark;
import org.topbench.instances.text.TextOptions;
import picocli.CommandLine.Option;

/** The options that complete or change an instance file, for every command that reads one. */
final class InputOptions {
  @Option(
      names = "--vehicles",
      paramLabel = "N",
      description = "The number of routes. A table of places needs it.")
  private @Nullable Integer vehicles;

  @Option(
      names = "--tmax",
      paramLabel = "TIME",
      description =
          "The limit on each route's travel and service time. A table of places needs it.")
  private @Nullable Double tmax;

  @Option(
      names = "--speed",
      paramLabel = "SPEED",
      description = "Distance per unit of time, such as km per hour with lat and lon (default: 1).")
  private @Nullable Double speed;

  @Option(
      names = "--start",
      paramLabel = "NAME",
      description = "The place where routes start (default: the first row).")
  private @Nullable String start;

  @Option(
      names = "--end",
      paramLabel = "NAME",
      description = "The place where routes end (default for a table of places: the start).")
  private @Nullable String end;

  @Option(names = "--open-end", description = "Let routes end at their last customer.")
  private boolean openEnd;

  @Option(
      names = "--matrix",
      paramLabel = "FILE",
      description = "Travel times from a road router, in place of distances from coordinates.")
  private @Nullable Path matrix;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding, if it is not UTF-8, UTF-16 or Windows-1252.")
  private @Nullable Charset encoding;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The input's decimal mark, if a number such as 1,200 leaves it open.")
  private @Nullable DecimalMark decimal;

  TextOptions text() {
    return new TextOptions(Optional.ofNullable(encoding), Optional.ofNullable(decimal));
  }

  ReadOptions readOptions() {
    return new ReadOptions(
        Optional.ofNullable(vehicles),
        Optional.ofNullable(tmax),
        Optional.ofNullable(speed),
        Optional.ofNullable(start),
        Optional.ofNullable(end),
        openEnd,
        Optional.ofNullable(matrix),
        text());
  }

  Library library() {
    return new Library(DataFolder.standard(), readOptions());
  }

  /** Resolves an INSTANCE, and prints its warnings. */
  Problem one(String instance, PrintWriter err) {
    Problem problem = library().one(instance);
    warn(problem.warnings(), err);
    return problem;
  }

  /** Resolves a SPEC, and prints its warnings. */
  List<Problem> all(String spec, PrintWriter err) {
    List<Problem> problems = library().all(spec);
    warn(problems.stream().flatMap(each -> each.warnings().stream()).distinct().toList(), err);
    return problems;
  }

  static void warn(List<String> warnings, PrintWriter err) {
    warnings.forEach(warning -> err.println("warning: " + warning));
    err.flush();
  }

  /** Returns arguments that give another process, in any folder, the same options. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    add(arguments, "--vehicles", vehicles);
    add(arguments, "--tmax", tmax);
    add(arguments, "--speed", speed);
    add(arguments, "--start", start);
    add(arguments, "--end", end);
    add(arguments, "--matrix", matrix == null ? null : matrix.toAbsolutePath());
    add(arguments, "--encoding", encoding);
    add(arguments, "--decimal", decimal);
    if (openEnd) {
      arguments.add("--open-end");
    }
    return arguments;
  }

  private static void add(List<String> arguments, String option, @Nullable Object value) {
    if (value != null) {
      arguments.add(option + "=" + value);
    }
  }
}
