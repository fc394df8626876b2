package org.topbench.instances.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.problem.QuickestRoute;
import org.topbench.instances.text.InputTable;
import org.topbench.instances.text.JsonInput;
import org.topbench.instances.text.Line;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Rule;

/** Reads an instance, recognising its format from its content. */
public final class InstanceFiles {
  static final int OPENING_LINES = 20;
  static final String NAME_COLUMNS =
      "for a table with other headings or none, give --column ROLE=HEADING or --column ROLE=NUMBER, as in --column x=2";
  static final String SEVERAL_DEPOTS =
      "this instance has several depots; give each vehicle its own with --fleet";

  // "p4.2.k" keeps its last part, which is no extension.
  private static final Pattern EXTENSION =
      Pattern.compile("(?i)(?<=.)\\.(txt|csv|tsv|dat|oplib|op|top|tsp|vrp|json|geojson|xlsx)$");

  private static final Pattern JSON = Pattern.compile("\\{ ?[\"}]|\\[ ?[\\[{\\]]");

  private InstanceFiles() {}

  public static Problem read(Path path, ReadOptions options) {
    TextFile file = TextFile.read(path, options.text(), options.sheet(), PlacesFormat::recognises);
    return parse(file, nameOf(path), options).withFile(path);
  }

  /** Returns the name of the instance in a file. */
  public static String nameOf(Path path) {
    return Words.clean(EXTENSION.matcher(String.valueOf(path.getFileName())).replaceFirst(""));
  }

  public static Problem parse(TextFile file, String name, ReadOptions options) {
    try {
      return parseKnown(file, name, options);
    } catch (InvalidInputException refusal) {
      Set<String> fields = JsonInput.fieldsOf(file);
      if (fields.contains("vehicles")
          && (fields.contains("jobs") || fields.contains("shipments"))) {
        throw file.fault(
            "this is a VROOM request, which topbench does not read; save its jobs as a table of places, with --fleet and --matrix for the rest");
      }
      throw refusal;
    }
  }

  private static Problem parseKnown(TextFile file, String name, ReadOptions options) {
    List<Line> opening = file.opening(OPENING_LINES);
    if (opening.isEmpty()) {
      throw file.fault("the file is empty");
    }
    boolean own = JsonFormat.recognises(file, opening);
    Optional<InputTable> table = own ? Optional.empty() : table(file, opening, options);
    if (table.isPresent()) {
      Problem problem = PlacesFormat.read(table.get(), options).toProblem(name, options);
      requireConnectedDepots(file, problem);
      return problem;
    }
    if (file.choices().concern(PlaceColumns.ALL)) {
      file.warn("ignored --column, since this is no table of places");
    }
    return (own ? JsonFormat.read(file) : draft(file, opening, options)).toProblem(name, options);
  }

  private static Optional<InputTable> table(
      TextFile file, List<Line> opening, ReadOptions options) {
    if (ChaoFormat.isLabelled(opening)) {
      return Optional.empty();
    }
    if (JSON.matcher(opening.stream().limit(3).map(Line::text).collect(Collectors.joining()))
        .lookingAt()) {
      return Optional.of(InputTable.readJson(file, PlaceColumns.ALL));
    }
    // With a matrix, a list of names is enough.
    boolean declared =
        file.choices().concern(PlaceColumns.ALL)
            || (options.matrix().isPresent()
                && InputTable.matches(file, List.of(PlaceColumns.NAME)) > 0
                && !ChaoFormat.recognises(opening));
    return PlacesFormat.recognises(file) || (declared && !TsplibFile.recognises(opening))
        ? Optional.of(InputTable.read(file, PlaceColumns.ALL))
        : Optional.empty();
  }

  private static InstanceDraft draft(TextFile file, List<Line> opening, ReadOptions options) {
    if (TsplibFile.recognises(opening)) {
      return TsplibFormat.read(file, options.start().isPresent() || options.fleet().isPresent());
    }
    if (CtopFormat.recognises(opening)) {
      return CtopFormat.read(file);
    }
    if (!file.looksLikeJson() && ToptwFormat.recognises(opening)) {
      return ToptwFormat.read(file);
    }
    if (!file.looksLikeJson() && ChaoFormat.recognises(opening)) {
      return ChaoFormat.read(file, opening);
    }
    throw file.fault(
        opening.get(0).number(),
        "expected an instance in Chao's format, Solomon's, CTOP's, OPLib's, VRPLIB or JSON, or a table with the columns name, x, y (or lat, lon) and reward, but found "
            + Words.quote(opening.get(0).text())
            + "; "
            + NAME_COLUMNS);
  }

  /** In a user's own table this is a mistake, though some published instances are so on purpose. */
  private static void requireConnectedDepots(TextFile file, Problem problem) {
    Instance instance = problem.instance();
    double limit = instance.tmax() + instance.tolerance();
    double apart = QuickestRoute.betweenDepots(instance);
    if (apart == problem.conventions().noRoad() || instance.has(Rule.UNLIKE_VEHICLES)) {
      return;
    }
    if (apart > limit && QuickestRoute.duration(instance) > limit) {
      throw file.fault(
          String.format(
              Locale.ROOT,
              "the depots %s and %s are further apart (%.6g) than tmax (%s), so no route fits",
              Words.quote(problem.nodeName(instance.start())),
              Words.quote(problem.nodeName(instance.end().orElseThrow())),
              apart,
              NumberReader.exact(instance.tmax())));
    }
  }

  /**
   * Returns a file that reads back as the same content: in Chao's format if it can be, or else
   * JSON.
   */
  public static String write(Problem problem) {
    return ChaoFormat.canHold(problem) ? ChaoFormat.write(problem) : JsonFormat.write(problem);
  }
}
