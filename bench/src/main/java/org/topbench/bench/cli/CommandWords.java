package org.topbench.bench.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Reads a command line before picocli does, and writes a parsed one back as options. */
final class CommandWords {
  private CommandWords() {}

  /** Returns the command that the first words name. */
  static CommandSpec commandOf(CommandLine root, List<String> arguments) {
    CommandLine command = root;
    for (int at = 0;
        at < arguments.size() && command.getSubcommands().containsKey(arguments.get(at));
        at++) {
      command = Objects.requireNonNull(command.getSubcommands().get(arguments.get(at)));
    }
    return command.getCommandSpec();
  }

  static int depthOf(CommandSpec command) {
    return command.parent() == null ? 0 : 1 + depthOf(command.parent());
  }

  /** Takes an option with its value out of the arguments, and returns the value. */
  static Optional<String> remove(String option, List<String> arguments) {
    List<String> values = new ArrayList<>();
    for (int at = 0; at < arguments.size() && !arguments.get(at).equals("--"); at++) {
      if (arguments.get(at).startsWith(option + "=")) {
        values.add(arguments.remove(at--).substring(option.length() + 1));
      } else if (arguments.get(at).equals(option) && at + 1 < arguments.size()) {
        arguments.remove(at);
        values.add(arguments.remove(at--));
      }
    }
    if (values.size() > 1) {
      throw new InvalidInputException(option + " should be given only once");
    }
    return values.stream().findFirst();
  }

  /** Returns what the innermost command is given, whatever is missing or wrong. */
  static ParseResult parseLeniently(CommandLine root, List<String> arguments) {
    for (CommandSpec each = commandOf(root, arguments); each != null; each = each.parent()) {
      each.parser().collectErrors(true);
    }
    ParseResult parsed = root.parseArgs(arguments.toArray(String[]::new));
    while (parsed.hasSubcommand()) {
      parsed = parsed.subcommand();
    }
    return parsed;
  }

  /**
   * Returns the options that were given. picocli's own list lacks those that read their own value.
   */
  static Set<OptionSpec> matched(ParseResult parsed) {
    Set<OptionSpec> matched = new LinkedHashSet<>(parsed.matchedOptions());
    parsed.commandSpec().options().stream()
        .filter(option -> option.parameterConsumer() != null && option.getValue() != null)
        .forEach(matched::add);
    return matched;
  }

  /** Returns the options of the running command with their values as typed. A switch has none. */
  static Map<OptionSpec, List<String>> given(CommandSpec command) {
    Map<OptionSpec, List<String>> given = new LinkedHashMap<>();
    for (OptionSpec option : matched(command.commandLine().getParseResult())) {
      Object value = option.getValue();
      if (!Boolean.FALSE.equals(value)) {
        given.put(
            option,
            option.arity().max() == 0
                ? List.of()
                : value instanceof String text ? List.of(text) : option.originalStringValues());
      }
    }
    return given;
  }
}
