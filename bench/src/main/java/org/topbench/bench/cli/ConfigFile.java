package org.topbench.bench.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import org.topbench.analysis.records.Decimals;
import org.topbench.bench.experiment.AlgorithmRegistry;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The TOML file of {@code --config}, whose table for a command stands for that command's flags. */
final class ConfigFile {
  /** The key of what a command takes without a flag. */
  static final String ARGUMENTS = "arguments";

  private static final int MAX_CHARS = 1 << 20;
  private static final String REPORT = "report";

  /** One key of a table. */
  private record Entry(String key, Object value, long line) {}

  private final TextFile file;
  private final TomlParseResult toml;
  private final Map<String, Long> usedLines = new LinkedHashMap<>();

  ConfigFile(Path path) throws IOException {
    file = TextFile.read(path);
    StringWriter text = new StringWriter();
    if (file.reader().transferTo(text) > MAX_CHARS) {
      throw file.fault("the file is past the limit of " + MAX_CHARS + " characters");
    }
    try {
      toml = Toml.parse(text.toString().replaceAll("\r\n?", "\n"));
    } catch (StackOverflowError nested) {
      throw file.fault("the TOML is nested too deeply");
    }
    if (toml.hasErrors()) {
      TomlParseError first = toml.errors().get(0);
      throw file.fault(
          first.position().line(),
          "the TOML is malformed: " + Words.clean(String.valueOf(first.getMessage())));
    }
  }

  /**
   * Returns the arguments with the file's flags added, but for those that they hold themselves.
   *
   * @param parser a command line that is used up by this
   */
  List<String> expand(List<String> arguments, CommandLine parser) {
    CommandSpec command = CommandWords.commandOf(parser, arguments);
    List<String> name = arguments.subList(0, CommandWords.depthOf(command));
    List<Entry> entries = entries(name);
    List<String> classes = new ArrayList<>(UserClasses.algorithmsIn(arguments));
    for (Entry entry : entries) {
      if (entry.key.equals("algorithm")) {
        classes.addAll(AlgorithmRegistry.classesIn(String.join(",", texts(entry))));
      }
    }
    SolverOptions.admit(command, classes);
    requireKnownKeys(parser.getCommandSpec(), List.of(), command);
    CommandSpec reportOptions = command.mixins().get(REPORT);
    if (reportOptions != null) {
      entries(List.of(REPORT)).stream()
          .filter(entry -> reportOptions.findOption(entry.key) != null)
          .forEach(entries::add);
    }
    if (name.isEmpty() || (entries.isEmpty() && !toml.isTable(name))) {
      throw file.fault(
          name.isEmpty()
              ? "name the command to run, as in topbench sweep --config FILE"
              : "there is no table [" + String.join(".", name) + "]");
    }
    ParseResult given = CommandWords.parseLeniently(parser, arguments);
    List<String> expanded = new ArrayList<>(name);
    List<String> positional = new ArrayList<>();
    Set<OptionSpec> taken = CommandWords.matched(given);
    for (Entry entry : entries) {
      if (entry.key.equals(ARGUMENTS)) {
        positional.addAll(given.matchedPositionals().isEmpty() ? texts(entry) : List.of());
      } else if (taken.add(command.findOption(entry.key))) {
        expanded.addAll(flags(command.findOption(entry.key), entry));
        usedLines.put(entry.key, entry.line);
      }
    }
    expanded.addAll(arguments.subList(name.size(), arguments.size()));
    if (!positional.isEmpty() && !expanded.contains("--")) {
      expanded.add("--");
    }
    expanded.addAll(positional);
    return expanded;
  }

  private List<Entry> entries(List<String> path) {
    Object found = toml;
    for (String key : path) {
      found = found instanceof TomlTable table ? table.get(List.of(key)) : null;
    }
    List<Entry> entries = new ArrayList<>();
    if (found instanceof TomlTable table) {
      table
          .entrySet()
          .forEach(
              each ->
                  entries.add(
                      new Entry(
                          each.getKey(),
                          each.getValue(),
                          Objects.requireNonNull(table.inputPositionOf(List.of(each.getKey())))
                              .line())));
    }
    entries.sort(Comparator.comparingLong(Entry::line));
    return entries;
  }

