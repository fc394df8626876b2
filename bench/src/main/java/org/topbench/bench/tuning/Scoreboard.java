package org.topbench.bench.tuning;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Every cost seen so far, by candidate and block. */
final class Scoreboard {
  private final Map<Candidate, NavigableMap<Integer, Double>> costs = new LinkedHashMap<>();
  private int blocks;
  private int runs;

  void add(Candidate candidate, int block, double cost) {
    costs.computeIfAbsent(candidate, unused -> new TreeMap<>()).put(block, cost);
    blocks = Math.max(blocks, block + 1);
    runs++;
  }

  /** Returns the candidates in the order of their first run. */
  List<Candidate> candidates() {
    return List.copyOf(costs.keySet());
  }

  /** Returns a candidate's cost on each block that it has run. */
  NavigableMap<Integer, Double> of(Candidate candidate) {
    return costs.getOrDefault(candidate, Collections.emptyNavigableMap());
  }

  double[] on(Candidate candidate, List<Integer> blocks) {
    Map<Integer, Double> known = of(candidate);
    return blocks.stream().mapToDouble(block -> Objects.requireNonNull(known.get(block))).toArray();
  }

  /** Returns the first block number that no candidate has run. */
  int blocks() {
    return blocks;
  }

  int runs() {
    return runs;
  }
}
