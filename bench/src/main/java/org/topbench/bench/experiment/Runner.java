package org.topbench.bench.experiment;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.topbench.analysis.records.CodeHashes;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.RunKey;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.RunsFile;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.instances.problem.Problem;

/**
 * Makes the runs that an experiment's folder does not hold yet, and stores each as it finishes.
 * Sweep, study and tune all run through it, which is why they all resume.
 */
public final class Runner implements Closeable {
  private final Experiment experiment;
  private final int cores;
  private final PrintWriter err;
  private final FolderLock claim;
  private final RunRecorder recorder;
  private final WarmUp warmUp;
  private final Map<RunKey, RunRecord> answered = new ConcurrentHashMap<>();

  private Runner(
      Experiment experiment,
      int cores,
      double warmUpSeconds,
      boolean keepsRoutes,
      PrintWriter err,
      FolderLock claim)
      throws IOException {
    this.experiment = experiment;
    this.cores = cores;
    this.err = err;
    this.claim = claim;
    recorder = new RunRecorder(experiment, keepsRoutes);
    warmUp = new WarmUp(experiment.algorithms(), experiment.problems(), warmUpSeconds);
  }

  /**
   * Claims the experiment's folder until {@link #close}.
   *
   * @param cores how many threads may run at once
   * @throws org.topbench.solver.model.InvalidInputException if it is in use, or conflicts
   */
  public static Runner open(
      Experiment experiment, int cores, double warmUpSeconds, boolean keepsRoutes, PrintWriter err)
      throws IOException {
    FolderLock claim = FolderLock.take(experiment, err);
    try {
      return new Runner(experiment, cores, warmUpSeconds, keepsRoutes, err, claim);
    } catch (IOException | RuntimeException fault) {
      claim.close();
      throw fault;
    }
  }

  /**
   * Makes the missing runs of the plan, or of its shard, and shows the progress.
   *
   * @throws CancellationException on Ctrl-C
   */
  public void completePlan() throws IOException {
    completePlan(run -> false);
  }

  /** The same, less the runs that are being made elsewhere. */
  public void completePlan(Predicate<RunKey> elsewhere) throws IOException {
    gather();
    Set<RunKey> stored = experiment.storedRuns();
    List<Iterable<Task>> grids = pendingByGrid(elsewhere.or(stored::contains));
    long runs = 0;
    double effort = 0;
    for (Iterable<Task> tasks : grids) {
      for (Task task : tasks) {
        runs += task.rising().size();
        effort += recorder.effort(task);
      }
    }
    if (!stored.isEmpty()) {
      err.println(stored.size() + " runs are already stored, and " + runs + " are left to do");
    }
    if (runs == 0) {
      return;
    }
    List<Configuration> configurations =
        experiment.plan().stream().map(Grid::configurations).flatMap(List::stream).toList();
    int threads = configurations.stream().mapToInt(Configuration::threads).max().orElse(1);
    if (threads > cores) {
      err.printf(
          "warning: a run on %s threads takes more than the %s cores in use%n", threads, cores);
    }
    warmUp.prepare(experiment.plan().get(0).configurations());
    try (Progress progress = new Progress(err, experiment.kind(), runs, "runs")) {
      progress.expectWork(effort);
      for (int index = 0; index < grids.size(); index++) {
        // A later grid's new algorithm gets a whole warm-up, since it meets ones that are hot.
        warmUp.prepare(experiment.plan().get(index).configurations());
        perform(grids.get(index).iterator(), progress, true, run -> {});
      }
    }
  }

  /** Finds the reference solutions that the folder, or the whole of which it is a shard, lacks. */
  public void completeReferences(ReferenceSearch search) throws IOException {
    Map<String, Problem> byName =
        experiment.problems().stream().collect(Collectors.toMap(Problem::name, each -> each));
    StoredRuns stored = StoredRuns.open(List.of(experiment.folder(), experiment.whole()));
    // A stored plan may be larger than this command's, whose options allow only its own classes.
    Set<String> boxes =
        experiment.plan().stream()
            .flatMap(grid -> grid.configurations().stream())
            .map(Configuration::blackBox)
            .collect(Collectors.toSet());
    Predicate<RunKey> own =
        key ->
            byName.containsKey(key.instance())
                && (boxes.isEmpty()
                    || !key.configuration().dynamic()
                    || boxes.contains(key.configuration().blackBox()));
    search.complete(
        experiment.folder(),
        stored,
        experiment.shard(),
        name -> Objects.requireNonNull(byName.get(name)),
        own,
        err);
  }

