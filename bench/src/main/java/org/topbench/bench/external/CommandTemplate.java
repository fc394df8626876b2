package org.topbench.bench.external;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.topbench.solver.model.InvalidInputException;

/**
 * A command with placeholders. It is split into arguments before any value is filled in, so that no
 * value can add an argument, and no shell ever reads it.
 */
public final class CommandTemplate {
  /** {@code {name}} or {@code {name=default}}; doubled braces stand for the text in single ones. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{(\\{[A-Za-z][\\w-]*})}|(?<!\\$)\\{([A-Za-z][\\w-]*)(?:=([^{}]*))?}");

  private static final Pattern SHELL_OPERATOR = Pattern.compile("[|&;<]{1,2}|[12]?>.*");
  private static final Pattern WINDOWS_PATH =
      Pattern.compile("(.*=)?([A-Za-z]:|\\.\\.?|\\\\\\\\[^\\\\]+)(\\\\.*)?");
  private static final int LITERAL = 1;
  private static final int NAME = 2;
  private static final int DEFAULT = 3;

  private final List<String> words;
  private final Set<String> placeholders = new LinkedHashSet<>();
  private final Map<String, String> defaults = new LinkedHashMap<>();

  CommandTemplate(String command) {
    words = split(command);
    if (words.isEmpty()) {
      throw new InvalidInputException("the command is empty");
    }
    for (String word : words) {
      PLACEHOLDER.matcher(word).results().forEach(m -> declare(m.group(NAME), m.group(DEFAULT)));
    }
  }

  private void declare(@Nullable String name, @Nullable String value) {
    if (name == null) {
      return;
    }
    placeholders.add(name);
    if (value != null && !defaults.computeIfAbsent(name, unused -> value).equals(value)) {
      throw new InvalidInputException("{" + name + "} has two different defaults");
    }
  }

  Set<String> placeholders() {
    return placeholders;
  }

  Map<String, String> defaults() {
    return defaults;
  }

  /** Returns the arguments. A value is never searched for further placeholders. */
  List<String> fill(Map<String, String> values) {
    List<String> arguments = new ArrayList<>();
    for (String word : words) {
      arguments.add(
          PLACEHOLDER
              .matcher(word)
              .replaceAll(
                  match ->
                      Matcher.quoteReplacement(
                          Objects.requireNonNullElseGet(
                              match.group(LITERAL), () -> valueOf(match.group(NAME), values)))));
    }
    return arguments;
  }

  private String valueOf(String name, Map<String, String> values) {
    String value = values.getOrDefault(name, defaults.get(name));
    if (value == null) {
      throw new InvalidInputException("the placeholder {" + name + "} has no value");
    }
    return value;
  }

  /**
   * Splits at white space outside quotes. A backslash protects a quote or a space and is otherwise
   * itself, so that Windows paths need no doubling. At the end of such a path it protects nothing.
   */
  public static List<String> split(String command) {
    return split(command, File.separatorChar == '\\');
  }

  static List<String> split(String command, boolean onWindows) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < command.length()) {
      if (Character.isWhitespace(command.charAt(at))) {
        at++;
        continue;
      }
      StringBuilder word = new StringBuilder();
      int end = readWord(command, at, word, onWindows);
      String written = command.substring(at, end);
      if (SHELL_OPERATOR.matcher(written).matches()) {
        throw new InvalidInputException(
            "'"
                + written
                + "' needs a shell, and the command runs without one; put it in a script");
      }
      words.add(word.toString());
      at = end;
    }
    return words;
  }

  /** Appends the word that begins at {@code from}, and returns where it ends. */
  private static int readWord(String command, int from, StringBuilder word, boolean onWindows) {
    char quote = 0;
    int at = from;
    while (at < command.length() && (quote != 0 || !Character.isWhitespace(command.charAt(at)))) {
      char next = command.charAt(at++);
      if (next == '\\'
          && at < command.length()
          && isProtected(command.charAt(at), quote)
          && !(endsWord(command, at, quote) && isWindowsPath(word, onWindows))) {
        word.append(command.charAt(at++));
      } else if (quote == 0 && (next == '\'' || next == '"')) {
        quote = next;
      } else if (quote != 0 && next == quote) {
        quote = 0;
      } else {
        word.append(next);
      }
    }
    if (quote != 0) {
      throw new InvalidInputException("the command has a " + quote + " that is never closed");
    }
    return at;
  }

  private static boolean isWindowsPath(CharSequence word, boolean onWindows) {
    return onWindows || WINDOWS_PATH.matcher(word).matches();
  }

  private static boolean endsWord(String command, int at, char quote) {
    int after = quote == 0 ? at : at + 1;
    return after == command.length() || Character.isWhitespace(command.charAt(after));
  }

  private static boolean isProtected(char next, char quote) {
    return quote == 0 ? " '\"".indexOf(next) >= 0 : quote == '"' && next == '"';
  }
}
