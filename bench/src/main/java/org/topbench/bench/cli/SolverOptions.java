package org.topbench.bench.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Stack;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topbench.bench.experiment.Axes;
import org.topbench.bench.experiment.OptionValues;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.classes.UserClass;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.times.Lateness;
import org.topbench.solver.times.TimeModels;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * The options that set a solver up, with a flag for each parameter that an algorithm declares. They
 * are kept as text, since solve reads one value from each, sweep a list and tune a range.
 */
final class SolverOptions {
  private static final Pattern TRUTH_VALUES = Pattern.compile("(?i)(true|false)(,(true|false))*");
  private static final int FIRST_IN_HELP = 100;

  private final Map<String, OptionSpec> options = new LinkedHashMap<>();

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description =
          "The same as --NAME VALUE, for a {NAME} in an external command or a class's parameter. Repeatable.")
  private List<String> params = new ArrayList<>();

  private final Set<String> leftOut;

  SolverOptions() {
    this(Set.of());
  }

  /** Leaves out the options that a command has no use for, or declares itself. */
  SolverOptions(Set<String> leftOut) {
    this.leftOut = leftOut;
  }

  @Spec
  void declare(CommandSpec mixin) {
    add(
        "algorithm",
        "NAME",
        "One of " + String.join(", ", Solver.algorithms()) + ", or class:NAME for your own.");
    add("iterations", "N", "Stop after this many iterations. This makes a run repeatable.");
    add("time", "SECONDS", "Stop after this much wall time.");
    add("seed", "N", "The random seed (default 1).");
    add("threads", "N", "Threads for one run (default 1).");
    add(
        "rewards",
        "MODEL",
        "The black box of dynamic rewards: static (the default), "
            + String.join(", ", RewardModels.names())
            + ", or class:NAME. Its parameters follow colons, as in time-decay:decay=0.2.");
    add(
        "times",
        "MODEL",
        "The black box of travel and service times: static (the default), "
            + String.join(", ", TimeModels.names())
            + ", or class:NAME. Its parameters follow colons, as in lognormal:c=0.25.");
    add(
        "late",
        "RULE",
        "What a route pays that ends after tmax: forfeit (the default) is nothing, and keep is what it had collected by then.");
    Map<String, Map<String, Parameter>> takers = new LinkedHashMap<>();
    for (String algorithm : Solver.algorithms()) {
      for (Parameter parameter : Solver.of(algorithm).parameters()) {
        takers
            .computeIfAbsent(parameter.name(), name -> new LinkedHashMap<>())
            .put(algorithm, parameter);
      }
    }
    takers.values().forEach(this::addParameter);
    options.keySet().removeAll(leftOut);
    options.values().forEach(mixin::addOption);
  }

  /** Gives a command a flag for each parameter of these classes, unless it has one of that name. */
  static void admit(CommandSpec command, List<String> classes) {
    for (CommandSpec mixin : command.mixins().values()) {
      if (mixin.userObject() instanceof SolverOptions solver) {
        for (String name : classes) {
          for (Parameter parameter : Solver.of(name).parameters()) {
            if (command.findOption(parameter.name()) == null) {
              solver.addParameter(Map.of(name, parameter));
              command.addOption(solver.options.get(parameter.name()));
            }
          }
        }
      }
    }
  }

  boolean has(OptionSpec option) {
    return options.containsValue(option);
  }

  private void addParameter(Map<String, Parameter> byAlgorithm) {
    Parameter parameter = byAlgorithm.values().iterator().next();
    Map<String, List<String>> byDefault = new LinkedHashMap<>();
    byAlgorithm.forEach(
        (algorithm, declared) ->
            byDefault
                .computeIfAbsent(declared.defaultValue(), value -> new ArrayList<>())
                .add(algorithm));
    String defaults =
        byDefault.entrySet().stream()
            .map(each -> each.getKey() + " for " + String.join(", ", each.getValue()))
            .collect(Collectors.joining("; "));
    String description =
        (parameter.description().isBlank() ? parameter.name() : parameter.description())
            .replaceFirst("(?<=.)\\.$", "");
    String help =
        Character.toUpperCase(description.charAt(0))
            + description.substring(1)
            + ". Takes %s (default %s).".formatted(parameter.range(), defaults);
    OptionSpec.Builder option = option(parameter.name(), "VALUE", help);
    if (parameter.type() == Parameter.Type.FLAG) {
      option.arity("0..1").parameterConsumer(SolverOptions::readFlag);
    }
    options.put(parameter.name(), option.build());
  }

  /** A switch takes the next word only if that is true or false, and so leaves INSTANCE alone. */
  @SuppressWarnings("JdkObsolete") // picocli hands over a Stack.
  private static void readFlag(Stack<String> args, ArgSpec flag, CommandSpec command) {
    if (flag.getValue() != null) {
      throw new ParameterException(
          command.commandLine(),
          "option '" + ((OptionSpec) flag).longestName() + "' should be specified only once");
    }
    boolean valued = !args.isEmpty() && TRUTH_VALUES.matcher(args.peek()).matches();
    flag.setValue(valued ? args.pop() : "true");
  }

  private void add(String name, String label, String help) {
    options.put(name, option(name, label, help).build());
  }

  private OptionSpec.Builder option(String name, String label, String help) {
    return OptionSpec.builder("--" + name)
        .type(String.class)
        .paramLabel(label)
        .order(FIRST_IN_HELP + options.size())
        .description(help.replace("%", "%%"));
  }

  /** Returns the text of each option that was given, under its name without dashes. */
  Map<String, String> given() {
    Map<String, String> given = new LinkedHashMap<>();
    options.forEach(
        (name, option) -> {
          String text = option.getValue();
          if (text != null) {
            given.put(name, text);
          }
        });
    for (String param : params) {
      String[] parts = param.split("=", 2);
      if (parts.length < 2 || parts[0].isEmpty()) {
        throw new InvalidInputException("--param takes NAME=VALUES, not '" + param + "'");
      }
      if (given.put(parts[0], parts[1]) != null) {
        throw new InvalidInputException("the values of " + parts[0] + " are given twice");
      }
    }
    return given;
  }

  Optional<String> given(String name) {
    return Optional.ofNullable(given().get(name));
  }

  long seed() {
    return OptionValues.whole("seed", given("seed").orElse("1"));
  }

  /** Returns whether --rewards names a black box. */
  boolean dynamic() {
    return given("rewards").flatMap(RewardModels::parse).isPresent();
  }

  /** Returns the canonical name of the black box of times, unless they are static. */
  Optional<String> times() {
    return given("times")
        .map(TimeModels::canonical)
        .filter(name -> !name.equals(TimeModels.STATIC));
  }

  Lateness late() {
    return given("late").map(Lateness::parse).orElse(Lateness.FORFEIT);
  }

  /** Refuses the options that only count where a route can be late. */
  void requireTimesUnless(boolean learnedFromLog) {
    for (String option : List.of("late", "reliability")) {
      boolean ours = !UserClass.isNamedBy(given("algorithm").orElse("")) || option.equals("late");
      if (ours && given(option).isPresent() && times().isEmpty() && !learnedFromLog) {
        throw new InvalidInputException(
            "--"
                + option
                + " would be ignored without dynamic --times, such as lognormal, or a --history with arrivals");
      }
    }
  }

  /**
   * Returns the solver that the options describe, each read as one value.
   *
   * @throws InvalidInputException if the algorithm would ignore one of them
   */
  Solver solver(String defaultAlgorithm) {
    Solver solver = Solver.of(given("algorithm").orElse(defaultAlgorithm));
    given()
        .forEach(
            (name, text) -> {
              switch (name) {
                case "algorithm" -> {}
                case "rewards" -> RewardModels.parse(text).ifPresent(solver::rewards);
                case "times" -> TimeModels.parse(text).ifPresent(solver::times);
                case "late" -> solver.late(late());
                case "iterations" -> require(solver, name, solver.has(Trait.ITERATIVE));
                case "time" -> require(solver, name, solver.has(Trait.TIMED));
                case "seed" -> require(solver.seed(seed()), name, solver.has(Trait.SEEDED));
                case "threads" ->
                    require(
                        solver.threads(OptionValues.count(name, text)),
                        name,
                        solver.has(Trait.PARALLEL));
                default -> {
                  require(
                      solver,
                      name,
                      solver.parameters().stream().anyMatch(each -> each.name().equals(name)));
                  solver.with(name, text);
                }
              }
            });
    given().forEach((name, text) -> Axes.requireEffect(name, text, Stream.of(solver.settings())));
    Optional<Long> iterations =
        given("iterations").map(text -> OptionValues.whole("iterations", text));
    Optional<Double> time = given("time").map(text -> OptionValues.number("time", text));
    if (iterations.isPresent() || time.isPresent()) {
      solver.budget(
          new Budget(iterations.orElse(Long.MAX_VALUE), time.orElse(Double.POSITIVE_INFINITY)));
    }
    return solver;
  }

  private static void require(Solver solver, String option, boolean taken) {
    if (!taken) {
      throw new InvalidInputException(
          solver.algorithm()
              + " would ignore --"
              + option
              + ": leave it out, or choose another --algorithm");
    }
  }
}
