package org.topbench.bench.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.Timing;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.savings.SavingsParameters;
import org.topbench.solver.times.Lateness;
import org.topbench.solver.times.TimeModels;

/** The values of each option, and their combinations. An axis applies where it is taken. */
public final class Axes {
  private static final int MAX_CONFIGURATIONS = 10_000;
  private static final String DEFAULT_ALGORITHM = "br-h";

  /** The parameters that count only beside certain values of others. */
  private static final Map<String, String> NEEDS =
      Map.of(
          "beta", "the uniform and triangular distributions take --candidates in its place",
          "beta-max", "it needs the geometric --distribution",
          "beta-draw", "it needs --beta-max and the geometric --distribution",
          "candidates", "it needs --distribution uniform or triangular");

  private final Map<String, List<String>> axes = new LinkedHashMap<>();
  private final List<ExperimentAlgorithm> entered;
  private final List<String> givenSeeds;

  /**
   * Reads each option's list or range.
   *
   * @param options the text of each option, under its name without dashes
   * @throws InvalidInputException if no algorithm takes one of them
   */
  public Axes(Map<String, String> options, AlgorithmRegistry registry) {
    Map<String, String> texts = new LinkedHashMap<>(options);
    givenSeeds = take("seed", texts);
    List<String> names = new ArrayList<>(take("algorithm", texts));
    names.addAll(registry.externals());
    if (names.isEmpty()) {
      names.add(DEFAULT_ALGORITHM);
    }
    entered = names.stream().map(registry::named).distinct().toList();
    for (String axis : List.copyOf(texts.keySet())) {
      if (entered.stream().noneMatch(algorithm -> takes(algorithm, axis))) {
        String algorithms =
            entered.stream().map(ExperimentAlgorithm::name).collect(Collectors.joining(", "));
        throw new InvalidInputException(
            "--" + axis + " is taken by none of the algorithms to be run (" + algorithms + ")");
      }
      axes.put(axis, take(axis, texts));
    }
    for (String axis : List.of("late", Configuration.RELIABILITY)) {
      boolean ours =
          entered.stream().allMatch(algorithm -> Solver.algorithms().contains(algorithm.name()));
      if (ours
          && axes.containsKey(axis)
          && axes.getOrDefault("times", List.of()).stream()
              .allMatch(TimeModels.STATIC::equalsIgnoreCase)) {
        throw new InvalidInputException("--" + axis + " needs dynamic --times, such as lognormal");
      }
    }
  }

  private static List<String> take(String option, Map<String, String> texts) {
    String text = texts.remove(option);
    return text == null ? List.of() : OptionValues.list(option, text);
  }

  private Axes(ExperimentAlgorithm only) {
    entered = List.of(only);
    givenSeeds = List.of();
  }

  /**
   * Returns one algorithm with its own single values, at each combination of the shared options
   * that it takes.
   */
  static List<Configuration> ofOne(
      Map<String, String> own, Map<String, String> shared, AlgorithmRegistry registry) {
    ExperimentAlgorithm algorithm =
        registry.named(own.getOrDefault("algorithm", DEFAULT_ALGORITHM));
    Axes one = new Axes(algorithm);
    shared.forEach((name, text) -> one.axes.put(name, OptionValues.list(name, text)));
    own.forEach(
        (name, value) -> {
          if (!name.equals("algorithm") && !takes(algorithm, name)) {
            throw new InvalidInputException(algorithm.name() + " has no setting '" + name + "'");
          }
          one.axes.put(name, List.of(value));
        });
    return one.configurations();
  }

  private static boolean takes(ExperimentAlgorithm algorithm, String axis) {
    return algorithm.parameters().contains(axis)
        || switch (axis) {
          case "rewards", "times", "late" -> true;
          case "iterations" -> algorithm.has(Trait.ITERATIVE);
          case "time" -> algorithm.has(Trait.TIMED);
          case "threads" -> algorithm.has(Trait.PARALLEL);
          default -> false;
        };
  }

  /**
   * Returns the plan of every combination on every problem.
   *
   * @param seedCount how many seeds, counted from the one given or from 1
   * @throws InvalidInputException if a value is out of range, or the plan is too large
   */
  public Grid grid(String name, List<Problem> problems, int seedCount) {
    return grid(name, problems, seedCount, inEffect());
  }

  /** Returns the plan of these configurations, with the options' seeds. */
  public Grid grid(
      String name, List<Problem> problems, int seedCount, List<Configuration> configurations) {
    if (givenSeeds.size() > 1 && seedCount > 1) {
      throw new InvalidInputException("give either a list of seeds in --seed, or --seeds N");
    }
    long seeds = Math.max(seedCount, givenSeeds.size());
    if ((double) problems.size() * configurations.size() * seeds > Grid.MAX_RUNS) {
      throw new InvalidInputException(
          "%s instances x %s configurations x %s seeds pass the limit of %s runs in a plan"
              .formatted(problems.size(), configurations.size(), seeds, Grid.MAX_RUNS));
    }
    List<String> instances = problems.stream().map(Problem::name).toList();
    return new Grid(name, instances, configurations, seeds(seedCount));
  }

  private List<Long> seeds(int count) {
    List<Long> listed = givenSeeds.stream().map(seed -> OptionValues.whole("seed", seed)).toList();
    if (listed.size() > 1) {
      return listed.stream().distinct().toList();
    }
    long first = listed.isEmpty() ? 1 : listed.get(0);
    return LongStream.range(0, count).mapToObj(offset -> first + offset).toList();
  }

