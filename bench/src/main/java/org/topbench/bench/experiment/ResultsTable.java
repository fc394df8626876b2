package org.topbench.bench.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.RunKey;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.Trace;
import org.topbench.analysis.results.ImportedRuns;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;
import org.topbench.instances.catalogue.Catalogue;
import org.topbench.instances.problem.BestKnown;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.InputTable;
import org.topbench.instances.text.Row;
import org.topbench.instances.text.TextFile;

/** Reads someone's own results: a row for each run, with its instance, algorithm and reward. */
public final class ResultsTable {
  private static final Column INSTANCE =
      Column.required("instance", "instance name", "problem", "dataset", "file");
  private static final Column ALGORITHM =
      Column.required("algorithm", "solver", "method", "algo", "configuration", "heuristic");
  private static final Column REWARD =
      Column.required("reward", "score", "profit", "objective", "total reward", "value");
  private static final Column SEED = Column.optional("seed", "run", "repetition", "replicate");
  private static final Column SECONDS =
      Column.optional("seconds", "time", "runtime", "cpu time", "elapsed");
  private static final Column BEST_KNOWN = Column.optional("bks", "best known", "best known value");

  /** The columns that {@code --column} may name. */
  public static final List<Column> COLUMNS =
      List.of(INSTANCE, ALGORITHM, REWARD, SEED, SECONDS, BEST_KNOWN);

  private static final Pattern OTHER_TIME_UNIT =
      Pattern.compile(
          "(?i)(^|[^a-z])(ms|msec|milli\\w*|[uµn]s|min|mins|minutes?|h|hours?)($|[^a-z])");
  private static final Set<String> FAILURES = Set.of("failed", "timeout", "infeasible", "error");

  private final TextFile file;
  private final InputTable table;
  private final Map<String, Catalogue.Entry> catalogue =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Configuration> algorithms = new HashMap<>();
  private final Map<String, Double> stated = new HashMap<>();
  private final Map<String, Catalogue.Entry> catalogued = new HashMap<>();

  private ResultsTable(TextFile file, Catalogue known) {
    this.file = file;
    Catalogue.SETS.forEach(
        set -> known.set(set).forEach(entry -> catalogue.put(entry.name(), entry)));
    table = InputTable.read(file, COLUMNS);
  }

  /**
   * Returns a file's runs, with best-known values from its own column or else from the catalogue.
   *
   * @param source the name by which the report calls the file
   * @throws InvalidInputException if a value is missing or malformed, or a run is listed twice
   */
  public static ImportedRuns read(TextFile file, String source, Catalogue catalogue) {
    ResultsTable reader = new ResultsTable(file, catalogue);
    List<RunRecord> runs = reader.runs();
    return new ImportedRuns(source, runs, reader.note());
  }

  private List<RunRecord> runs() {
    if (table.has(SECONDS)) {
      String heading = table.header().get(table.position(SECONDS));
      if (OTHER_TIME_UNIT.matcher(heading).find()) {
        throw file.fault(
            table.header().line(),
            "the column '"
                + heading
                + "' must be in seconds; convert it, or give --column seconds=none");
      }
    }
    List<RunRecord> runs = new ArrayList<>();
    Map<RunKey, Long> lines = new HashMap<>();
    for (Row row : table) {
      String instance = names.computeIfAbsent(row.text(INSTANCE), this::identify);
      Configuration algorithm = algorithms.computeIfAbsent(row.text(ALGORITHM), Configuration::of);
      // Without a seed, rows that repeat an instance and an algorithm are repetitions.
      RunKey key =
          new RunKey(instance, algorithm, row.isBlank(SEED) ? -row.line() : row.integer(SEED));
      Long earlier = lines.put(key, row.line());
      if (earlier != null) {
        throw row.fault(
            "the run ("
                + key
                + ") is already on line "
                + earlier
                + "; give each configuration its own name in the algorithm column");
      }
      noteBestKnown(instance, row);
      runs.add(run(key, row));
    }
    if (runs.isEmpty()) {
      throw file.fault("there is no row of results below the header");
    }
    table.tell(COLUMNS);
    warnOfPooling(runs);
    runs.replaceAll(this::withBestKnown);
    return runs;
  }

