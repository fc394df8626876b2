package org.topbench.bench.experiment;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.topbench.analysis.records.CodeHashes;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Decimals;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.SeedRanges;
import org.topbench.analysis.records.TuningFormat;

/**
 * The ways in which a command disagrees with a stored experiment. Of the two plans one has to hold
 * the other, so that a single command always repeats all that the folder holds.
 */
final class Conflicts {
  private static final int LISTED = 8;
  private static final int HASH_SHOWN = 12;

  private Conflicts() {}

  /** Returns a line for each difference that forbids going on. */
  static List<String> between(Manifest stored, Manifest wanted) {
    List<String> lines = new ArrayList<>();
    compare("kind of experiment", stored.kind(), wanted.kind(), lines);
    if (!lines.isEmpty()) {
      return lines;
    }
    compare("topbench version", stored.productVersion(), wanted.productVersion(), lines);
    compareSettings(stored.settings(), wanted.settings(), lines);
    compareContents(stored.instances(), wanted.instances(), lines);
    if (wanted.plan().isEmpty()) {
      compareValues("instances", names(stored), names(wanted), lines);
    } else if (!covers(wanted.plan(), stored.plan()) && !covers(stored.plan(), wanted.plan())) {
      comparePlans(stored, wanted, lines);
    }
    return lines;
  }

  static boolean covers(List<Grid> plan, List<Grid> part) {
    return part.stream().allMatch(inner -> plan.stream().anyMatch(outer -> covers(outer, inner)));
  }

  private static boolean covers(Grid grid, Grid part) {
    return new HashSet<>(grid.instances()).containsAll(part.instances())
        && new HashSet<>(grid.configurations()).containsAll(part.configurations())
        && new HashSet<>(grid.seeds()).containsAll(part.seeds());
  }

  private static void compareSettings(
      Map<String, String> stored, Map<String, String> wanted, List<String> lines) {
    Set<String> names = new TreeSet<>(stored.keySet());
    names.addAll(wanted.keySet());
    names.removeIf(CodeHashes::isSetting);
    names.removeAll(TuningFormat.PROGRESS);
    if (TuningFormat.continues(stored, wanted)) {
      names.remove(TuningFormat.BUDGET);
    }
    for (String name : names) {
      // An external solver or a name on one side only is a matter of the plans.
      if (!Manifest.definesName(name) || (stored.containsKey(name) && wanted.containsKey(name))) {
        compare(name, stored.getOrDefault(name, "none"), wanted.getOrDefault(name, "none"), lines);
      }
    }
  }

  private static void compareContents(
      List<InstanceFacts> stored, List<InstanceFacts> wanted, List<String> lines) {
    Map<String, InstanceFacts> byName = new HashMap<>();
    stored.forEach(facts -> byName.put(facts.name(), facts));
    for (InstanceFacts now : wanted) {
      InstanceFacts before = byName.getOrDefault(now.name(), now);
      if (!before.hash().equals(now.hash())) {
        lines.add(line("content of instance " + now.name(), describe(before), describe(now)));
      }
    }
  }

  private static String describe(InstanceFacts facts) {
    String hash = facts.hash().substring(0, Math.min(HASH_SHOWN, facts.hash().length()));
    return "%s nodes, %s vehicles, tmax %s, hash %s"
        .formatted(facts.nodes(), facts.vehicles(), Decimals.plain(facts.tmax()), hash);
  }

  private static void comparePlans(Manifest stored, Manifest wanted, List<String> lines) {
    int before = lines.size();
    compareValues("instances", names(stored), names(wanted), lines);
    Map<String, Set<String>> storedAxes = axes(stored);
    Map<String, Set<String>> wantedAxes = axes(wanted);
    storedAxes.forEach(
        (option, values) ->
            compareValues(option, values, wantedAxes.getOrDefault(option, Set.of()), lines));
    wantedAxes.keySet().removeAll(storedAxes.keySet());
    wantedAxes.forEach((option, values) -> compareValues(option, Set.of(), values, lines));
    if (lines.size() == before) {
      lines.add("the same values are combined in other ways");
    }
  }

  private static Map<String, Set<String>> axes(Manifest manifest) {
    Map<String, Set<String>> axes = new LinkedHashMap<>();
    for (Grid grid : manifest.plan()) {
      for (Configuration configuration : grid.configurations()) {
        configuration.options().forEach((option, value) -> add(axes, "--" + option, value));
      }
      add(axes, "seeds", SeedRanges.text(grid.seeds()));
    }
    return axes;
  }

  private static void add(Map<String, Set<String>> axes, String option, String value) {
    axes.computeIfAbsent(option, unused -> new LinkedHashSet<>()).add(value);
  }

  private static Set<String> names(Manifest manifest) {
    return manifest.instances().stream()
        .map(InstanceFacts::name)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static void compareValues(
      String what, Set<String> stored, Set<String> wanted, List<String> lines) {
    if (!stored.equals(wanted)) {
      lines.add(line(what, listed(stored, wanted), listed(wanted, stored)));
    }
  }

  /** Lists the values, or where they are many, those that the other side lacks. */
  private static String listed(Set<String> values, Set<String> others) {
    if (values.size() <= LISTED) {
      return values.isEmpty() ? "none" : String.join(",", values);
    }
    Collection<String> own = values.stream().filter(each -> !others.contains(each)).toList();
    String first = own.stream().limit(LISTED).collect(Collectors.joining(","));
    return values.size() + " values" + (own.isEmpty() ? "" : ", among them " + first);
  }

  private static void compare(String what, String stored, String wanted, List<String> lines) {
    if (!Objects.equals(stored, wanted)) {
      lines.add(line(what, stored, wanted));
    }
  }

  private static String line(String what, String stored, String wanted) {
    return what + ": stored " + stored + "; now " + wanted;
  }
}
