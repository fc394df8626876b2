package org.topbench.bench.slurm;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.UUID;
import org.topbench.analysis.records.AtomicFile;
import org.topbench.analysis.records.SeedRanges;
import org.topbench.bench.experiment.Experiment;
import org.topbench.bench.experiment.FolderLock;
import org.topbench.bench.experiment.Shard;
import org.topbench.bench.experiment.ShellWords;
import org.topbench.solver.model.InvalidInputException;

/** A sweep as a Slurm job array of shards, and a job after it that gathers and reports them. */
public final class Submission {
  private static final int NAME_DIGITS = 8;

  private final Experiment experiment;
  private final int shards;
  private final int cores;
  private final List<String> sweepArguments;
  private final List<String> sbatchOptions;
  private final Path jobFolder;

  /**
   * Describes the jobs.
   *
   * @param cores the cores of each shard's task
   * @param sweepArguments the sweep's arguments, without those that say where it runs
   * @param sbatchOptions what both jobs pass to sbatch
   */
  public Submission(
      Experiment experiment,
      int shards,
      int cores,
      List<String> sweepArguments,
      List<String> sbatchOptions) {
    this.experiment = experiment;
    this.shards = new Shard(1, shards).count();
    this.cores = cores;
    this.sweepArguments = List.copyOf(sweepArguments);
    this.sbatchOptions = List.copyOf(sbatchOptions);
    jobFolder = experiment.folder().toAbsolutePath().normalize().resolve("slurm");
    if (jobFolder.toString().contains("\\")) {
      throw new InvalidInputException("Slurm cannot write logs to a path with a backslash in it");
    }
  }

  /** Prints the scripts and commands for the shards that miss runs, and changes nothing. */
  public void describe(PrintWriter out) throws IOException {
    FolderLock.requireCompatible(experiment);
    Set<Integer> missing = experiment.missingByShard(shards).keySet();
    if (missing.isEmpty()) {
      out.println("All runs are stored, so nothing would be submitted.");
      return;
    }
    out.println("# " + jobFolder.resolve("shard.sh") + "\n" + shardScript());
    out.println("# " + jobFolder.resolve("report.sh") + "\n" + reportScript());
    out.println(ShellWords.join(arrayCommand(missing)));
    out.println(ShellWords.join(reportCommand(List.of("ARRAY_JOB_ID"))));
  }

  /**
   * Submits the shards that miss runs and are not in the queue already.
   *
   * @return whether any run is missing
   */
  public boolean submit(PrintWriter out, PrintWriter err) throws IOException {
    FolderLock claim = FolderLock.take(experiment, err);
    try (claim) {
      // The queue comes first: a task that ends in between has stored its runs by the second look.
      SortedMap<Integer, String> active = SlurmCommands.activeTasks(jobName());
      SortedMap<Integer, Long> missing = experiment.missingByShard(shards);
      if (missing.isEmpty()) {
        return false;
      }
      if (!active.isEmpty()) {
        out.println("Still in the queue, and left alone: shards " + ranges(active.keySet()) + ".");
      }
      missing.keySet().removeAll(active.keySet());
      if (!missing.isEmpty()) {
        submit(missing, new TreeSet<>(active.values()), out);
      }
      return true;
    }
  }

  private void submit(SortedMap<Integer, Long> missing, Set<String> awaited, PrintWriter out)
      throws IOException {
    AtomicFile.write(jobFolder.resolve("shard.sh"), shardScript());
    AtomicFile.write(jobFolder.resolve("report.sh"), reportScript());
    String array = SlurmCommands.submit(arrayCommand(missing.keySet()));
    long runs = missing.values().stream().mapToLong(Long::longValue).sum();
    out.printf(
        "Submitted job array %s: shards %s of %s, with %s runs.%n",
        array, ranges(missing.keySet()), shards, runs);
    awaited.add(array);
    out.printf(
        "Submitted job %s, which then writes %s.%n",
        SlurmCommands.submit(reportCommand(awaited)), experiment.folder().resolve("index.html"));
    out.println("Logs: " + experiment.folder().resolve("slurm"));
  }

  private String shardScript() {
    String task = "\"$SLURM_ARRAY_TASK_ID\"";
    String out = ShellWords.quote("--out=" + experiment.folder().resolve("shard-"));
    return JobScript.running(
        sweepArguments,
        "--jobs=%s --shard=%s/%s %s%2$s-of-%3$s".formatted(cores, task, shards, out));
  }

  private String reportScript() {
    return JobScript.running(
        sweepArguments, "--gather " + ShellWords.quote("--out=" + experiment.folder()));
  }

  private List<String> arrayCommand(Set<Integer> tasks) {
    List<String> own = List.of("--array=" + ranges(tasks), "--cpus-per-task=" + cores);
    return sbatch(jobName(), own, "shard-%a-job-%A.log", "shard.sh");
  }

  /** It runs however the shards end, and then names what is missing. */
  private List<String> reportCommand(Collection<String> arrays) {
    String dependency = "--dependency=afterany:" + String.join(":", arrays) + ",singleton";
    return sbatch(jobName() + "-report", List.of(dependency), "report-job-%j.log", "report.sh");
  }

  private List<String> sbatch(String name, List<String> own, String log, String script) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.addAll(sbatchOptions);
    command.add("--job-name=" + name);
    command.addAll(own);
    command.add("--output=" + jobFolder.toString().replace("%", "%%") + "/" + log);
    command.add(jobFolder.resolve(script).toString());
    return command;
  }

  /** The folder decides the name, by which a later command finds these jobs in the queue. */
  private String jobName() {
    UUID hash = UUID.nameUUIDFromBytes(jobFolder.toString().getBytes(StandardCharsets.UTF_8));
    return "topbench-" + hash.toString().substring(0, NAME_DIGITS);
  }

  private static String ranges(Set<Integer> tasks) {
    return SeedRanges.text(tasks.stream().map(Integer::longValue).toList()).replace(':', '-');
  }
}
