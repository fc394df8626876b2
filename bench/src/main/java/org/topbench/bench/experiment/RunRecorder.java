package org.topbench.bench.experiment;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.RunKey;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.RunsFile;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.analysis.results.Overruns;
import org.topbench.instances.problem.Problem;

/** Has a task run by its algorithm, scores the routes, and stores a row for each budget. */
final class RunRecorder implements Closeable {
  /** Larger plans store no traces, which would take most of their disk space and memory. */
  private static final long MAX_TRACED_RUNS = 200_000;

  /** Ctrl-C reaches external solvers too, and may end one before this JVM hears of it. */
  private static final long SIGNAL_DELAY_MILLIS = 50;

  private static final int FAILURES_SHOWN = 3;

  private final AlgorithmRegistry algorithms;
  private final Map<String, Problem> problems = new HashMap<>();
  private final ConstructionSampler sampler;
  private final boolean traced;
  private final boolean keepsRoutes;
  private final Path newBestFolder;
  private final RunsFile rows;
  private final Overruns overruns = new Overruns();
  private final AtomicLong failures = new AtomicLong();
  private final Map<String, Double> newBest = new HashMap<>();
  private final Map<String, String> announcements = new TreeMap<>();

  RunRecorder(Experiment experiment, boolean keepsRoutes) throws IOException {
    this.keepsRoutes = keepsRoutes;
    if (keepsRoutes) {
      KeptInstances.write(experiment.whole(), experiment.problems());
    }
    algorithms = experiment.algorithms();
    experiment.problems().forEach(problem -> problems.put(problem.name(), problem));
    sampler = new ConstructionSampler(experiment.plan());
    traced = experiment.plan().stream().mapToLong(Grid::size).sum() <= MAX_TRACED_RUNS;
    newBestFolder = experiment.folder().resolve("new-best");
    rows = RunsFile.append(experiment.folder());
  }

  double effort(Task task) {
    return WorkEstimate.of(task.longest(), problem(task).instance().size());
  }

  private Problem problem(Task task) {
    return Objects.requireNonNull(problems.get(task.instance()), task.instance());
  }

  /** Returns the stored runs. A task that may have been cut short stores none. */
  List<RunRecord> run(Task task, BooleanSupplier stopping, Consumer<String> notes)
      throws IOException, InterruptedException {
    Problem problem = problem(task);
    List<Attempt> attempts =
        algorithms
            .named(task.longest().algorithm())
            .attempt(problem, task.rising(), task.seed(), stopping);
    if (attempts.get(0).failure().isPresent()) {
      Thread.sleep(SIGNAL_DELAY_MILLIS);
    }
    Attempt longest = attempts.get(attempts.size() - 1);
    Map<String, String> sample =
        longest.failure().isPresent()
            ? Map.of()
            : sampler.details(task, problem.instance(), longest.iterations(), stopping);
    if (stopping.getAsBoolean()) {
      return List.of();
    }
    List<RunRecord> runs = new ArrayList<>();
    for (int index = 0; index < attempts.size(); index++) {
      Attempt attempt = attempts.get(index);
      Map<String, String> details = new HashMap<>(task.details());
      details.putAll(index == attempts.size() - 1 ? sample : Map.of());
      RunRecord run =
          attempt.record(
              problem, task.rising().get(index), task.seed(), details, traced, keepsRoutes);
      if (run.failed() && failures.incrementAndGet() <= FAILURES_SHOWN) {
        notes.accept("failed: " + run.key() + ": " + run.failure().orElseThrow());
      }
      if (run.reward() > run.bks().orElse(run.reward())) {
        inspect(problem, run, attempt).ifPresent(notes);
      }
      rows.add(run);
      note(run);
      runs.add(run.withoutRoutes());
    }
    return runs;
  }

  private synchronized void note(RunRecord run) {
    overruns.accept(run);
  }

  synchronized List<String> overruns() {
    return overruns.warnings();
  }

  /** Saves each plan that beats all before it, and returns the news of an instance's first. */
  private synchronized Optional<String> inspect(Problem problem, RunRecord run, Attempt attempt)
      throws IOException {
    if (run.reward() <= newBest.getOrDefault(problem.name(), 0.0)) {
      return Optional.empty();
    }
    String algorithm = run.configuration().algorithm();
    Optional<String> news =
        BestKnownWatch.inspect(problem, attempt.solution(), algorithm, run.seed(), newBestFolder);
    newBest.put(problem.name(), run.reward());
    boolean first = !announcements.containsKey(problem.name());
    news.ifPresent(sentence -> announcements.put(problem.name(), sentence));
    return first ? news : Optional.empty();
  }

  void dropFailures() throws IOException {
    rows.dropFailures();
  }

  void gather(Path folder) throws IOException {
    StoredRuns stored = StoredRuns.open(List.of(folder));
    if (stored.manifests().size() > 1) {
      Set<RunKey> own = new HashSet<>();
      RunsFile.read(folder, run -> own.add(run.key()));
      stored.copy(run -> own.add(run.key()), rows);
      stored.copyReferences(folder);
    }
  }

  synchronized List<String> announcements() {
    return List.copyOf(announcements.values());
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
