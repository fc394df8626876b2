package org.topbench.bench.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.topbench.instances.formats.InstanceFiles;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.InputTable;
import org.topbench.instances.text.Lookalike;
import org.topbench.instances.text.Row;

/**
 * Which columns of a table of results hold rewards, and whose. A row is a run of the algorithm that
 * it names, or else of the file's; or the table is wide, with a column for each algorithm.
 */
final class ResultColumns {
  static final Column INSTANCE =
      Column.required("instance", "instance name", "problem", "dataset", "file");
  static final Column SEED = Column.optional("seed", "run", "repetition", "replicate");
  static final Column SECONDS =
      Column.optional("seconds", "time", "runtime", "cpu time", "elapsed");
  static final Column BEST_KNOWN =
      Column.optional(
          "bks", "best known", "best known value", "best known solution", "bkv", "optimum");
  private static final Column ALGORITHM =
      Column.optional("algorithm", "solver", "method", "algo", "configuration", "heuristic");
  private static final Column REWARD =
      Column.optional("reward", "score", "profit", "objective", "total reward", "value");
  static final List<Column> ALL =
      Stream.concat(
              Stream.of(INSTANCE, ALGORITHM, REWARD, SEED, SECONDS, BEST_KNOWN),
              RunStatus.COLUMNS.stream())
          .toList();

  private static final String TEXT = "(?!.{1,5}$(?<=true|false|yes|no)).*\\p{L}.*";
  private static final Lookalike NAMES =
      new Lookalike(
          "the algorithm", ".*(alg|solver|method|heuristic|approach|variant|config).*", TEXT);
  private static final Lookalike ANY_TEXT =
      new Lookalike("the algorithm, since an instance has several rows", ".*", TEXT);
  private static final Lookalike REFERENCE =
      new Lookalike(
          "the best-known value", ".*(bks|bestknown).*|opt|optimal|ref|reference", "\\d.*");

  /** The numbers that papers print beside rewards. */
  private static final Pattern NO_ALGORITHM =
      Pattern.compile(
          "(?i)[nmkpqt#]?|id|no|index|unnamed.*|set|[ul]b|t.?max|size|budget|capacity|\\|.\\||.*(%|\\((s|ms|min)\\)).*"
              + "|(.*[^a-z])?(nodes|customers|vehicles|routes|bound|(run|cpu)?time|cpu|sec(ond)?s?|gap|a?rp[ed]|dev|std|sd|iter(ation)?s?|rank)([^a-z].*)?");

  private static final Pattern OTHER_TIME_UNIT =
      Pattern.compile(
          "(?i)(^|[^a-z])(ms|msec|milli\\w*|[uµn]s|min|mins|minutes?|h|hours?)($|[^a-z])");

  private final InputTable table;
  private final String fileName;
  private final List<Column> rewards = new ArrayList<>();
  private final List<Column> read = new ArrayList<>(ALL);

  ResultColumns(InputTable table, String source) {
    this.table = table;
    fileName = InstanceFiles.nameOf(Path.of(source));
    if (isWide()) {
      REFERENCE.refuse(table, read, BEST_KNOWN);
      table.spareNumbers().stream()
          .filter(
              position ->
                  !NO_ALGORITHM
                      .matcher(
                          table.header().get(position).replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
                      .matches())
          .forEach(position -> rewards.add(table.columnAt(position, REWARD.name())));
      read.remove(SECONDS);
      read.addAll(rewards);
    } else if (table.has(REWARD)) {
      rewards.add(REWARD);
    }
    if (rewards.isEmpty()) {
      throw table.lacks(REWARD, "");
    }
    RunStatus.refuseLookalikes(table, read);
    if (!table.has(ALGORITHM)) {
      (repeatsInstances() ? ANY_TEXT : NAMES).refuse(table, read, ALGORITHM);
    }
    String heading = table.header().get(table.position(SECONDS));
    if (!isWide() && OTHER_TIME_UNIT.matcher(heading).find()) {
      throw table.fault(
          "the column '"
              + heading
              + "' must be in seconds; convert it, or give --column seconds=none");
    }
  }

  private boolean repeatsInstances() {
    Set<String> seen = new HashSet<>();
    return StreamSupport.stream(table.spliterator(), false)
        .anyMatch(row -> !seen.add(row.cell(INSTANCE) + "\n" + row.cell(SEED)));
  }

  private boolean isWide() {
    return !table.has(ALGORITHM) && !table.has(REWARD);
  }

  List<Column> read() {
    return read;
  }

  /** Returns a row's columns of rewards. In a wide table, a blank or a dash is a run not made. */
  List<Column> rewards(Row row) {
    List<Column> made = new ArrayList<>();
    for (Column column : rewards) {
      if (isWide() && row.cell(column).matches("(?i)[-–—]*|n/?a|nan")) {
        table
            .file()
            .warn(
                "where "
                    + table.label(column)
                    + " has no value, its run counts as not made; if it failed, write failed");
      } else {
        made.add(column);
      }
    }
    return made;
  }

  String algorithm(Row row, Column reward) {
    return table.has(ALGORITHM)
        ? row.text(ALGORITHM)
        : isWide() ? table.header().get(table.position(reward)) : fileName;
  }

  double seconds(Row row) {
    return isWide() || row.isBlank(SECONDS) ? Double.NaN : row.amount(SECONDS);
  }
}
