package org.topbench.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.charts.FigureStyle;
import org.topbench.analysis.records.Decimals;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.report.Report;
import org.topbench.analysis.results.Grouping;
import org.topbench.analysis.results.ImportedRuns;
import org.topbench.analysis.results.Presentation;
import org.topbench.bench.experiment.InstanceTables;
import org.topbench.bench.experiment.OptionValues;
import org.topbench.instances.catalogue.Catalogue;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.Remark;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.TextOptions;
import org.topbench.instances.text.Words;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that fit a report to a paper, for every command that ends in one. */
final class ReportOptions {
  private static final Pattern LENGTH =
      Pattern.compile("(\\d{1,4}(?:\\.\\d{1,9})?) ?(mm|cm|in|pt)");
  private static final Map<String, Double> POINTS =
      Map.of("mm", 72 / 25.4, "cm", 72 / 2.54, "in", 72.0, "pt", 1.0);
  private static final double WIDEST_POINTS = 1000;
  private static final int SMALLEST_FONT = 4;
  private static final int LARGEST_FONT = 36;
  private static final List<String> GROUPINGS =
      List.of("family", "vehicles", "nodes", "customers", "tightness");

  @Option(
      names = "--bks",
      paramLabel = "FILE",
      description = "A CSV of instance,bks that supplies or replaces the best-known values.")
  private @Nullable Path bestKnown;

  @Option(
      names = "--group-by",
      paramLabel = "GROUPS",
      description =
          "Split tables and box plots by family, vehicles, nodes, customers or tightness, by several of these with commas, or by a CSV of instance,group.")
  private @Nullable String groupBy;

