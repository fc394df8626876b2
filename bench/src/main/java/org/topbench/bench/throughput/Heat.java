package org.topbench.bench.throughput;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.topbench.analysis.statistics.RatioTest;
import org.topbench.bench.forks.Fork;

/** The benchmarks whose forks are alive together. Each is in one heat with its baseline. */
final class Heat {
  private static final int MOST_FORKS = 6;

  /** Larger instances would push each other out of the cache, and the heaps would add up. */
  private static final int MOST_PACKED_NODES = 2000;

  private final List<Tally> members = new ArrayList<>();
  private double seconds;
  private double longestSeconds;
  private int rounds;

  /**
   * Groups tallies with their baselines.
   *
   * @param pack whether small groups share a heat, so that their instances meet the same drift
   */
  static List<Heat> of(List<Tally> tallies, boolean pack) {
    Map<Tally, List<Tally>> groups = new LinkedHashMap<>();
    tallies.forEach(
        each ->
            groups
                .computeIfAbsent(each.baseline().orElse(each), unused -> new ArrayList<>())
                .add(each));
    List<Heat> heats = new ArrayList<>();
    groups.forEach(
        (baseline, group) -> {
          group.remove(baseline);
          for (int from = 0; from < Math.max(1, group.size()); from += MOST_FORKS - 1) {
            List<Tally> part = new ArrayList<>(List.of(baseline));
            part.addAll(group.subList(from, Math.min(group.size(), from + MOST_FORKS - 1)));
            if (!pack || heats.isEmpty() || !heats.get(heats.size() - 1).hasRoomFor(part)) {
              heats.add(new Heat());
            }
            heats.get(heats.size() - 1).members.addAll(part);
          }
        });
    return heats;
  }

  private boolean hasRoomFor(List<Tally> group) {
    return members.size() + group.size() <= MOST_FORKS
        && Collections.disjoint(members, group)
        && Stream.concat(members.stream(), group.stream())
            .allMatch(each -> each.entry().job().nodes() <= MOST_PACKED_NODES);
  }

  /** Runs a fork of each member, and returns the forks. Who starts first changes each time. */
  List<Fork> run(Launcher launcher, boolean counts) throws IOException {
    long start = System.nanoTime();
    List<Tally> order = new ArrayList<>(members);
    Collections.rotate(order, rounds);
    List<Fork> forks = launcher.inTurns(order.stream().map(Tally::entry).toList());
    Map<Tally, RunResult> results = new HashMap<>();
    for (int at = 0; at < order.size(); at++) {
      results.put(order.get(at), forks.get(at).result());
    }
    if (counts) {
      results.forEach((member, result) -> member.add(result, member.baseline().map(results::get)));
      rounds++;
    }
    double taken = (System.nanoTime() - start) * 1e-9;
    seconds += taken;
    longestSeconds = rounds <= 2 ? taken : Math.max(longestSeconds, taken);
    return forks;
  }

  int rounds() {
    return rounds;
  }

  boolean isDecided() {
    return members.stream()
        .flatMap(each -> each.comparison().stream())
        .allMatch(each -> each.verdict() != RatioTest.Verdict.UNDECIDED);
  }

  boolean hasTimeForAnother(double maxSeconds) {
    return seconds + longestSeconds <= maxSeconds;
  }
}
