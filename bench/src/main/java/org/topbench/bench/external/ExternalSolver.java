package org.topbench.bench.external;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.topbench.analysis.records.Decimals;
import org.topbench.bench.experiment.Attempt;
import org.topbench.bench.experiment.HangLimit;
import org.topbench.bench.experiment.ShellWords;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Feasibility;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Solution;

/** Someone else's program as an algorithm. Its routes are checked, and its reward ignored. */
public final class ExternalSolver {
  private static final Set<String> SUPPLIED =
      Set.of("instance", "instance_json", "seed", "time", "iterations", "vehicles", "tmax");

  /** These would collide with a parameter in the options, or in best.json. */
  private static final Set<String> RESERVED = Set.of("algorithm", "rewards", "tuning");

  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._+-]*");

  private static final int SHOWN_OUTPUT_CHARS = 300;

  private final String name;
  private final String command;
  private final CommandTemplate template;
  private final HangLimit limit;

  private ExternalSolver(String name, String command, HangLimit limit) {
    this.name = name;
    this.command = command;
    this.limit = limit;
    try {
      template = new CommandTemplate(command);
      template.placeholders().forEach(this::requireUsable);
    } catch (InvalidInputException fault) {
      throw new InvalidInputException("--external " + name + ": " + fault.getMessage(), fault);
    }
  }

  private void requireUsable(String placeholder) {
    if (RESERVED.contains(placeholder)) {
      throw new InvalidInputException("the name {" + placeholder + "} is reserved; choose another");
    }
    if (SUPPLIED.contains(placeholder) && template.defaults().containsKey(placeholder)) {
      throw new InvalidInputException("topbench fills {" + placeholder + "}, so it has no default");
    }
  }

  /**
   * Reads {@code NAME=COMMAND}.
   *
   * @throws InvalidInputException if the name is taken or the command cannot be split
   */
  public static ExternalSolver parse(String definition) {
    String name = definition.substring(0, Math.max(0, definition.indexOf('=')));
    if (!NAME.matcher(name).matches()) {
      throw new InvalidInputException(
          "--external takes NAME='COMMAND {instance} {seed} {time}', with a name of letters,"
              + " digits and . _ + -, not '"
              + definition
              + "'");
    }
    if (Solver.algorithms().stream().anyMatch(name::equalsIgnoreCase)) {
      throw new InvalidInputException(
          "--external " + name + ": a built-in algorithm has that name; choose another");
    }
    return new ExternalSolver(name, definition.substring(name.length() + 1), HangLimit.USUAL);
  }

  /** Returns this solver with a fixed wall time after which a run counts as hung. */
  public ExternalSolver withTimeout(double seconds) {
    return new ExternalSolver(name, command, new HangLimit(Optional.of(seconds)));
  }

  public String name() {
    return name;
  }

  /** Returns the command as it was written, with its placeholders. */
  public String command() {
    return command;
  }

  /** Returns the placeholders that topbench does not fill itself, in the order written. */
  public List<String> parameters() {
    return template.placeholders().stream().filter(each -> !SUPPLIED.contains(each)).toList();
  }

  /** Returns the defaults of the parameters written as {@code {name=default}}. */
  public Map<String, String> defaults() {
    return Map.copyOf(template.defaults());
  }

  /** Returns whether the command holds a placeholder, such as {@code seed}. */
  public boolean uses(String placeholder) {
    return template.placeholders().contains(placeholder);
  }

  /** Returns the command's words for any values of its parameters, less those that vary by run. */
  List<String> fixedWords(Map<String, List<String>> parameterValues) {
    List<String> words = new ArrayList<>();
    Map<String, String> values = new HashMap<>();
    template
        .placeholders()
        .forEach(name -> values.put(name, template.defaults().getOrDefault(name, "{}")));
    words.addAll(arguments(values));
    parameterValues.forEach(
        (name, listed) -> {
          for (String value : listed) {
            Map<String, String> varied = new HashMap<>(values);
            varied.put(name, value);
            words.addAll(arguments(varied));
          }
        });
    return words;
  }

  /** Returns the program and its arguments for these values of the placeholders. */
  public List<String> arguments(Map<String, String> values) {
    return template.fill(values);
  }

  /**
   * Runs the program on {@code file}, and checks its routes against {@code instance}. Several
   * threads may call this at once.
   *
   * @throws InvalidInputException if a placeholder has no value
   * @throws InterruptedException if topbench is stopping; the run then counts as not made
   */
  Attempt solve(
      Instance instance, Path file, Map<String, String> parameters, long seed, Budget budget)
      throws InterruptedException {
    Map<String, String> values = new HashMap<>(parameters);
    values.put("instance", file.toAbsolutePath().toString());
    values.put("instance_json", file.toAbsolutePath().toString());
    values.put("seed", Long.toString(seed));
    values.put("vehicles", Integer.toString(instance.vehicles()));
    values.put("tmax", Decimals.plain(instance.tmax()));
    if (budget.limitsTime()) {
      values.put("time", Decimals.plain(budget.seconds()));
    }
    if (budget.limitsIterations()) {
      values.put("iterations", Long.toString(budget.iterations()));
    }
    List<String> arguments = arguments(values);

    Execution execution = Execution.of(arguments, limit.seconds(budget));
    if (execution.fault().isPresent()) {
      return failed(execution.fault().get(), arguments, execution);
    }
    try {
      return checked(instance, execution);
    } catch (InvalidInputException wrong) {
      return failed(String.valueOf(wrong.getMessage()), arguments, execution);
    }
  }

  private static Attempt checked(Instance instance, Execution execution) {
    PrintedAnswer answer = PrintedAnswer.in(execution.output());
    Solution solution = answer.solution();
    Optional<String> violation = Feasibility.violation(instance, solution);
    if (violation.isPresent()) {
      throw new InvalidInputException("gave an infeasible answer: " + violation.get());
    }
    double wall = execution.seconds();
    return Attempt.solved(
        solution,
        (long) answer.amount("iterations").orElse(0),
        Math.min(wall, answer.amount("seconds").orElse(wall)),
        wall);
  }

  private static Attempt failed(String cause, List<String> arguments, Execution execution) {
    String output = execution.output().strip();
    String failure =
        cause
            + " | command: "
            + ShellWords.join(arguments)
            + labelled("error output", execution.errors())
            + labelled(
                "output", output.substring(Math.max(0, output.length() - SHOWN_OUTPUT_CHARS)));
    return Attempt.failed(failure, execution.seconds());
  }

  /** Keeps a failure to one line, and a program's control codes away from the user's terminal. */
  private static String labelled(String label, String text) {
    String line = text.replaceAll("[\\p{Cc}\\s]+", " ").strip();
    return line.isEmpty() ? "" : " | " + label + ": " + line;
  }
}
