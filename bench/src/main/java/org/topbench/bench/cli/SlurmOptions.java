package org.topbench.bench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.records.RunKey;
import org.topbench.bench.experiment.Experiment;
import org.topbench.bench.slurm.JobArray;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that send a sweep to a Slurm cluster. */
final class SlurmOptions {
  @Option(
      names = "--slurm",
      paramLabel = "N",
      description = "Submit N shards as a Slurm job array, and a report job after them.")
  private @Nullable Integer shards;

  @Option(
      names = {"--partition", "--slurm-partition"},
      paramLabel = "NAME",
      description = "Slurm's partition.")
  private @Nullable String partition;

  @Option(
      names = {"--account", "--slurm-account"},
      paramLabel = "NAME",
      description = "Slurm's account.")
  private @Nullable String account;

  @Option(
      names = "--slurm-time",
      paramLabel = "LIMIT",
      description = "Slurm's time limit for each task, such as 2:00:00.")
  private @Nullable String time;

  @Option(
      names = "--slurm-option",
      paramLabel = "OPTION",
      description = "Any other option of sbatch, as in --slurm-option=--mem=4G. Repeatable.")
  private List<String> others = new ArrayList<>();

  @Option(
      names = "--slurm-array",
      hidden = true,
      description = "The record of the array that this shard is a task of.")
  private @Nullable Path array;

  /** Returns a test for whether this task's array leaves a run to an earlier one. */
  Predicate<RunKey> leftToOthers(Experiment experiment) throws IOException {
    return array == null ? run -> false : new JobArray(array).leftToOthers(experiment);
  }

  /** Returns the number of shards, if the sweep is for Slurm. */
  Optional<Integer> shards() {
    if (shards == null && !sbatchOptions().isEmpty()) {
      throw new InvalidInputException("Slurm's " + sbatchOptions().get(0) + " needs --slurm N");
    }
    return Optional.ofNullable(shards);
  }

  List<String> sbatchOptions() {
    List<String> options = new ArrayList<>();
    Optional.ofNullable(partition).ifPresent(name -> options.add("--partition=" + name));
    Optional.ofNullable(account).ifPresent(name -> options.add("--account=" + name));
    Optional.ofNullable(time).ifPresent(limit -> options.add("--time=" + limit));
    for (String other : others) {
      // Any other word would be taken for the script.
      if (!other.startsWith("--")) {
        throw new InvalidInputException(
            "--slurm-option takes a long option of sbatch, such as --mem=4G, not '" + other + "'");
      }
      options.add(other);
    }
    return options;
  }
}
