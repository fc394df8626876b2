package org.topbench.bench.slurm;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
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
    JobArray array = JobArray.next(jobFolder);
    if (shards >= SlurmCommands.USUAL_ARRAY_SIZE) {
      out.println(
          "# This needs a MaxArraySize above "
              + shards
              + "; Slurm's default is "
              + SlurmCommands.USUAL_ARRAY_SIZE
              + ".");
    }
    out.println("# " + array.script() + "\n" + shardScript(array, false));
    out.println("# " + jobFolder.resolve("report.sh") + "\n" + reportScript());
    out.println(ShellWords.join(arrayCommand(array, missing)));
    out.println(ShellWords.join(reportCommand(List.of("ARRAY_JOB_ID"))));
  }

  /**
   * Submits the missing runs that no task in the queue will make.
   *
   * @return whether any run is missing
   */
  public boolean submit(PrintWriter out, PrintWriter err) throws IOException {
    int arraySize = SlurmCommands.maxArraySize();
    if (shards >= arraySize) {
      throw new InvalidInputException(
          ("--slurm " + shards + " is past this cluster's MaxArraySize of " + arraySize)
              + ("; give at most --slurm " + Math.max(0, arraySize - 1)));
    }
    FolderLock claim = FolderLock.take(experiment, err);
    try (claim) {
      // The queue comes first: a task that ends in between has stored its runs by the second look.
      List<SlurmCommands.QueuedTask> tasks = SlurmCommands.queuedTasks(jobName());
      if (experiment.missingByShard(shards).isEmpty()) {
        return false;
      }
      Map<JobArray, Set<Integer>> queued = new LinkedHashMap<>();
      tasks.forEach(
          task ->
              queued
                  .computeIfAbsent(
                      JobArray.numbered(jobFolder, task.array()), array -> new TreeSet<>())
                  .add(task.index()));
      describeQueue(tasks, out);
      SortedMap<Integer, Long> missing =
          experiment.missingByShard(shards, JobArray.runsOf(queued, experiment));
      if (!missing.isEmpty()) {
        JobArray array = JobArray.next(jobFolder);
        array.write(experiment, shards, queued);
        AtomicFile.write(array.script(), shardScript(array, !queued.isEmpty()));
        submit(
            array,
            missing,
            tasks.stream()
                .map(SlurmCommands.QueuedTask::job)
                .collect(Collectors.toCollection(TreeSet::new)),
            out);
      }
      return true;
    }
  }

  private static void describeQueue(List<SlurmCommands.QueuedTask> tasks, PrintWriter out) {
    Map<String, Set<Integer>> groups = new TreeMap<>();
    tasks.forEach(
        task ->
            groups
                .computeIfAbsent(
                    "job " + task.job() + ", " + task.state(), group -> new TreeSet<>())
                .add(task.index()));
    groups.forEach(
        (group, indices) ->
            out.println(
                "Still in the queue, and left alone: shards "
                    + ranges(indices)
                    + " ("
                    + group
                    + ")."));
  }

  private void submit(
      JobArray record, SortedMap<Integer, Long> missing, Set<String> awaited, PrintWriter out)
      throws IOException {
    AtomicFile.write(jobFolder.resolve("report.sh"), reportScript());
    String array = SlurmCommands.submit(arrayCommand(record, missing.keySet()));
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

  /** A task that runs beside those of an earlier array needs a folder of its own. */
  private String shardScript(JobArray array, boolean besideOthers) {
    String task = "\"$SLURM_ARRAY_TASK_ID\"";
    String out = ShellWords.quote("--out=" + experiment.folder().resolve("shard-"));
    String tail = "--jobs=%s --shard=%s/%s %s%2$s-of-%3$s".formatted(cores, task, shards, out);
    return JobScript.running(
        sweepArguments,
        besideOthers
            ? tail + "-" + array.name() + " " + ShellWords.quote("--slurm-array=" + array.folder())
            : tail);
  }

  private String reportScript() {
    return JobScript.running(
        sweepArguments, "--gather " + ShellWords.quote("--out=" + experiment.folder()));
  }

  private List<String> arrayCommand(JobArray array, Set<Integer> tasks) {
    List<String> own = List.of("--array=" + ranges(tasks), "--cpus-per-task=" + cores);
    return sbatch(jobName(), own, "shard-%a-job-%A.log", array.script());
  }

  /** It runs however the shards end, and then names what is missing. */
  private List<String> reportCommand(Collection<String> arrays) {
    String dependency = "--dependency=afterany:" + String.join(":", arrays) + ",singleton";
    return sbatch(
        jobName() + "-report",
        List.of(dependency),
        "report-job-%j.log",
        jobFolder.resolve("report.sh"));
  }

  private List<String> sbatch(String name, List<String> own, String log, Path script) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.addAll(sbatchOptions);
    command.add("--job-name=" + name);
    command.addAll(own);
    command.add("--output=" + jobFolder.toString().replace("%", "%%") + "/" + log);
    command.add(script.toString());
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
