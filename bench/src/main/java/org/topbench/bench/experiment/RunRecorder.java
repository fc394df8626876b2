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
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.RunKey;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.RunsFile;
import org.topbench.analysis.records.StoredRoutes;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.analysis.records.Trace;
import org.topbench.analysis.results.Overruns;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Solution;
import org.topbench.solver.rewards.ExpectedReward;
import org.topbench.solver.times.Simulated;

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
      RunRecord run =
          score(
              task,
              task.rising().get(index),
              attempt,
              index == attempts.size() - 1 ? sample : Map.of());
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

  private RunRecord score(
      Task task, Configuration configuration, Attempt attempt, Map<String, String> sample) {
    Problem problem = problem(task);
    Map<String, String> details = new HashMap<>(attempt.details());
    details.putAll(task.details());
    details.putAll(sample);
    if (keepsRoutes) {
      details.putAll(StoredPlan.details(problem.instance(), attempt.solution()));
    }
    OptionalDouble expected = attempt.expectedReward();
    if (expected.isEmpty() && attempt.failure().isEmpty() && configuration.dynamic()) {
      expected =
          OptionalDouble.of(
              expectedReward(
                  problem.instance(),
                  Conditions.of(configuration),
                  attempt.solution(),
                  task.seed(),
                  details));
    }
    return new RunRecord(
        task.instance(),
        configuration,
        task.seed(),
        attempt.failure().isPresent() ? 0 : attempt.solution().reward(problem.instance()),
        expected,
        Experiment.bestKnown(problem),
        attempt.iterations(),
        attempt.seconds(),
        problem.instance().size(),
        attempt.failure(),
        traced ? attempt.trace() : Trace.EMPTY,
        details,
        OptionalDouble.of(attempt.wallSeconds()),
        attempt.planHash(),
        keepsRoutes && attempt.failure().isEmpty()
            ? StoredRoutes.of(attempt.solution().routes())
            : StoredRoutes.ABSENT);
  }

  /** An external solver knows nothing of the black boxes, so its routes are valued here. */
  private static double expectedReward(
      Instance instance,
      Conditions conditions,
      Solution solution,
      long seed,
      Map<String, String> details) {
    Optional<Simulated> value =
        conditions.simulation(seed).map(each -> each.value(instance, solution));
    value.map(Conditions::details).ifPresent(details::putAll);
    return value
        .map(Simulated::expectedReward)
        .orElseGet(() -> ExpectedReward.of(instance, solution, conditions.rewards().orElseThrow()));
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