  @Option(
      names = "--show-algorithms",
      paramLabel = "NAME",
      split = ",",
      description = "Show only these algorithms or named configurations, in this order.")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--show-instances",
      paramLabel = "NAME",
      split = ",",
      description = "Show only the instances of these names, globs or sets, in this order.")
  private List<String> instances = new ArrayList<>();

  @Option(
      names = "--rename",
      paramLabel = "NAME=LABEL",
      description = "Call an algorithm by a label, as in 'br-h=Savings & co'. Repeatable.")
  private List<String> renames = new ArrayList<>();

  @Option(
      names = "--width",
      paramLabel = "LENGTH",
      description = "The figures' printed width, such as 84mm, 3.3in or 240pt.")
  private @Nullable String width;

  @Option(
      names = "--font-size",
      paramLabel = "POINTS",
      description = "The printed size of their labels (default 8).")
  private @Nullable String fontSize;

  @Option(
      names = {"--greyscale", "--grayscale"},
      description = "Draw them without colour.")
  private boolean greyscale;

  @Option(
      names = "--no-figure-notes",
      description = "Leave out the line below each figure that names its runs.")
  private boolean noNotes;

  private Presentation presentation = Presentation.PLAIN;
  private FigureStyle style = FigureStyle.SCREEN;

  /** Returns the columns of the tables that these options name. */
  List<Column> columns() {
    List<Column> columns =
        new ArrayList<>(bestKnown == null ? List.of() : InstanceTables.BEST_KNOWN_COLUMNS);
    columns.addAll(
        groupBy == null || isBuiltIn(groupBy) ? List.of() : InstanceTables.GROUP_COLUMNS);
    return columns;
  }

  /** Reads the options and their files. It comes before any run, so that a fault costs none. */
  void read(InputOptions input, PrintWriter err) {
    input.alsoReads(columns());
    read(input::text, err);
  }

  void read(Supplier<TextOptions> text, PrintWriter err) {
    List<Remark> remarks = new ArrayList<>();
    Optional<Presentation.ReferenceValues> values =
        Optional.ofNullable(bestKnown)
            .map(
                path ->
                    table(
                        path,
                        text.get(),
                        remarks,
                        file ->
                            InstanceTables.bestKnown(file, String.valueOf(path.getFileName()))));
    Optional<Grouping> grouping =
        Optional.ofNullable(groupBy).map(by -> grouping(by, text.get(), remarks));
    InputOptions.tell(remarks, err);
    List<Presentation.Choice> chosen =
        instances.stream()
            .map(String::strip)
            .map(item -> new Presentation.Choice(item, Catalogue.standard().matcher(item)))
            .toList();
    presentation =
        new Presentation(
            algorithms.stream().map(String::strip).toList(), chosen, labels(), values, grouping);
    style = new FigureStyle(printSize(), greyscale, !noNotes);
  }

  private static <T> T table(
      Path path, TextOptions text, List<Remark> remarks, Function<TextFile, T> reader) {
    TextFile file = TextFile.read(path, text);
    T content = reader.apply(file);
    remarks.addAll(file.remarks());
    return content;
  }

  private static Grouping grouping(String by, TextOptions text, List<Remark> remarks) {
    Catalogue catalogue = Catalogue.standard();
    Function<String, Optional<InstanceFacts>> listed =
        name ->
            catalogue
                .named(name)
                .map(
                    entry ->
                        new InstanceFacts(
                            name,
                            entry.nodes(),
                            entry.vehicles(),
                            entry.tmax(),
                            entry.hash(),
                            OptionalDouble.empty(),
                            false,
                            Optional.empty()));
    if (!isBuiltIn(by)) {
      if (!Files.exists(Path.of(by))) {
        throw new InvalidInputException(
            "--group-by takes "
                + String.join(", ", GROUPINGS)
                + " or a CSV file, and there is no file "
                + by);
      }
      return table(Path.of(by), text, remarks, file -> InstanceTables.groups(file, catalogue));
    }
    return Stream.of(by.split(",", -1))
        .distinct()
        .map(
            name ->
                switch (name) {
                  case "family" -> Grouping.byFamily();
                  case "vehicles" -> Grouping.byCount(name, InstanceFacts::vehicles, listed);
                  case "nodes" -> Grouping.byCount(name, InstanceFacts::nodes, listed);
                  case "customers" -> Grouping.byCustomers();
                  default -> Grouping.byTightness();
                })
        .reduce(Grouping::and)
        .orElseThrow();
  }

  private static boolean isBuiltIn(String by) {
    return GROUPINGS.containsAll(List.of(by.split(",", -1)));
  }

  private Map<String, String> labels() {
    Map<String, String> labels = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String rename : renames) {
      String[] parts = rename.split("=", 2);
      if (parts.length < 2
          || Words.clean(parts[1]).isEmpty()
          || labels.put(parts[0].strip(), Words.clean(parts[1])) != null) {
        throw new InvalidInputException(
            "--rename takes NAME=LABEL, once for each name, not " + Words.quote(rename));
      }
    }
    return labels;
  }

  private Optional<FigureStyle.PrintSize> printSize() {
    if (width == null && fontSize == null) {
      return Optional.empty();
    }
    double font =
        fontSize == null
            ? FigureStyle.PrintSize.USUAL_FONT_SIZE
            : OptionValues.number("font-size", fontSize.replaceFirst("pt$", ""));
    if (font < SMALLEST_FONT || font > LARGEST_FONT) {
      throw new InvalidInputException(
          "--font-size must be from "
              + SMALLEST_FONT
              + " to "
              + LARGEST_FONT
              + " points, not "
              + fontSize);
    }
    double points = width == null ? FigureStyle.PrintSize.USUAL_WIDTH : points(width);
    double least = FigureStyle.PrintSize.LEAST_EMS * font;
    if (points < least || points > WIDEST_POINTS) {
      double millimetre = points("1mm");
      throw new InvalidInputException(
          "with labels of %s points, --width must be from %smm to %smm"
              .formatted(
                  Decimals.plain(font),
                  (int) Math.ceil(least / millimetre),
                  (int) (WIDEST_POINTS / millimetre)));
    }
    return Optional.of(new FigureStyle.PrintSize(points, font));
  }

  private static double points(String length) {
    Matcher parts = LENGTH.matcher(Words.caseless(length));
    if (!parts.matches()) {
      throw new InvalidInputException(
          "--width takes a length with its unit, such as 84mm, 8.4cm, 3.3in or 240pt, not "
              + Words.quote(length));
    }
    return Double.parseDouble(parts.group(1)) * POINTS.getOrDefault(parts.group(2), 1.0);
  }

  boolean suppliesBestKnown(String instance) {
    return presentation
        .bestKnown()
        .filter(values -> values.of().apply(instance).isPresent())
        .isPresent();
  }

  Optional<String> bestBeta(Path folder) throws IOException {
    return Report.bestBeta(folder, presentation);
  }

  Report write(Path folder) throws IOException {
    return write(List.of(folder), List.of(), folder);
  }

  Report write(List<Path> folders, List<ImportedRuns> imports, Path out) throws IOException {
    return Report.write(folders, imports, out, presentation, style);
  }
}
