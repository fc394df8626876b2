package org.topbench.bench.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.ColumnChoices;
import org.topbench.instances.text.DecimalMark;
import org.topbench.instances.text.TextOptions;
import picocli.CommandLine.Option;

/** The options that settle what a user's table leaves open, for every command that reads one. */
final class TableOptions {
  @Option(
      names = "--column",
      paramLabel = "ROLE=HEADING",
      description =
          "Which column of a table has a role, by heading or number, or none: reward=Rating, x=2. Repeatable.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding, if it is not UTF-8, UTF-16 or Windows-1252.")
  private @Nullable Charset encoding;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The input's decimal mark, if a number such as 1,200 leaves it open.")
  private @Nullable DecimalMark decimal;

  /** Takes the columns of all the tables that the command reads. */
  TextOptions text(List<Column> known) {
    return new TextOptions(
        Optional.ofNullable(encoding),
        Optional.ofNullable(decimal),
        ColumnChoices.parse(columns, known));
  }

  void addTo(List<String> arguments) {
    columns.forEach(choice -> InputOptions.add(arguments, "--column", choice));
    InputOptions.add(arguments, "--encoding", encoding);
    InputOptions.add(arguments, "--decimal", decimal);
  }
}
