package org.topbench.bench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topbench.instances.catalogue.DataFolder;
import org.topbench.instances.catalogue.Library;
import org.topbench.instances.formats.ReadOptions;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.Remark;
import org.topbench.instances.text.TextOptions;
import org.topbench.instances.text.Unit;
import org.topbench.instances.text.Words;
import org.topbench.instances.units.Speed;
import org.topbench.instances.units.TimeSpan;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Metric;
import picocli.CommandLine.Mixin;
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
          "The limit on each route's travel, waiting and service time: a number, or 2h, 90min or 1:30. A table of places needs it.")
  private @Nullable String tmax;

  @Option(
      names = "--capacity",
      paramLabel = "LOAD",
      description = "The limit on the demands of each route.")
  private @Nullable Double capacity;

  @Option(
      names = "--fleet",
      paramLabel = "FILE",
      description =
          "A table of vehicles: name, and any of start, end, tmax and capacity. The other options fill its blanks.")
  private @Nullable Path fleet;

  @Option(
      names = "--speed",
      paramLabel = "SPEED",
      description = "Distance per unit of time: a number (default: 1), or 4km/h, 3mph or 1.4m/s.")
  private @Nullable String speed;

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
      names = "--matrix-unit",
      paramLabel = "UNIT",
      description = "The unit of a matrix that states none: s, min or h, or m, km or mi.")
  private @Nullable String matrixUnit;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The workbook's sheet of places (default: the first with a table).")
  private @Nullable String sheet;

  @Option(
      names = "--rounding",
      paramLabel = "RULE",
      description =
          "How distances between x and y are rounded: none, nearest, up, down, dimacs (cut after one decimal) or hundredths. Default: as the file's format says.")
  private @Nullable String rounding;

  @Mixin private TableOptions tables = new TableOptions();

  private final List<Column> otherColumns = new ArrayList<>();
  private final Set<String> told = new HashSet<>();

  /** Lets {@code --column} name the columns of a further table too. */
  void alsoReads(List<Column> columns) {
    otherColumns.addAll(columns);
  }

  TextOptions text() {
    return tables.text(
        Stream.concat(
                ReadOptions.columns(matrix != null, fleet != null).stream(), otherColumns.stream())
            .toList());
  }

  ReadOptions readOptions() {
    ReadOptions options =
        new ReadOptions(
            Optional.ofNullable(vehicles),
            Optional.ofNullable(tmax).map(text -> parsed("--tmax", text, TimeSpan::parse)),
            Optional.ofNullable(capacity),
            Optional.ofNullable(fleet),
            Optional.ofNullable(speed).map(text -> parsed("--speed", text, Speed::parse)),
            Optional.ofNullable(start),
            Optional.ofNullable(end),
            openEnd,
            Optional.ofNullable(matrix),
            Optional.ofNullable(matrixUnit).map(InputOptions::unit),
            Optional.ofNullable(sheet),
            text());
    return rounding == null ? options : options.withRounding(metric(rounding));
  }

  private static Metric metric(String rounding) {
    return Optional.ofNullable(ReadOptions.ROUNDINGS.get(Words.caseless(rounding)))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "--rounding must be one of "
                        + String.join(", ", ReadOptions.ROUNDINGS.keySet())
                        + ", not "
                        + Words.quote(rounding)));
  }

  private static <T> T parsed(String option, String text, Function<String, T> parser) {
    try {
      return parser.apply(text.strip());
    } catch (InvalidInputException withoutTheOption) {
      throw new InvalidInputException(
          option + ": " + withoutTheOption.getMessage(), withoutTheOption);
    }
  }

  private static Unit unit(String word) {
    return Unit.named(word)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "--matrix-unit must be s, min, h, m, km or mi, not " + Words.quote(word)));
  }

  Library library() {
    return new Library(DataFolder.standard(), readOptions());
  }

  /** Resolves an INSTANCE, and says how it was read. */
  Problem one(String instance, PrintWriter err) {
    Problem problem = library().one(instance);
    tell(problem.remarks(), err);
    return problem;
  }

  /** Resolves a SPEC, and says how it was read. */
  List<Problem> all(String spec, PrintWriter err) {
    List<Problem> problems = library().all(spec);
    Remark.lines(problems.stream().flatMap(each -> each.remarks().stream()).toList()).stream()
        .filter(told::add)
        .forEach(err::println);
    err.flush();
    return problems;
  }

  static void tell(List<Remark> remarks, PrintWriter err) {
    Remark.lines(remarks).forEach(err::println);
    err.flush();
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
    add(arguments, "--capacity", capacity);
    add(arguments, "--fleet", fleet == null ? null : fleet.toAbsolutePath());
    add(arguments, "--speed", speed);
    add(arguments, "--start", start);
    add(arguments, "--end", end);
    add(arguments, "--matrix", matrix == null ? null : matrix.toAbsolutePath());
    add(arguments, "--matrix-unit", matrixUnit);
    add(arguments, "--sheet", sheet);
    add(arguments, "--rounding", rounding);
    tables.addTo(arguments);
    if (openEnd) {
      arguments.add("--open-end");
    }
    return arguments;
  }

  static void add(List<String> arguments, String option, @Nullable Object value) {
    if (value != null) {
      arguments.add(option + "=" + value);
    }
  }
}