  /** Stores a setting in the manifest. */
  public void note(String setting, String value) throws IOException {
    claim.changeSettings(settings -> settings.put(setting, value));
  }

  /** Forgets the failed runs, so that they are made again. */
  public void dropFailures() throws IOException {
    recorder.dropFailures();
  }

  /** Copies the rows of the shards inside the folder to the folder's own, unless they are there. */
  public void gather() throws IOException {
    recorder.gather(experiment.folder());
  }

  /** A run that two grids share is made for the first. */
  private List<Iterable<Task>> pendingByGrid(Predicate<RunKey> seenTo) {
    List<Iterable<Task>> grids = new ArrayList<>();
    Predicate<RunKey> elsewhere = seenTo;
    for (Grid grid : experiment.plan()) {
      Schedule schedule = new Schedule(grid, experiment.algorithms());
      grids.add(schedule.pending(experiment.shard(), elsewhere));
      elsewhere = elsewhere.or(schedule.membership());
    }
    return grids;
  }

  /**
   * Returns the jobs' runs in order: the stored ones as they are, and the others once they are
   * made. Each job is one step of {@code progress}.
   *
   * @throws CancellationException on Ctrl-C
   */
  public List<RunRecord> run(List<RunRequest> jobs, Progress progress) throws IOException {
    if (answered.isEmpty()) {
      RunsFile.read(
          experiment.folder(), run -> answered.putIfAbsent(run.key(), run.withoutRoutes()));
    }
    Map<RunKey, Task> tasks = new LinkedHashMap<>();
    for (RunRequest job : jobs) {
      RunKey key = job.key();
      if (!answered.containsKey(key)) {
        tasks.putIfAbsent(
            key, new Task(key.instance(), List.of(key.configuration()), key.seed(), job.details()));
      }
    }
    progress.skip((long) jobs.size() - tasks.size());
    warmUp.prepare(tasks.values().stream().map(Task::longest).distinct().toList());
    perform(tasks.values().iterator(), progress, false, run -> answered.put(run.key(), run));
    return jobs.stream().map(job -> Objects.requireNonNull(answered.get(job.key()))).toList();
  }

  private void perform(
      Iterator<Task> tasks, Progress progress, boolean weighted, Consumer<RunRecord> finished)
      throws IOException {
    WorkerPool.Work work =
        (task, stopping) -> {
          List<RunRecord> runs = recorder.run(task, stopping, progress::note);
          runs.forEach(finished);
          if (!runs.isEmpty()) {
            progress.advance(runs.size(), weighted ? recorder.effort(task) : runs.size());
          }
        };
    try (Interrupt interrupt = new Interrupt()) {
      try {
        new WorkerPool(cores, interrupt).perform(tasks, work);
      } catch (IOException | CancellationException stop) {
        // Said before the interrupt is closed, which lets the JVM end.
        progress.note(
            "The finished runs are kept in " + experiment.folder() + ". The same command resumes.");
        throw stop;
      }
    }
  }

  /**
   * Ends the runs of this command: notes any code that changed under them, and returns what a
   * report would say of their fairness, for a command that writes none.
   */
  public List<String> finish() throws IOException {
    List<CodeHashes.CodeFile> changed = experiment.algorithms().code().changed();
    claim.markMixed(changed);
    List<String> warnings = new ArrayList<>(recorder.overruns());
    changed.forEach(file -> warnings.add(file + " changed while the runs were made."));
    return warnings;
  }

  /** Returns a sentence for each best-known value that was beaten, with its best new reward. */
  public List<String> announcements() {
    return recorder.announcements();
  }

  @Override
  public void close() throws IOException {
    try (claim) {
      recorder.close();
    }
  }
}
