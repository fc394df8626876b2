package org.topbench.analysis.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.statistics.PairedComparison;

/** Finds the sets of runs that can be compared. */
public final class Cohorts {
  private Cohorts() {}

  /** Sorts the planned and the imported runs into cohorts. A race's runs belong to none. */
  public static List<Cohort> of(Results results) {
    Map<String, Set<Configuration>> configurations = new LinkedHashMap<>();
    Map<String, Set<String>> instances = new HashMap<>();
    for (Grid grid : results.plan()) {
      configurations
          .computeIfAbsent(grid.name(), name -> new LinkedHashSet<>())
          .addAll(grid.configurations());
      instances.computeIfAbsent(grid.name(), name -> new HashSet<>()).addAll(grid.instances());
    }
    for (ImportedRuns imported : results.imports()) {
      for (RunRecord run : imported.runs()) {
        configurations
            .computeIfAbsent(Grid.SWEEP, name -> new LinkedHashSet<>())
            .add(run.configuration());
        instances.computeIfAbsent(Grid.SWEEP, name -> new HashSet<>()).add(run.instance());
      }
    }
    List<Cohort> cohorts = new ArrayList<>();
    configurations.forEach(
        (purpose, members) -> {
          List<String> names =
              results.instances().stream()
                  .filter(instances.getOrDefault(purpose, Set.of())::contains)
                  .toList();
          members.stream()
              .collect(
                  Collectors.groupingBy(
                      Configuration::blackBox, LinkedHashMap::new, Collectors.toList()))
              .values()
              .forEach(alike -> cohorts.addAll(split(results, purpose, alike, names)));
        });
    return cohorts;
  }

  // A configuration with few runs must not shrink everyone's comparison, so it gets its own cohort.
  private static List<Cohort> split(
      Results results, String purpose, List<Configuration> members, List<String> names) {
    Map<Configuration, Integer> covered = new HashMap<>();
    members.forEach(member -> covered.put(member, results.shared(List.of(member), names).size()));
    List<Configuration> waiting =
        members.stream()
            .filter(member -> covered.getOrDefault(member, 0) > 0)
            .sorted(Comparator.comparing(member -> -covered.getOrDefault(member, 0)))
            .toList();
    List<Cohort> cohorts = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Set<Configuration> joined = new HashSet<>();
      List<String> shared = results.shared(waiting.subList(0, 1), names);
      int fewest = Math.min(PairedComparison.MINIMUM_INSTANCES, (shared.size() + 1) / 2);
      Set<String> touched = new LinkedHashSet<>();
      for (Configuration candidate : waiting) {
        List<String> narrowed = results.shared(List.of(candidate), shared);
        if (narrowed.size() >= fewest) {
          joined.add(candidate);
          shared = narrowed;
          touched.addAll(results.shared(List.of(candidate), names));
        }
      }
      shared.forEach(touched::remove);
      Cohort cohort =
          new Cohort(
              results,
              purpose,
              members.stream().filter(joined::contains).toList(),
              shared,
              List.copyOf(touched),
              0);
      cohorts.add(shared.size() == 1 ? cohort.overSeeds() : cohort);
      waiting = waiting.stream().filter(member -> !joined.contains(member)).toList();
    }
    return cohorts;
  }
}
