package org.topbench.analysis.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.records.RunRecord;

/**
 * How instances are split into groups.
 *
 * @param title what a group is, such as "family"
 * @param groupOf an instance's group, from its name and what the results know of it
 * @param order the order of the groups
 */
public record Grouping(
    String title, BiFunction<String, Results, Optional<String>> groupOf, Comparator<String> order) {
  /** The group of the instances that have none. */
  public static final String OTHER = "other";

  /** The greatest numbers of customers in each class of size. */
  private static final List<Integer> SIZES =
      List.of(0, 25, 50, 100, 250, 500, 2_000, 10_000, 100_000);

  private static final List<String> TIGHTNESS = List.of("loose", "medium", "tight");
  private static final String AND = ", ";

  /** Groups anything by a key, with the groups and their members in the order of appearance. */
  public static <K, T> Map<K, List<T>> inOrder(Collection<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  /** Groups by a name's first part: p4 of p4.2.k, rd400 of rd400_gen1_m2, and eil of eil51. */
  public static Grouping byFamily() {
    return new Grouping(
        "family",
        (name, results) -> Optional.of(name.replaceFirst("(?<=.)[._~ -].*|(?<=\\D)\\d+$", "")),
        Comparator.comparing(group -> 0));
  }

  /**
   * Groups by a count. {@code otherwise} knows instances by name, for runs that come without a
   * folder.
   */
  public static Grouping byCount(
      String title,
      ToIntFunction<InstanceFacts> count,
      Function<String, Optional<InstanceFacts>> otherwise) {
    return new Grouping(
        title,
        (name, results) ->
            results
                .facts(name)
                .or(() -> otherwise.apply(name))
                .map(count::applyAsInt)
                .map(known -> known + " " + (known == 1 ? title.replaceFirst("s$", "") : title)),
        byLeadingNumber());
  }

  private static Comparator<String> byLeadingNumber() {
    return Comparator.comparingInt(group -> Integer.parseInt(group.split(" ", 2)[0]));
  }

  /** Groups by classes of the number of reachable customers. */
  public static Grouping byCustomers() {
    return new Grouping(
        "reachable customers",
        (name, results) -> reach(name, results).map(reach -> sizeClass(reach.customers())),
        byLeadingNumber());
  }

  private static Optional<InstanceFacts.Reachable> reach(String name, Results results) {
    return results.facts(name).flatMap(InstanceFacts::reach);
  }

  private static String sizeClass(int customers) {
    int above = 1;
    while (SIZES.get(above) < customers && above < SIZES.size() - 1) {
      above++;
    }
    return (above == 1 ? 0 : SIZES.get(above - 1) + 1) + " to " + SIZES.get(above) + " customers";
  }

  /** Groups by thirds of the reachable reward that the reference leaves uncollected. */
  public static Grouping byTightness() {
    return new Grouping(
        "tightness", Grouping::tightness, Comparator.comparingInt(TIGHTNESS::indexOf));
  }

  private static Optional<String> tightness(String name, Results results) {
    double collected = results.references().value(Configuration.STATIC, name);
    return reach(name, results)
        .map(all -> RunRecord.gapPercent(all.reward(), collected))
        .filter(Double::isFinite)
        .map(left -> TIGHTNESS.get(Math.max(0, Math.min(2, (int) (left * 3 / 100)))));
  }

  /** Returns the groups of this and another together. */
  public Grouping and(Grouping other) {
    return new Grouping(
        title + " and " + other.title,
        (name, results) ->
            groupOf
                .apply(name, results)
                .flatMap(
                    first ->
                        other.groupOf.apply(name, results).map(second -> first + AND + second)),
        Comparator.comparing((String group) -> group.substring(0, group.lastIndexOf(AND)), order)
            .thenComparing(
                group -> group.substring(group.lastIndexOf(AND) + AND.length()), other.order));
  }

  /** Returns each group's instances, with those of no group last. */
  public Map<String, List<String>> split(Results results, List<String> instances) {
    Map<Optional<String>, List<String>> found =
        inOrder(instances, name -> groupOf.apply(name, results));
    Map<String, List<String>> groups = new LinkedHashMap<>();
    found.keySet().stream()
        .flatMap(Optional::stream)
        .sorted(order)
        .forEach(group -> groups.put(group, found.getOrDefault(Optional.of(group), List.of())));
    for (String name : found.getOrDefault(Optional.<String>empty(), List.of())) {
      groups.computeIfAbsent(OTHER, unused -> new ArrayList<>()).add(name);
    }
    return groups;
  }

  /** Returns the instances that have no group. */
  public List<String> ungrouped(Results results) {
    return results.instances().stream()
        .filter(name -> groupOf.apply(name, results).isEmpty())
        .toList();
  }
}
