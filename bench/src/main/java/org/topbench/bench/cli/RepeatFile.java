package org.topbench.bench.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.topbench.analysis.records.AtomicFile;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.text.Markup;
import picocli.CommandLine.Model.CommandSpec;

/** Writes the {@code --config} file that repeats an experiment into its folder. */
final class RepeatFile {
  static final String FILE = "experiment.toml";

  private static final String MARK = "# Written by topbench";

  /** These say where and when runs are made, and not which. */
  private static final Pattern PASSING =
      Pattern.compile("--(jobs|dry-run|gather|retry-failed|slurm.*|partition|account)");

  private static final Pattern NUMBER = Pattern.compile("(0|[1-9]\\d{0,8})(\\.\\d{0,5}[1-9])?");

  private RepeatFile() {}

  /** Writes it if the running command is the one that the folder's manifest names. */
  static void write(CommandSpec command, Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    if (!Manifest.existsIn(folder)
        || !Manifest.read(folder).command().endsWith(Topbench.typed(command))) {
      return;
    }
    if (Files.exists(file)
        && !Files.readString(file, StandardCharsets.ISO_8859_1).startsWith(MARK)) {
      InputOptions.warn(
          List.of(file + " is your own, so it is left as it is"), command.commandLine().getErr());
      return;
    }
    String stored = Manifest.read(folder).command();
    String prefix = stored.substring(0, stored.length() - Topbench.typed(command).length());
    List<String> lines =
        new ArrayList<>(
            List.of(
                MARK + ", and again whenever the experiment grows. Edit a copy.",
                "# To repeat it, from the same working directory:",
                "#   "
                    + Markup.oneLine(prefix)
                    + "topbench "
                    + command.name()
                    + " --config THIS_FILE --out NEW_FOLDER",
                "",
                "[" + command.name() + "]"));
    CommandWords.given(command)
        .forEach(
            (option, values) -> {
              if (!PASSING.matcher(option.names()[0]).matches()) {
                lines.add(line(option.names()[0].substring(2), values));
              }
            });
    List<String> positional =
        command.positionalParameters().stream()
            .flatMap(each -> each.originalStringValues().stream())
            .toList();
    if (!positional.isEmpty()) {
      lines.add(line(ConfigFile.ARGUMENTS, positional));
    }
    AtomicFile.write(file, String.join("\n", lines) + "\n");
  }

  private static String line(String key, List<String> values) {
    String all =
        values.stream()
            .map(
                value ->
                    NUMBER.matcher(value).matches() ? value : "\"" + Toml.tomlEscape(value) + "\"")
            .collect(Collectors.joining(", "));
    return Toml.joinKeyPath(List.of(key))
        + " = "
        + (values.isEmpty() ? "true" : values.size() == 1 ? all : "[" + all + "]");
  }
}
