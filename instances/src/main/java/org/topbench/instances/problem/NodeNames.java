package org.topbench.instances.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.topbench.instances.text.Words;

/** What the user calls each node: a place's name, or else its position in the file, from 0. */
public final class NodeNames {
  private final List<String> names;
  private final boolean given;
  private final Map<String, Integer> nodes = new HashMap<>();

  private NodeNames(List<String> names, boolean given) {
    this.names = List.copyOf(names);
    this.given = given;
    for (int node = 0; node < names.size(); node++) {
      nodes.put(Words.caseless(names.get(node)), node);
    }
  }

  /** Takes names that differ by more than letter case. */
  public static NodeNames of(List<String> names) {
    return new NodeNames(names, true);
  }

  public static NodeNames positions(int nodes) {
    return new NodeNames(IntStream.range(0, nodes).mapToObj(Integer::toString).toList(), false);
  }

  /** Returns whether the file names its nodes. */
  public boolean given() {
    return given;
  }

  public int size() {
    return names.size();
  }

  public String get(int node) {
    return names.get(node);
  }

  /**
   * Finds a node in any letter case, "7" also as the "7.0" that data frames make of it, and a name
   * also behind the apostrophe that keeps it from being a spreadsheet's formula.
   */
  public OptionalInt find(String name) {
    Integer node = nodes.get(Words.caseless(name));
    if (node == null && name.matches("\\d+[.,]0+")) {
      node = nodes.get(name.replaceFirst("[.,]0+", ""));
    }
    if (node == null && name.startsWith("'")) {
      node = nodes.get(Words.caseless(name.substring(1)));
    }
    return node == null ? OptionalInt.empty() : OptionalInt.of(node);
  }

  /** Says that a name is unknown, and what would be known. */
  public String unknown(String name) {
    return Words.quote(name)
        + (given
            ? " is not among the instance's places"
            : " is not among the instance's nodes, which count from 0 to " + (size() - 1));
  }
}
