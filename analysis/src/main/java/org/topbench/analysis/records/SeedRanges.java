package org.topbench.analysis.records;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.LongStream;

/** A list of seeds as short text, such as {@code 1:10,42}. */
public final class SeedRanges {
  private SeedRanges() {}

  public static String text(List<Long> seeds) {
    StringJoiner text = new StringJoiner(",");
    int first = 0;
    for (int next = 1; next <= seeds.size(); next++) {
      long last = seeds.get(next - 1);
      if (next == seeds.size() || last == Long.MAX_VALUE || seeds.get(next) != last + 1) {
        text.add(next - 1 == first ? Long.toString(last) : seeds.get(first) + ":" + last);
        first = next;
      }
    }
    return text.toString();
  }

  static List<Long> parse(String text) {
    List<Long> seeds = new ArrayList<>();
    for (String range : text.split(",", -1)) {
      int colon = range.indexOf(':');
      long first = Long.parseLong(colon < 0 ? range : range.substring(0, colon));
      long last = Long.parseLong(range.substring(colon + 1));
      if (last < first || (double) last - first + seeds.size() >= Grid.MAX_RUNS) {
        throw new IllegalArgumentException("'" + range + "' is not a range of seeds");
      }
      LongStream.rangeClosed(first, last).forEach(seeds::add);
    }
    return seeds;
  }
}
