package org.topbench.analysis.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.statistics.PairedComparison;

/** Finds the sets of runs that can be compared. */
final class Cohorts {
  private Cohorts() {}

  /** Sorts the planned and the imported runs into cohorts. A race's runs belong to none. */
  static List<Cohort> of(Results results) {
    List<Grid> grids = new ArrayList<>(results.plan());
    results.imports().forEach(imported -> grids.add(imported.grid()));
    List<Cohort> cohorts = new ArrayList<>();
    for (List<Grid> parts : Grouping.inOrder(grids, Grid::name).values()) {
      List<String> names = new ArrayList<>(results.instances());
      names.retainAll(
          parts.stream().flatMap(grid -> grid.instances().stream()).collect(Collectors.toSet()));
      List<Configuration> members =
          parts.stream().flatMap(grid -> grid.configurations().stream()).distinct().toList();
      for (List<Configuration> alike :
          Grouping.inOrder(members, Configuration::blackBox).values()) {
        cohorts.addAll(split(results, parts.get(0).name(), alike, names));
      }
    }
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
