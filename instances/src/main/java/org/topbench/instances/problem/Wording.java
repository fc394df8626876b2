package org.topbench.instances.problem;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.topbench.instances.units.TimeSpan;
import org.topbench.solver.model.UpperBound;

/** Puts the solver's messages, which know only numbers, into the user's names and units. */
public final class Wording {
  private static final Pattern PART =
      Pattern.compile("(node|on vehicle|at time) (-?\\d+(?:\\.\\d+)?)");

  private Wording() {}

  /** Takes the number that the user gives the first node. */
  public static String of(String message, Problem problem, int firstNode) {
    return PART.matcher(message)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    switch (match.group(1)) {
                      case "node" -> node(problem, Integer.parseInt(match.group(2)), firstNode);
                      case "on vehicle" ->
                          match.group()
                              + name(
                                  problem.conventions().vehicleNames(),
                                  Integer.parseInt(match.group(2)));
                      default ->
                          "at "
                              + (problem.conventions().scale().inSeconds()
                                  ? TimeSpan.clock(Double.parseDouble(match.group(2)))
                                  : match.group(2));
                    }));
  }

  private static String node(Problem problem, int node, int firstNode) {
    boolean named = problem.names().given() && node >= 0 && node < problem.names().size();
    return "node " + ((long) node + firstNode) + (named ? " (" + problem.nodeName(node) + ")" : "");
  }

  private static String name(List<String> names, int index) {
    return index >= 0 && index < names.size() ? " (" + names.get(index) + ")" : "";
  }

  /** Returns the rules that a bound has relaxed, in words such as "time windows". */
  public static List<String> relaxed(UpperBound bound) {
    return bound.relaxed().stream()
        .map(rule -> rule.name().toLowerCase(Locale.ROOT).replace('_', ' '))
        .toList();
  }
}