  // A column such as beta may be all that tells two configurations apart.
  private void warnOfPooling(List<RunRecord> runs) {
    Set<Integer> read = COLUMNS.stream().map(table::position).collect(Collectors.toSet());
    List<String> ignored =
        IntStream.range(0, table.header().size())
            .filter(position -> !read.contains(position))
            .mapToObj(table.header()::get)
            .filter(heading -> !heading.isEmpty())
            .toList();
    if (!ignored.isEmpty()
        && runs.stream()
                .map(run -> new RunKey(run.instance(), run.configuration(), 0))
                .distinct()
                .count()
            < runs.size()) {
      file.warn(
          "rows with the same instance and algorithm are averaged, whatever they hold under "
              + Sentences.list(ignored));
    }
  }

  private static RunRecord run(RunKey key, Row row) {
    double seconds = row.isBlank(SECONDS) ? Double.NaN : row.amount(SECONDS);
    String outcome = row.text(REWARD).toLowerCase(Locale.ROOT);
    boolean failed = FAILURES.contains(outcome);
    return new RunRecord(
        key.instance(),
        key.configuration(),
        key.seed(),
        failed ? 0 : row.amount(REWARD),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        0,
        seconds,
        0,
        failed ? Optional.of(outcome + ", on line " + row.line()) : Optional.empty(),
        Trace.EMPTY,
        Map.of());
  }

  // People list instances as their solver was given them, such as data/P4.2.k.txt.
  private String identify(String written) {
    String bare =
        written.replaceFirst(".*[/\\\\]", "").replaceFirst("(?i)\\.(txt|top|dat|oplib)$", "");
    Optional<Catalogue.Entry> entry = Optional.ofNullable(catalogue.get(bare));
    entry.ifPresent(known -> catalogued.put(known.name(), known));
    return entry.map(Catalogue.Entry::name).orElse(written);
  }

  private void noteBestKnown(String instance, Row row) {
    if (!row.isBlank(BEST_KNOWN)) {
      double value = row.amount(BEST_KNOWN);
      Double earlier = stated.putIfAbsent(instance, value);
      if (earlier != null && earlier != value) {
        throw row.fault(
            "the bks of " + instance + " is " + Numbers.plain(earlier) + " on an earlier line");
      }
    }
  }

  private RunRecord withBestKnown(RunRecord run) {
    Double own = stated.get(run.instance());
    Catalogue.Entry entry = catalogued.get(run.instance());
    OptionalDouble known =
        Stream.ofNullable(entry)
            .flatMap(each -> each.bestKnown().stream())
            .mapToDouble(BestKnown::value)
            .findFirst();
    return run.shownAs(run.configuration(), own == null ? known : OptionalDouble.of(own));
  }

  private String note() {
    StringJoiner note = new StringJoiner(" ");
    if (!stated.isEmpty()) {
      note.add(
          "Best-known values for "
              + Numbers.count(stated.size(), "instance")
              + " come from the file's own column.");
    }
    List<BestKnown> used =
        catalogued.values().stream()
            .filter(entry -> !stated.containsKey(entry.name()))
            .flatMap(entry -> entry.bestKnown().stream())
            .toList();
    if (!used.isEmpty()) {
      note.add(
          "Best-known values for "
              + Numbers.count(used.size(), "instance")
              + " come from topbench's catalogue, matched by name alone ("
              + used.stream()
                  .map(BestKnown::credit)
                  .distinct()
                  .sorted()
                  .collect(Collectors.joining("; "))
              + ").");
    }
    return note.toString();
  }
}
