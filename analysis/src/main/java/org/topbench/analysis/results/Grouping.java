package org.topbench.analysis.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topbench.analysis.records.InstanceFacts;

/**
 * How instances are split into groups.
 *
 * @param title what a group is, such as "family"
 * @param groupOf an instance's group, from its name and what is known of it
 * @param order the order of the groups
 */
public record Grouping(
    String title,
    BiFunction<String, Optional<InstanceFacts>, Optional<String>> groupOf,
    Comparator<String> order) {
  /** The group of the instances that have none. */
  public static final String OTHER = "other";

  /** Groups by a name's first part: p4 of p4.2.k, rd400 of rd400_gen1_m2, and eil of eil51. */
  public static Grouping byFamily() {
    return new Grouping(
        "family",
        (name, facts) -> Optional.of(name.replaceFirst("(?<=.)[._~ -].*|(?<=\\D)\\d+$", "")),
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
        (name, facts) ->
            facts
                .or(() -> otherwise.apply(name))
                .map(
                    known ->
                        count.applyAsInt(known)
                            + " "
                            + (count.applyAsInt(known) == 1
                                ? title.replaceFirst("s$", "")
                                : title)),
        Comparator.comparingInt(group -> Integer.parseInt(group.split(" ", 2)[0])));
  }

  /** Returns each group's instances, with those of no group last. */
  public Map<String, List<String>> split(Results results, List<String> instances) {
    Map<Optional<String>, List<String>> found =
        instances.stream()
            .collect(
                Collectors.groupingBy(
                    name -> groupOf.apply(name, results.facts(name)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Map<String, List<String>> groups = new LinkedHashMap<>();
    found.keySet().stream()
        .flatMap(Optional::stream)
        .sorted(order)
        .forEach(group -> groups.put(group, found.getOrDefault(Optional.of(group), List.of())));
    Optional.ofNullable(found.get(Optional.<String>empty()))
        .ifPresent(
            rest ->
                groups.merge(
                    OTHER,
                    rest,
                    (first, second) -> Stream.concat(first.stream(), second.stream()).toList()));
    return groups;
  }

  /** Returns the instances that have no group. */
  public List<String> ungrouped(Results results) {
    return results.instances().stream()
        .filter(name -> groupOf.apply(name, results.facts(name)).isEmpty())
        .toList();
  }
}
