package org.topbench.bench.experiment;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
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
import org.topbench.instances.text.Words;

/** Reads someone's own results, as runs that have an instance, an algorithm and a reward. */
public final class ResultsTable {
  /** The columns that {@code --column} may name. */
  public static final List<Column> COLUMNS = ResultColumns.ALL;

  private static final Pattern SUMMARY =
      Pattern.compile("(overall|grand)?(average|avg|mean|median|total|sum)s?|overall");
  private static final double TOLERANCE = 1e-9;

  private final TextFile file;
  private final ResultColumns columns;
  private final Predicate<Catalogue.Entry> isNamesake;
  private final Map<String, String> impossible = new LinkedHashMap<>();
  private final InputTable table;
  private final Map<String, Catalogue.Entry> catalogue =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Configuration> algorithms = new HashMap<>();
  private final Map<String, String> instanceSpellings = new HashMap<>();
  private final Map<String, String> algorithmSpellings = new HashMap<>();
  private final Map<String, Double> stated = new HashMap<>();
  private final Map<String, Catalogue.Entry> catalogued = new HashMap<>();

  private ResultsTable(
      TextFile file, String source, Catalogue known, Predicate<Catalogue.Entry> isNamesake) {
    this.isNamesake = isNamesake;
    this.file = file;
    Catalogue.SETS.forEach(
        set -> known.set(set).forEach(entry -> catalogue.put(entry.name(), entry)));
    table = InputTable.read(file, COLUMNS);
    columns = new ResultColumns(table, source);
  }

  /** Returns whether a workbook's sheet has a column of instances. */
  public static boolean recognises(TextFile sheet) {
    return InputTable.matches(sheet, List.of(ResultColumns.INSTANCE)) > 0;
  }

  /**
   * Returns a file's runs, with best-known values from its own column or else from the catalogue.
   *
   * @param source the name by which the report calls the file
   * @param isNamesake whether the report knows another instance under an entry's name
   * @throws InvalidInputException if a value is missing or malformed, or a run is listed twice
   */
  public static ImportedRuns read(
      TextFile file, String source, Catalogue catalogue, Predicate<Catalogue.Entry> isNamesake) {
    ResultsTable reader = new ResultsTable(file, source, catalogue, isNamesake);
    List<RunRecord> runs = reader.runs();
    return new ImportedRuns(
        source,
        runs,
        reader.note(),
        reader.impossible.values().stream().map(warning -> source + ": " + warning).toList());
  }

  private List<RunRecord> runs() {
    List<RunRecord> runs = new ArrayList<>();
    Map<RunKey, Long> lines = new HashMap<>();
    for (Row row : table) {
      if (SUMMARY.matcher(Words.key(row.cell(ResultColumns.INSTANCE))).matches()) {
        file.warn("left out the summary on line " + row.line());
        continue;
      }
      String instance =
          names.computeIfAbsent(
              row.text(ResultColumns.INSTANCE),
              name -> spelling(instanceSpellings, identify(name)));
      // Without a seed, rows that repeat an instance and an algorithm are repetitions.
      long seed = row.isBlank(ResultColumns.SEED) ? -row.line() : row.integer(ResultColumns.SEED);
      for (Column reward : columns.rewards(row)) {
        RunKey key =
            new RunKey(
                instance,
                algorithms.computeIfAbsent(
                    columns.algorithm(row, reward),
                    name -> Configuration.of(spelling(algorithmSpellings, name))),
                seed);
        Long earlier = lines.put(key, row.line());
        if (earlier != null) {
          throw row.fault(
              "the run ("
                  + key
                  + ") is already on line "
                  + earlier
                  + "; give each configuration its own name in the algorithm column");
        }
        runs.add(run(key, row, reward));
      }
      noteBestKnown(instance, row);
    }
    if (runs.isEmpty()) {
      throw file.fault("there is no row of results below the header");
    }
    table.tell(columns.read());
    warnOfPooling(runs);
    runs.replaceAll(this::withBestKnown);
    return runs;
  }

  // A column such as beta may be all that tells two configurations apart.
  private void warnOfPooling(List<RunRecord> runs) {
    Set<Integer> read = columns.read().stream().map(table::position).collect(Collectors.toSet());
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

  private RunRecord run(RunKey key, Row row, Column reward) {
    Optional<String> marked = RunStatus.failure(table, row, reward);
    Optional<String> above =
        marked.isPresent() ? Optional.empty() : aboveOptimum(key.instance(), row.amount(reward));
    Optional<String> failure = marked.or(() -> above);
    above.ifPresent(
        cause ->
            impossible.putIfAbsent(
                key.instance(),
                "on %s, %s's %s, so such runs count as failed. If that is another instance of the same name, rename it."
                    .formatted(key.instance(), key.configuration().label(), cause)));
    return new RunRecord(
        key.instance(),
        key.configuration(),
        key.seed(),
        failure.isPresent() ? 0 : row.amount(reward),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        0,
        columns.seconds(row),
        0,
        failure.map(cause -> cause + ", on line " + row.line()),
        Trace.EMPTY,
        Map.of());
  }

  private Optional<String> aboveOptimum(String instance, double reward) {
    return Optional.ofNullable(catalogued.get(instance))
        .filter(isNamesake.negate())
        .flatMap(Catalogue.Entry::bestKnown)
        .filter(known -> known.proven() && reward > known.value() * (1 + TOLERANCE))
        .map(
            known ->
                Numbers.plain(reward)
                    + " is above the proven optimum of "
                    + Numbers.plain(known.value()));
  }

  /** Returns the first spelling of a name, whatever its letter case or its full stop. */
  private String spelling(Map<String, String> earlier, String name) {
    String key =
        Words.caseless(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceFirst("\\.$", "");
    String first = earlier.computeIfAbsent(key, any -> name);
    if (!first.equals(name)) {
      file.warn("took " + Words.quote(name) + " to be " + Words.quote(first));
    }
    return first;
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
    if (!row.cell(ResultColumns.BEST_KNOWN).matches("[-–—]?")) {
      double value = row.amount(ResultColumns.BEST_KNOWN);
      Optional<String> tooHigh = aboveOptimum(instance, value);
      if (tooHigh.isPresent()) {
        impossible.putIfAbsent(
            instance,
            "on " + instance + ", the bks " + tooHigh.get() + ", which is used in its place.");
        return;
      }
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
