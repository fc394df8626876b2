package org.topbench.bench.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.RunKey;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.parameters.Trait;

/**
 * A grid's tasks in a fixed order, made one at a time. Configurations alternate fastest, so that a
 * machine's slow spell hits them alike, and an unfinished experiment is already paired.
 */
final class Schedule {
  private final List<String> instances;
  private final List<List<Configuration>> chains = new ArrayList<>();
  private final List<Long> seeds;

  /** Sorts the grid, so that shards agree however their options were ordered. */
  Schedule(Grid grid, AlgorithmRegistry algorithms) {
    instances = grid.instances().stream().sorted().toList();
    seeds = grid.seeds().stream().sorted().toList();
    List<Configuration> sorted = new ArrayList<>(grid.configurations());
    sorted.sort(
        Comparator.comparing((Configuration each) -> each.withoutBudget().toString())
            .thenComparingDouble(each -> ExperimentAlgorithm.budgetOf(each).seconds())
            .thenComparingLong(each -> ExperimentAlgorithm.budgetOf(each).iterations()));
    for (int index = 0; index < sorted.size(); index++) {
      Configuration next = sorted.get(index);
      if (index == 0
          || !algorithms.named(next.algorithm()).has(Trait.RESUMABLE)
          || !continues(sorted.get(index - 1), next)) {
        chains.add(new ArrayList<>());
      }
      chains.get(chains.size() - 1).add(next);
    }
  }

  private static boolean continues(Configuration shorter, Configuration longer) {
    Budget first = ExperimentAlgorithm.budgetOf(shorter);
    return shorter.withoutBudget().equals(longer.withoutBudget())
        && first.within(ExperimentAlgorithm.budgetOf(longer));
  }

  /** Returns a test for whether a run is in the grid. */
  Predicate<RunKey> membership() {
    return dealtTo(Set.of(1), 1);
  }

  /** Returns a test for whether a run is in the grid and is dealt to one of these shards. */
  Predicate<RunKey> dealtTo(Set<Integer> shards, int count) {
    Map<Configuration, Integer> chainOf = new HashMap<>();
    for (int chain = 0; chain < chains.size(); chain++) {
      for (Configuration configuration : chains.get(chain)) {
        chainOf.put(configuration, chain);
      }
    }
    return key -> {
      int chain = chainOf.getOrDefault(key.configuration(), -1);
      int instance = Collections.binarySearch(instances, key.instance());
      long seed = Collections.binarySearch(seeds, key.seed());
      return chain >= 0
          && instance >= 0
          && seed >= 0
          && shards.contains(
              Shard.indexOf((seed * instances.size() + instance) * chains.size() + chain, count));
    };
  }

  long size() {
    return (long) instances.size() * chains.size() * seeds.size();
  }

  Task task(long position) {
    long block = position / chains.size();
    return new Task(
        instances.get((int) (block % instances.size())),
        chains.get((int) (position % chains.size())),
        seeds.get((int) (block / instances.size())),
        Map.of());
  }

  /** Returns a shard's tasks, less the runs that are seen to elsewhere. */
  Iterable<Task> pending(Shard shard, Predicate<RunKey> elsewhere) {
    return () ->
        LongStream.range(0, size())
            .filter(position -> Shard.indexOf(position, shard.count()) == shard.index())
            .mapToObj(position -> task(position).without(elsewhere))
            .filter(task -> !task.rising().isEmpty())
            .iterator();
  }
}
