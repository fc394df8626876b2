package org.topbench.bench.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.instances.problem.Problem;

/**
 * The runs behind a study's figures. Their budgets follow from the instances' sizes and never from
 * the machine's speed, so that a study gives the same rewards everywhere, but for its timed runs.
 */
public final class StudyPlan {
  private static final String BETAS = "0.05,0.1,0.2,0.3,0.5,0.7,0.9";
  private static final List<Long> ITERATION_COUNTS = List.of(10L, 100L, 1_000L, 10_000L);
  private static final int LEAST_ITERATION_COUNTS = 2;

  /** Iterations times the sum of squared sizes that keep a study to about a core-minute. */
  private static final double AFFORDABLE_WORK = 3e8;

  private static final int SWEEP_SEEDS = 5;
  private static final int FIGURE_3_SEEDS = 2;
  private static final int TIMED_SEEDS = 2;
  private static final String EQUAL_SECONDS = "0.05";

  /** Figure 3 needs runs that reach the optimum: on as many instances as the paper's, as small. */
  private static final String FIGURE_3_ITERATIONS = "40000";

  private static final String POLISH_ITERATIONS = "10000";
  private static final int SMALL_MAX_NODES = 35;
  private static final int SMALL_MAX_INSTANCES = 15;

  private final List<Problem> problems;
  private final List<Problem> small;
  private final AlgorithmRegistry algorithms;

  /** Plans a study of some problems. Figure 3 takes the {@code small} ones. */
  public StudyPlan(List<Problem> problems, List<Problem> small, AlgorithmRegistry algorithms) {
    this.problems = problems;
    this.small = small;
    this.algorithms = algorithms;
  }

  public List<Grid> grids() {
    List<String> counts = iterationCounts();

    List<Grid> grids = new ArrayList<>();
    grids.add(
        grid(
            Grid.SWEEP,
            problems,
            SWEEP_SEEDS,
            List.of(Map.of("beta", BETAS, "iterations", String.join(",", counts)))));
    Map<String, String> heuristic =
        Map.of(
            "algorithm",
            "br-h",
            "rewards",
            "static,paper",
            "preference",
            "accumulated",
            "iterations",
            FIGURE_3_ITERATIONS);
    Map<String, String> learner = new HashMap<>(heuristic);
    learner.putAll(Map.of("algorithm", "br-lh", "rewards", "paper"));
    grids.add(grid(Grid.FIGURE_3, small, FIGURE_3_SEEDS, List.of(heuristic, learner)));
    grids.add(
        grid(
            Grid.POLISH,
            small,
            1,
            List.of(Map.of("polish", "false,true", "iterations", POLISH_ITERATIONS))));
    grids.add(
        grid(
            Grid.EQUAL_TIME,
            problems,
            TIMED_SEEDS,
            List.of(
                Map.of(
                    "algorithm",
                    "br-h,lns",
                    "selection",
                    "list,feasible",
                    "time",
                    EQUAL_SECONDS))));
    return grids;
  }

  private Grid grid(String name, List<Problem> on, int seeds, List<Map<String, String>> sweeps) {
    List<Configuration> configurations = new ArrayList<>();
    for (Map<String, String> options : sweeps) {
      // Sorted, since the order of the axes is the order of the configurations.
      configurations.addAll(new Axes(new TreeMap<>(options), algorithms).configurations());
    }
    return new Grid(
        name,
        on.stream().map(Problem::name).toList(),
        configurations,
        LongStream.rangeClosed(1, seeds).boxed().toList());
  }

  private List<String> iterationCounts() {
    double work =
        problems.stream().mapToDouble(problem -> Math.pow(problem.instance().size(), 2)).sum();
    long affordable =
        ITERATION_COUNTS.stream().filter(count -> count * work <= AFFORDABLE_WORK).count();
    return ITERATION_COUNTS.stream()
        .limit(Math.max(LEAST_ITERATION_COUNTS, affordable))
        .map(String::valueOf)
        .toList();
  }

  /** Returns the problems for Figure 3, or none if the small ones are too few to stand for all. */
  public static List<Problem> smallAmong(List<Problem> problems) {
    List<Problem> small =
        problems.stream().filter(problem -> problem.instance().size() <= SMALL_MAX_NODES).toList();
    if (small.size() < Math.min(problems.size(), PairedComparison.MINIMUM_INSTANCES)) {
      return List.of();
    }
    int taken = Math.min(SMALL_MAX_INSTANCES, small.size());
    return IntStream.range(0, taken).mapToObj(k -> small.get(k * small.size() / taken)).toList();
  }
}
