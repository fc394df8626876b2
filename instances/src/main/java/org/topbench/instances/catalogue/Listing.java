package org.topbench.instances.catalogue;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.topbench.instances.catalogue.Catalogue.Entry;
import org.topbench.instances.problem.BestKnown;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.Words;

/** Tables of sets and of instances, for a terminal. */
public final class Listing {
  private record Item(
      String name, int nodes, int vehicles, double tmax, Optional<BestKnown> best, String hash) {}

  private Listing() {}

  public static List<String> ofSets(Library library) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("set", "instances", "nodes", "state"));
    for (String set : Catalogue.SETS) {
      List<Entry> entries = library.catalogue().set(set);
      IntSummaryStatistics nodes = entries.stream().mapToInt(Entry::nodes).summaryStatistics();
      String range = nodes.getMin() + " to " + nodes.getMax();
      rows.add(List.of(set, Integer.toString(entries.size()), range, state(library, entries)));
    }
    List<String> lines = aligned(rows);
    lines.add("");
    lines.add("The public sets live in " + library.dataFolder() + " (TOPBENCH_DATA changes that).");
    lines.add("'topbench instances list SET' shows a set's instances.");
    return lines;
  }

  private static String state(Library library, List<Entry> entries) {
    String home = entries.get(0).home();
    long absent = entries.stream().filter(entry -> !library.isPresent(entry)).count();
    if (absent == 0) {
      return Embedded.isSet(home) ? "built in" : "installed";
    }
    return (absent == entries.size() ? "not installed" : absent + " missing")
        + (": run 'topbench instances fetch " + home + "'");
  }

  /**
   * Lists a set from the catalogue alone, if {@code spec} names one whose files are not all here.
   */
  public static Optional<List<String>> ofAbsentSet(Library library, String spec) {
    List<Entry> entries = library.catalogue().set(Words.caseless(spec));
    if (!Catalogue.SETS.contains(Words.caseless(spec))
        || entries.stream().allMatch(library::isPresent)) {
      return Optional.empty();
    }
    List<String> lines = table(entries.stream().map(Listing::item).toList());
    lines.add(spec + ", " + state(library, entries));
    return Optional.of(lines);
  }

  public static List<String> of(List<Problem> problems) {
    return table(problems.stream().map(Listing::item).toList());
  }

  private static Item item(Entry entry) {

    return new Item(
        entry.name(),
        entry.nodes(),
        entry.vehicles(),
        entry.tmax(),
        entry.bestKnown(),
        entry.hash());
  }

  private static Item item(Problem problem) {
    var instance = problem.instance();
    return new Item(
        problem.name(),
        instance.size(),
        instance.vehicles(),
        instance.tmax(),
        problem.bestKnown(),
        problem.hash());
  }

  private static List<String> table(List<Item> items) {
    Map<String, String> footnotes = new LinkedHashMap<>();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "instance", "nodes", "vehicles", "tmax", "bks", "proven", "source", "hash", "bound"));
    for (Item item : items) {
      item.best()
          .ifPresent(b -> footnotes.putIfAbsent(b.credit(), "[" + (footnotes.size() + 1) + "]"));
      rows.add(
          List.of(
              item.name(),
              Integer.toString(item.nodes()),
              Integer.toString(item.vehicles()),
              NumberReader.exact(item.tmax()),
              item.best().map(best -> NumberReader.exact(best.value())).orElse("-"),
              item.best().map(best -> best.proven() ? "yes" : "no").orElse("-"),
              item.best().map(best -> footnotes.get(best.credit())).orElse("-"),
              item.hash(),
              item.best()
                  .flatMap(best -> best.upperBound().stream().boxed().findFirst())
                  .map(NumberReader::exact)
                  .orElse("-")));
    }
    List<String> lines = aligned(rows);
    if (!footnotes.isEmpty()) {
      lines.add("");
    }
    footnotes.forEach((credit, mark) -> lines.add(mark + " " + credit));
    return lines;
  }

  private static List<String> aligned(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      lines.add(
          IntStream.range(0, widths.length)
              .mapToObj(at -> row.get(at) + " ".repeat(widths[at] - row.get(at).length()))
              .collect(Collectors.joining("  "))
              .stripTrailing());
    }
    return lines;
  }
}
