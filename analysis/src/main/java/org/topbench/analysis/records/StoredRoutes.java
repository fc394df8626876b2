package org.topbench.analysis.records;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A run's routes as {@code runs.csv} holds them: "0 4 7 9;0 2 9". They stay text until they are
 * asked for.
 *
 * @param text empty where the routes were not kept
 */
public record StoredRoutes(String text) {
  public static final StoredRoutes ABSENT = new StoredRoutes("");
  private static final String EMPTY_PLAN = "none";

  public static StoredRoutes of(List<List<Integer>> routes) {
    StringJoiner text = new StringJoiner(";").setEmptyValue(EMPTY_PLAN);
    routes.forEach(
        route -> text.add(route.stream().map(String::valueOf).collect(Collectors.joining(" "))));
    return new StoredRoutes(text.toString());
  }

  public boolean kept() {
    return !text.isEmpty();
  }

  /** Returns the nodes of each route, or nothing if the text is damaged or was not kept. */
  public Optional<List<List<Integer>>> parse() {
    try {
      return Optional.of(
          text.equals(EMPTY_PLAN)
              ? List.of()
              : Stream.of(text.split(";", -1))
                  .map(route -> Stream.of(route.split(" ", -1)).map(Integer::valueOf).toList())
                  .toList());
    } catch (NumberFormatException damaged) {
      return Optional.empty();
    }
  }
}
