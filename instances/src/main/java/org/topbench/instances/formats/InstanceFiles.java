package org.topbench.instances.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.problem.QuickestRoute;
import org.topbench.instances.text.Line;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.solver.model.Instance;

/** Reads an instance, recognising its format from its content. */
public final class InstanceFiles {
  static final int OPENING_LINES = 20;
  static final String TIME_WINDOWS =
      "this instance has time windows, a different problem that topbench does not solve";
  static final String SEVERAL_SOURCES =
      "this instance has several sources (start depots), a different problem that topbench does"
          + " not solve";

  // "p4.2.k" keeps its last part, which is no extension.
  private static final Pattern EXTENSION =
      Pattern.compile("(?i)(?<=.)\\.(txt|csv|tsv|dat|oplib|op|top|tsp|json)$");

  private InstanceFiles() {}

  public static Problem read(Path path, ReadOptions options) {
    TextFile file = TextFile.read(path, options.text());
    return parse(file, nameOf(path), options).withFile(path);
  }

  /** Returns the name of the instance in a file. */
  public static String nameOf(Path path) {
    return Words.clean(EXTENSION.matcher(String.valueOf(path.getFileName())).replaceFirst(""));
  }

  public static Problem parse(TextFile file, String name, ReadOptions options) {
    List<Line> opening =
        StreamSupport.stream(file.lines().spliterator(), false).limit(OPENING_LINES).toList();
    if (opening.isEmpty()) {
      throw file.fault("the file is empty");
    }
    Problem problem;
    if (JsonFormat.recognises(opening)) {
      problem = JsonFormat.read(file).toProblem(name, options);
    } else if (!ChaoFormat.isLabelled(opening) && PlacesFormat.recognises(file)) {
      problem = PlacesFormat.read(file, options).toProblem(name, options);
      requireConnectedDepots(file, problem);
    } else if (TsplibFile.recognises(opening)) {
      problem = OplibFormat.read(file).toProblem(name, options);
    } else if (!file.looksLikeJson() && ChaoFormat.recognises(opening)) {
      problem = ChaoFormat.read(file, opening).toProblem(name, options);
    } else {
      throw file.fault(
          opening.get(0).number(),
          "expected an instance in Chao's format, in OPLib's, in topbench's JSON, or as a table with the columns name,"
              + " x, y (or lat, lon) and reward, but found "
              + Words.quote(opening.get(0).text()));
    }
    return problem.withWarnings(file.warnings());
  }

  /** In a user's own table this is a mistake, though some published instances are so on purpose. */
  private static void requireConnectedDepots(TextFile file, Problem problem) {
    Instance instance = problem.instance();
    double limit = instance.tmax() + instance.tolerance();
    double apart = QuickestRoute.betweenDepots(instance);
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
}