  /** Returns every distinct combination, each with all of its algorithm's parameters. */
  public List<Configuration> configurations() {
    Set<Configuration> configurations = new LinkedHashSet<>();
    for (ExperimentAlgorithm algorithm : entered) {
      List<Map<String, String>> points = List.of(Map.of());
      for (Map.Entry<String, List<String>> axis : axes.entrySet()) {
        if (takes(algorithm, axis.getKey())) {
          requireRoom(configurations.size() + (long) points.size() * axis.getValue().size());
          points = extended(points, axis.getKey(), axis.getValue());
        }
      }
      points.forEach(point -> configurations.add(configuration(algorithm, point)));
    }
    return List.copyOf(configurations);
  }

  /** Returns those combinations, and refuses a value that none of them has a use for. */
  public List<Configuration> inEffect() {
    List<Configuration> all = configurations();
    axes.forEach(
        (axis, values) ->
            values.forEach(
                value -> requireEffect(axis, value, all.stream().map(Configuration::parameters))));
    return all;
  }

  /**
   * Refuses a value that no run would use. An algorithm's settings alone say what is in effect.
   *
   * @param settings those of each run
   */
  public static void requireEffect(
      String name, String value, Stream<Map<String, String>> settings) {
    // Settings leave these defaults out also where they count.
    boolean unsaid =
        SavingsParameters.DRAWING.stream()
            .anyMatch(
                each -> each.name().equals(name) && each.defaultValue().equalsIgnoreCase(value));
    if (NEEDS.containsKey(name) && !unsaid && settings.noneMatch(each -> each.containsKey(name))) {
      throw new InvalidInputException("--" + name + " would be ignored: " + NEEDS.get(name));
    }
  }

  private static void requireRoom(long configurations) {
    if (configurations > MAX_CONFIGURATIONS) {
      throw new InvalidInputException(
          "the values combine to more than the limit of "
              + MAX_CONFIGURATIONS
              + " configurations in a plan; take fewer, or let tune search among them");
    }
  }

  private static List<Map<String, String>> extended(
      List<Map<String, String>> points, String axis, List<String> values) {
    List<Map<String, String>> extended = new ArrayList<>();
    for (Map<String, String> point : points) {
      for (String value : values) {
        Map<String, String> longer = new LinkedHashMap<>(point);
        longer.put(axis, value);
        extended.add(longer);
      }
    }
    return extended;
  }

  private static Configuration configuration(
      ExperimentAlgorithm algorithm, Map<String, String> point) {
    Map<String, String> parameters = new LinkedHashMap<>(point);
    parameters.keySet().retainAll(algorithm.parameters());
    int threads = 1;
    if (algorithm.has(Trait.PARALLEL)) {
      threads = OptionValues.count("threads", point.getOrDefault("threads", "1"));
      // The solver knows the limit, and says it now instead of at the first run.
      Solver.of(algorithm.name()).threads(threads);
    }
    Budget budget = budget(algorithm, point);
    Timing timing = timing(algorithm, point);
    return new Configuration(
            algorithm.name(),
            settings(algorithm, parameters, timing),
            RewardModels.canonical(point.getOrDefault("rewards", Configuration.STATIC)),
            budget.limitsIterations() && algorithm.has(Trait.ITERATIVE)
                ? OptionalLong.of(budget.iterations())
                : OptionalLong.empty(),
            budget.limitsTime() && algorithm.has(Trait.TIMED)
                ? OptionalDouble.of(budget.seconds())
                : OptionalDouble.empty(),
            threads)
        .withTiming(timing);
  }

  /** An external solver may have parameters of these names, which are then its own. */
  private static Timing timing(ExperimentAlgorithm algorithm, Map<String, String> point) {
    Map<String, String> shared = new LinkedHashMap<>(point);
    shared.keySet().removeAll(algorithm.parameters());
    return new Timing(
        TimeModels.canonical(shared.getOrDefault("times", TimeModels.STATIC)),
        Lateness.parse(shared.getOrDefault("late", Lateness.FORFEIT.toString())).toString());
  }

  /**
   * Under dynamic times a built-in algorithm states its slack and reliability. Without, it has no
   * reliability.
   */
  private static Map<String, String> settings(
      ExperimentAlgorithm algorithm, Map<String, String> given, Timing timing) {
    Map<String, String> settings = new LinkedHashMap<>(algorithm.settings(given));
    if (Solver.algorithms().contains(algorithm.name()) && timing.dynamic()) {
      Stream.of(Configuration.SLACK, Configuration.RELIABILITY)
          .filter(algorithm.parameters()::contains)
          .forEach(name -> settings.putIfAbsent(name, "0"));
    } else if (Solver.algorithms().contains(algorithm.name())) {
      settings.remove(Configuration.RELIABILITY);
    }
    return settings;
  }

  private static Budget budget(ExperimentAlgorithm algorithm, Map<String, String> point) {
    String iterations = point.get("iterations");
    String time = point.get("time");
    if (iterations == null && time == null) {
      return algorithm.defaultBudget();
    }
    return new Budget(
        iterations == null ? Long.MAX_VALUE : OptionValues.whole("iterations", iterations),
        time == null ? Double.POSITIVE_INFINITY : OptionValues.number("time", time));
  }
}
