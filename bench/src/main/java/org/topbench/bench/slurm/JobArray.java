package org.topbench.bench.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.RunKey;
import org.topbench.bench.experiment.Experiment;

/**
 * The record of one submitted array, from which a later command knows the runs of its queued tasks.
 * They are those that its plan deals to them, less those that it left to earlier arrays.
 *
 * @param folder {@code slurm/array-NUMBER} in the experiment's folder
 */
public record JobArray(Path folder) {
  private static final String PREFIX = "array-";
  private static final String SHARDS = "shards";
  private static final String LEFT_TO = "left to ";

  static JobArray numbered(Path jobFolder, int number) {
    return new JobArray(jobFolder.resolve(PREFIX + number));
  }

  /** Returns the first array that has no folder yet. */
  static JobArray next(Path jobFolder) {
    int number = 1;
    while (Files.exists(numbered(jobFolder, number).folder)) {
      number++;
    }
    return numbered(jobFolder, number);
  }

  String name() {
    return String.valueOf(folder.getFileName());
  }

  Path script() {
    return folder.resolve("shard.sh");
  }

  /** Notes the plan, and the tasks of earlier arrays that are still in the queue. */
  void write(Experiment experiment, int shards, Map<JobArray, Set<Integer>> queued)
      throws IOException {
    Map<String, String> settings = new TreeMap<>(Map.of(SHARDS, Integer.toString(shards)));
    queued.forEach(
        (array, tasks) ->
            settings.put(
                LEFT_TO + array.name(),
                tasks.stream().map(String::valueOf).collect(Collectors.joining(","))));
    experiment.manifest().withSettings(settings).write(folder);
  }

  /** Returns a test for whether this array leaves a run to an earlier one. */
  public Predicate<RunKey> leftToOthers(Experiment experiment) throws IOException {
    Map<JobArray, Set<Integer>> queued = new HashMap<>();
    Manifest.read(folder)
        .settings()
        .forEach(
            (name, tasks) -> {
              if (name.startsWith(LEFT_TO)) {
                queued.put(
                    new JobArray(folder.resolveSibling(name.substring(LEFT_TO.length()))),
                    Stream.of(tasks.split(",")).map(Integer::valueOf).collect(Collectors.toSet()));
              }
            });
    return runsOf(queued, experiment);
  }

  /** Returns a test for whether one of these arrays' tasks makes a run. */
  static Predicate<RunKey> runsOf(Map<JobArray, Set<Integer>> tasks, Experiment experiment)
      throws IOException {
    Predicate<RunKey> runs = run -> false;
    for (Map.Entry<JobArray, Set<Integer>> array : tasks.entrySet()) {
      Manifest record = Manifest.read(array.getKey().folder);
      int shards = Integer.parseInt(record.settings().getOrDefault(SHARDS, "1"));
      runs =
          runs.or(
              experiment
                  .dealtTo(record.plan(), array.getValue(), shards)
                  .and(array.getKey().leftToOthers(experiment).negate()));
    }
    return runs;
  }
}
