package org.topbench.bench.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Makes {@code --help} one screen: a command's part of {@code brief-help.txt}, and its examples.
 */
final class BriefHelp {
  private static final String KEY = "brief";

  private BriefHelp() {}

  static void install(CommandSpec command) {
    command
        .commandLine()
        .getHelpSectionMap()
        .put(KEY, help -> text(command).replace("\n", System.lineSeparator()));
    command.commandLine().setHelpSectionKeys(List.of(KEY));
  }

  private static String text(CommandSpec command) {
    try (InputStream file =
        Objects.requireNonNull(BriefHelp.class.getResourceAsStream("brief-help.txt"))) {
      String usage = "Usage: " + command.qualifiedName() + " ";
      // Words in capitals or brackets follow a command's name, and a subcommand's is in lower case.
      String own =
          Stream.of(
                  new String(file.readAllBytes(), StandardCharsets.UTF_8)
                      .replace("\r", "")
                      .split("\n(?=Usage: )", -1))
              .filter(
                  part ->
                      part.startsWith(usage) && !Character.isLowerCase(part.charAt(usage.length())))
              .findFirst()
              .orElseThrow();
      return own.stripTrailing()
          + "\n  --help-all             Every option, in full\n"
          + String.join("\n", command.usageMessage().footer())
          + "\n";
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
