package org.topbench.bench.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.RunKey;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.instances.problem.BestKnown;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.routes.Network;

/**
 * What is to be run, and where it is kept.
 *
 * @param folder where its files go
 * @param kind the command's name
 * @param command the command line as it was typed
 * @param problems its instances
 * @param algorithms those that its configurations name
 * @param plan its runs; empty where each batch depends on the one before
 * @param settings whatever else has to stay the same when it is resumed
 */
public record Experiment(
    Path folder,
    String kind,
    String command,
    List<Problem> problems,
    AlgorithmRegistry algorithms,
    List<Grid> plan,
    Map<String, String> settings) {

  /** Returns what a manifest keeps of a problem. */
  public static InstanceFacts facts(Problem problem) {
    int[] reachable = Network.reachable(problem.instance());
    double reward = IntStream.of(reachable).mapToDouble(problem.instance()::reward).sum();
    return new InstanceFacts(
        problem.name(),
        problem.instance().size(),
        problem.instance().vehicles(),
        problem.instance().tmax(),
        problem.hash(),
        bestKnown(problem),
        problem.bestKnown().map(BestKnown::proven).orElse(false),
        Optional.of(
            new InstanceFacts.Reachable(
                reachable.length, reward + problem.instance().depotReward())));
  }

  static OptionalDouble bestKnown(Problem problem) {
    return problem.bestKnown().stream().mapToDouble(BestKnown::value).findFirst();
  }

  public Manifest manifest() {
    Map<String, String> all = new TreeMap<>(settings);
    all.putAll(algorithms.settings());
    List<InstanceFacts> instances = problems.stream().map(Experiment::facts).toList();
    return Manifest.create(kind, command, instances, plan, all);
  }

  public Shard shard() {
    String shard = settings.get(Manifest.SHARD);
    return shard == null ? Shard.WHOLE : Shard.parse(shard);
  }

  /** Returns the number of runs still to be made by each of so many shards that has any. */
  public SortedMap<Integer, Long> missingByShard(int shards) throws IOException {
    return missingByShard(shards, run -> false);
  }

  /** The same, less the runs that are being made elsewhere. */
  public SortedMap<Integer, Long> missingByShard(int shards, Predicate<RunKey> elsewhere)
      throws IOException {
    Set<RunKey> stored = storedRuns();
    SortedMap<Integer, Long> missing = new TreeMap<>();
    for (Grid grid : plan) {
      Schedule schedule = new Schedule(grid, algorithms);
      for (long position = 0; position < schedule.size(); position++) {
        long runs = schedule.task(position).without(elsewhere.or(stored::contains)).rising().size();
        if (runs > 0) {
          missing.merge(Shard.indexOf(position, shards), runs, Long::sum);
        }
      }
    }
    return missing;
  }

  /** Returns a test for whether some shards of another plan with these algorithms make a run. */
  public Predicate<RunKey> dealtTo(List<Grid> otherPlan, Set<Integer> shards, int count) {
    return otherPlan.stream()
        .map(grid -> new Schedule(grid, algorithms).dealtTo(shards, count))
        .reduce(run -> false, Predicate::or);
  }

  Set<RunKey> storedRuns() throws IOException {
    Set<RunKey> keys = new HashSet<>();
    if (Manifest.existsIn(folder)) {
      StoredRuns.open(List.of(folder, whole())).forEach(run -> keys.add(run.key()));
    }
    return keys;
  }

  /**
   * Returns the folder of the whole experiment, where this is a shard inside it. An extended plan
   * is dealt anew, and a shard need not repeat what the others have done.
   */
  Path whole() throws IOException {
    Path parent = folder.toAbsolutePath().getParent();
    boolean inside =
        settings.containsKey(Manifest.SHARD)
            && parent != null
            && Manifest.existsIn(parent)
            && Conflicts.covers(Manifest.read(parent).plan(), plan);
    return inside && parent != null ? parent : folder;
  }
}
