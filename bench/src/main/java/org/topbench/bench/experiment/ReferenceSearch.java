package org.topbench.bench.experiment;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Decimals;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.records.ReferenceFormat;
import org.topbench.analysis.records.RunKey;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.RunsFile;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.analysis.text.Numbers;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.bound.Bounds;

/**
 * Finds the plan that gaps stand against where no best-known value applies: a proof by {@code
 * exact} if that is quick, or else the best of some runs of {@code lns}. Under a black box, both
 * are given the expected rewards.
 *
 * @param seconds the most for one instance and black box; 0 finds none
 * @param boundSeconds the most for the upper bound of each instance; 0 finds none
 * @param known the instances whose best-known value the user supplies
 */
public record ReferenceSearch(
    double seconds, double boundSeconds, int cores, boolean keepsRoutes, Predicate<String> known) {
  /** Past those that tune draws, and those that anyone counts up to. */
  private static final long FIRST_SEED = 2_000_000_001;

  private static final double PROOF_SHARE = 0.1;
  private static final double SEARCH_SHARE = 0.85;

  /** A larger instance gains more from one long run than from two. */
  private static final int MOST_NODES_FOR_TWO_SEEDS = 1000;

  /** A small instance needs less than its time. */
  private static final int ITERATIONS_PER_NODE_AND_SECOND = 500;

  /** What {@code lns} gets before a bound, as a share of the bound's time. */
  private static final double START_SHARE = 0.1;

  private static final long START_ITERATIONS_PER_NODE = 1000;

  /** Adds upper bounds, which only a plan with static rewards and times has a use for. */
  public ReferenceSearch withBounds(double time, List<Grid> plan) {
    if (time > 0
        && !plan.isEmpty()
        && plan.stream()
            .flatMap(grid -> grid.configurations().stream())
            .allMatch(Configuration::dynamic)) {
      throw Bounds.notStatic();
    }
    return new ReferenceSearch(seconds, time, cores, keepsRoutes, known);
  }

  /**
   * Stores in a folder those of a shard's references that the folders read do not hold yet, and
   * returns their numbers in words.
   *
   * @param wanted whether an instance and its black boxes can be had
   */
  public String complete(
      Path folder,
      StoredRuns stored,
      Shard shard,
      Function<String, Problem> problems,
      Predicate<RunKey> wanted,
      PrintWriter err)
      throws IOException {
    Set<RunRecord> rows = stored.references();
    List<Task> references =
        missing(
            seconds > 0 ? needed(stored) : List.of(),
            found(rows, ReferenceFormat.EFFORT, seconds),
            shard,
            wanted);
    List<RunKey> plain =
        stored.instances().keySet().stream()
            .sorted()
            .map(name -> key(name, Configuration.of("")))
            .filter(any -> boundSeconds > 0)
            .toList();
    List<Task> bounds =
        missing(plain, found(rows, ReferenceFormat.BOUND_EFFORT, boundSeconds), shard, wanted);
    Map<String, Problem> byName = new HashMap<>();
    Stream.concat(references.stream(), bounds.stream())
        .forEach(task -> byName.computeIfAbsent(task.instance(), problems));
    Function<Task, Problem> problem = task -> Objects.requireNonNull(byName.get(task.instance()));
    if (!references.isEmpty()) {
      err.printf(
          "Finding %s to measure gaps from, in up to %s s each (--reference-time)%n",
          Numbers.count(references.size(), "reference solution"), Decimals.plain(seconds));
      store(
          folder,
          "references",
          references,
          (task, stopping) -> search(problem.apply(task), task.longest(), stopping),
          err);
    }
    if (!bounds.isEmpty()) {
      err.printf(
          "Finding %s, in up to %s s each (--bound-time)%n",
          Numbers.count(bounds.size(), "upper bound"), Decimals.plain(boundSeconds));
      store(
          folder,
          "bounds",
          bounds,
          (task, stopping) -> bound(problem.apply(task), task.longest(), stopping),
          err);
    }
    return Numbers.count(references.size(), "reference solution")
        + (boundSeconds > 0 ? " and " + Numbers.count(bounds.size(), "upper bound") : "");
  }

  /** Makes a task's row. */
  private interface Finder {
    RunRecord find(Task task, BooleanSupplier stopping) throws InterruptedException;
  }

  private void store(Path folder, String what, List<Task> tasks, Finder finder, PrintWriter err)
      throws IOException {
    try (RunsFile rows = RunsFile.append(folder, ReferenceFormat.FILE);
        Progress progress = new Progress(err, what, tasks.size(), "found");
        Interrupt interrupt = new Interrupt()) {
      new WorkerPool(cores, interrupt)
          .perform(
              tasks.iterator(),
              (task, stopping) -> {
                RunRecord row = finder.find(task, stopping);
                if (!stopping.getAsBoolean()) {
                  rows.add(row);
                  progress.advance(1);
                }
              });
    }
  }

  /** Returns a shard's part of some keys, less those that are found. */
  private static List<Task> missing(
      List<RunKey> all, Set<RunKey> found, Shard shard, Predicate<RunKey> wanted) {
    return IntStream.range(0, all.size())
        .filter(at -> Shard.indexOf(at, shard.count()) == shard.index())
        .mapToObj(all::get)
        .filter(key -> !found.contains(key) && wanted.test(key))
        .map(key -> new Task(key.instance(), List.of(key.configuration()), key.seed(), Map.of()))
        .toList();
  }

  /**
   * Returns the keys that have a row of this kind of effort, with a proof or with as many seconds.
   */
  private static Set<RunKey> found(Set<RunRecord> rows, String effort, double asked) {
    return rows.stream()
        .filter(
            run ->
                ReferenceFormat.number(run, effort).stream()
                    .anyMatch(
                        spent ->
                            spent >= asked || run.details().containsKey(ReferenceFormat.PROVEN)))
        .map(run -> key(run.instance(), run.configuration()))
        .collect(Collectors.toSet());
  }

  /** Returns each instance under each of its black boxes, in an order that all shards agree on. */
  private List<RunKey> needed(StoredRuns stored) throws IOException {
    Set<RunKey> keys = new HashSet<>();
    for (Grid grid : stored.plan()) {
      for (Configuration box :
          grid.configurations().stream().map(ReferenceSearch::blackBoxOf).distinct().toList()) {
        grid.instances().forEach(instance -> keys.add(key(instance, box)));
      }
    }
    if (stored.plan().isEmpty()) {
      stored.forEach(run -> keys.add(key(run.instance(), run.configuration())));
    }
    for (RunKey each : List.copyOf(keys)) {
      InstanceFacts facts = stored.instances().get(each.instance());
      RunKey plain = key(each.instance(), Configuration.of(""));
      if (known.test(each.instance()) || (facts != null && facts.bks().isPresent())) {
        keys.remove(plain);
      } else {
        keys.add(plain);
      }
    }
    return keys.stream()
        .sorted(
            Comparator.comparing(RunKey::instance)
                .thenComparing(key -> key.configuration().blackBox()))
        .toList();
  }

  private static RunKey key(String instance, Configuration configuration) {
    return new RunKey(instance, blackBoxOf(configuration), FIRST_SEED);
  }

  private static Configuration blackBoxOf(Configuration configuration) {
    return Configuration.of("")
        .withRewards(configuration.rewards())
        .withTiming(configuration.timing());
  }

  private RunRecord search(Problem problem, Configuration box, BooleanSupplier stopping)
      throws InterruptedException {
    Map<String, String> effort = Map.of(ReferenceFormat.EFFORT, Decimals.plain(seconds));
    List<RunRecord> runs = new ArrayList<>();
    if (!box.timing().dynamic()) {
      Configuration proof = limited("exact", box, OptionalLong.empty(), PROOF_SHARE * seconds);
      runs.add(run(problem, proof, FIRST_SEED, 0, effort, stopping));
      if (runs.get(0).details().containsKey(ReferenceFormat.PROVEN)) {
        return runs.get(0);
      }
    }
    int nodes = problem.instance().size();
    int seeds = nodes <= MOST_NODES_FOR_TWO_SEEDS ? 2 : 1;
    OptionalLong iterations =
        OptionalLong.of((long) Math.ceil(ITERATIONS_PER_NODE_AND_SECOND * seconds * nodes));
    double time = SEARCH_SHARE / seeds * seconds;
    Configuration search =
        box.dynamic()
            ? limited("lns-lh", box, iterations, time).with("learner", "oracle")
            : limited("lns", box, iterations, time);
    for (int seed = 0; seed < seeds; seed++) {
      runs.add(0, run(problem, search, FIRST_SEED + seed, 0, effort, stopping));
    }
    return Collections.max(
        runs,
        Comparator.comparing((RunRecord run) -> !run.failed())
            .thenComparingDouble(RunRecord::value));
  }

  /** Returns an upper bound in the row of the plan that it started from. */
  private RunRecord bound(Problem problem, Configuration box, BooleanSupplier stopping)
      throws InterruptedException {
    OptionalLong iterations =
        OptionalLong.of(START_ITERATIONS_PER_NODE * problem.instance().size());
    Configuration start = limited("lns", box, iterations, START_SHARE * boundSeconds);
    Map<String, String> effort =
        Map.of(
            ReferenceFormat.EFFORT, Decimals.plain(start.seconds().orElseThrow()),
            ReferenceFormat.BOUND_EFFORT, Decimals.plain(boundSeconds));
    return run(problem, start, FIRST_SEED + 2, boundSeconds, effort, stopping);
  }

  private static Configuration limited(
      String algorithm, Configuration box, OptionalLong iterations, double time) {
    return Configuration.of(algorithm)
        .withRewards(box.rewards())
        .withTiming(box.timing())
        .withBudget(iterations, OptionalDouble.of(Math.ceil(1e6 * time) / 1e6));
  }

  private RunRecord run(
      Problem problem,
      Configuration configuration,
      long seed,
      double bounding,
      Map<String, String> effort,
      BooleanSupplier stopping)
      throws InterruptedException {
    return new SolverAlgorithm(configuration.algorithm(), bounding)
        .attempt(problem, List.of(configuration), seed, stopping)
        .get(0)
        .record(problem, configuration, seed, effort, false, keepsRoutes);
  }
}