  /** Another command's class need not be at hand, so its table may have any keys. */
  private void requireKnownKeys(CommandSpec command, List<String> path, CommandSpec running) {
    List<Entry> entries = entries(path);
    boolean open =
        !command.equals(running)
            && entries.stream()
                .anyMatch(
                    entry ->
                        entry.key.equals("algorithm")
                            && texts(entry).stream()
                                .anyMatch(text -> !AlgorithmRegistry.classesIn(text).isEmpty()));
    for (Entry entry : entries) {
      CommandLine inner = command.subcommands().get(entry.key);
      if (inner != null && entry.value instanceof TomlTable) {
        requireKnownKeys(
            inner.getCommandSpec(),
            Stream.concat(path.stream(), Stream.of(entry.key)).toList(),
            running);
      } else if (!command.subcommands().isEmpty()) {
        throw file.fault(
            entry.line,
            Words.quote(entry.key)
                + " is not a command's table; put keys under one of "
                + command.subcommands().keySet().stream()
                    .map(
                        each ->
                            "["
                                + Stream.concat(path.stream(), Stream.of(each))
                                    .collect(Collectors.joining("."))
                                + "]")
                    .collect(Collectors.joining(", ")));
      } else if (!open && !isKey(command, entry.key)) {
        throw file.fault(
            entry.line,
            "unknown key "
                + Words.quote(entry.key)
                + "; the keys of ["
                + String.join(".", path)
                + "] are the flags of '"
                + command.qualifiedName()
                + " --help', without their dashes");
      }
    }
  }

  private static boolean isKey(CommandSpec command, String key) {
    return key.equals(ARGUMENTS)
        ? !command.positionalParameters().isEmpty()
        : command.optionsMap().containsKey("--" + key)
            && !List.of("config", "help", "version").contains(key);
  }

  private List<String> flags(OptionSpec option, Entry entry) {
    String flag = "--" + entry.key;
    if (option.arity().max() == 0) {
      if (!(entry.value instanceof Boolean on)) {
        throw file.fault(entry.line, entry.key + " must be true or false");
      }
      return on ? List.of(flag) : List.of();
    }
    if (entry.value instanceof TomlTable && !option.paramLabel().contains("=")) {
      throw file.fault(entry.line, entry.key + " takes a value or a list, not a table");
    }
    List<String> values = texts(entry);
    return option.isMultiValue()
        ? values.stream().map(value -> flag + "=" + value).toList()
        : List.of(flag + "=" + String.join(",", values));
  }

  /** A table stands for NAME=VALUE pairs. */
  private List<String> texts(Entry entry) {
    if (entry.value instanceof TomlTable table) {
      return table.entrySet().stream()
          .map(pair -> pair.getKey() + "=" + String.join(",", scalars(pair.getValue(), entry)))
          .toList();
    }
    return scalars(entry.value, entry);
  }

  private List<String> scalars(Object value, Entry entry) {
    List<Object> items = value instanceof TomlArray array ? array.toList() : List.of(value);
    if (items.isEmpty()
        || items.stream()
            .anyMatch(item -> item instanceof TomlArray || item instanceof TomlTable)) {
      throw file.fault(
          entry.line,
          entry.key + " has an empty or a nested list or table; put a name with a dot in quotes");
    }
    return items.stream()
        .map(
            item ->
                item instanceof Double real && Double.isFinite(real)
                    ? Decimals.plain(real)
                    : item.toString())
        .toList();
  }

  /**
   * Returns a fault's message, with the file and the line before it if it is about one of the keys.
   */
  String locate(String message) {
    return usedLines.entrySet().stream()
        .filter(
            used ->
                Pattern.compile(
                        "(?s)(^|.*--|there is no |--param )"
                            + Pattern.quote(used.getKey())
                            + "(?![\\w-]).*")
                    .matcher(message.split("[;\n]", 2)[0])
                    .matches())
        .findFirst()
        .map(used -> String.valueOf(file.fault(used.getValue(), message).getMessage()))
        .orElse(message);
  }
}
