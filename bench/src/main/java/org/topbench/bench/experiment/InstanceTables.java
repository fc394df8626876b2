package org.topbench.bench.experiment;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Grouping;
import org.topbench.analysis.results.Presentation;
import org.topbench.instances.catalogue.Catalogue;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.InputTable;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.Row;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;

/** Reads a user's tables about instances: their best-known values, and their groups. */
public final class InstanceTables {
  private static final Column INSTANCE =
      Column.required("instance", "instance name", "problem", "dataset", "file", "name");
  private static final Column BEST_KNOWN =
      Column.required(
          "bks",
          "best known",
          "best known value",
          "best known solution",
          "reference",
          "optimum",
          "best",
          "value");
  private static final Column BEST_REWARD = Column.optional("best reward", "reward");
  private static final Column BLACK_BOX = Column.optional("black box", "rewards");
  private static final Column GROUP =
      Column.required("group", "family", "set", "class", "category");

  public static final List<Column> BEST_KNOWN_COLUMNS = List.of(INSTANCE, BEST_KNOWN);
  public static final List<Column> GROUP_COLUMNS = List.of(INSTANCE, GROUP);

  private InstanceTables() {}

  /** People list instances as their files are called, such as data/P4.2.k.txt. */
  private static String key(String instance) {
    return Words.caseless(
        instance
            .replaceFirst(".*[/\\\\]", "")
            .replaceFirst("(?i)\\.(txt|top|dat|csv|json|oplib|vrp)$", ""));
  }

  /**
   * Reads rows of instance and bks. Where that is blank or a dash, a static reward beside it stands
   * in, as in the table that {@code export} writes.
   */
  public static Presentation.ReferenceValues bestKnown(TextFile file, String source) {
    InputTable table = InputTable.read(file, List.of(INSTANCE, BEST_KNOWN, BEST_REWARD, BLACK_BOX));
    Map<String, Double> values = new HashMap<>();
    Map<String, Double> rewards = new HashMap<>();
    for (Row row : table) {
      if (!row.cell(BEST_KNOWN).matches("[-–]?")) {
        put(values, row, row.amount(BEST_KNOWN));
      } else if (NumberReader.isNumber(row.cell(BEST_REWARD))
          && row.cell(BLACK_BOX).matches("|" + Configuration.STATIC)) {
        rewards.merge(key(row.text(INSTANCE)), row.amount(BEST_REWARD), Math::max);
      }
    }
    if (values.isEmpty() && rewards.isEmpty()) {
      throw table.fault(table.label(BEST_KNOWN) + " holds no value; " + BEST_KNOWN.advice());
    }
    table.tell(
        rewards.isEmpty()
            ? BEST_KNOWN_COLUMNS
            : List.of(INSTANCE, BEST_KNOWN, BEST_REWARD, BLACK_BOX));
    if (!rewards.isEmpty()) {
      file.warn(
          "took " + table.label(BEST_REWARD) + " where " + table.label(BEST_KNOWN) + " is blank");
    }
    rewards.forEach(values::putIfAbsent);
    Map<String, OptionalDouble> asked = new ConcurrentHashMap<>();
    return new Presentation.ReferenceValues(
        source,
        instance ->
            asked.computeIfAbsent(
                instance,
                name ->
                    Stream.ofNullable(values.get(key(name)))
                        .mapToDouble(Double::doubleValue)
                        .findFirst()));
  }

  /** Reads rows of instance and group. An instance's own row wins over a glob or a set. */
  public static Grouping groups(TextFile file, Catalogue catalogue) {
    InputTable table = InputTable.read(file, GROUP_COLUMNS);
    Map<String, String> groups = new LinkedHashMap<>();
    for (Row row : table) {
      put(groups, row, row.text(GROUP));
    }
    table.tell(GROUP_COLUMNS);
    List<String> order = groups.values().stream().distinct().toList();
    List<Map.Entry<Predicate<String>, String>> patterns =
        groups.entrySet().stream()
            .map(each -> Map.entry(catalogue.matcher(each.getKey()), each.getValue()))
            .toList();
    return new Grouping(
        "group",
        (name, results) ->
            Optional.ofNullable(groups.get(key(name)))
                .or(
                    () ->
                        patterns.stream()
                            .filter(each -> each.getKey().test(name))
                            .map(Map.Entry::getValue)
                            .findFirst()),
        Comparator.comparingInt(order::indexOf));
  }

  private static <T> void put(Map<String, T> values, Row row, T value) {
    if (!values.computeIfAbsent(key(row.text(INSTANCE)), unused -> value).equals(value)) {
      throw row.fault(Words.quote(row.text(INSTANCE)) + " has another value on an earlier line");
    }
  }
}
