package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.Toml;
import picocli.CommandLine;

/**
 * Holds the product to what each release offered and wrote, as {@code releases/record} saved it.
 */
@ParameterizedClass
@ValueSource(strings = {"fdc893d", "bb313ca"})
class ReleasesTest {
  private final Path release;
  @TempDir Path scratch;

  ReleasesTest(String commit) {
    release = Path.of("src/test/releases", commit);
  }

  @Test
  void everyCommandAndFlagIsStillThere() throws IOException {
    for (String line : Files.readAllLines(release.resolve("flags.txt"))) {
      CommandLine command = new CommandLine(new Topbench());
      for (String word : line.split(" ")) {
        if (word.startsWith("-")) {
          assertThat(command.getCommandSpec().optionsMap())
              .as(command.getCommandName())
              .containsKey(word);
        } else {
          assertThat(command.getSubcommands()).containsKey(word);
          command = command.getSubcommands().get(word);
        }
      }
    }
  }

  @Test
  void theSameCommandsStillWriteEveryFieldAndColumn() throws IOException {
    for (String line : Files.readAllLines(release.resolve("commands.txt"))) {
      List<String> words = new ArrayList<>(List.of(line.split(" ")));
      String name = words.remove(0);
      Path made = scratch.resolve(name);
      Path released = release.resolve(name);
      if (Files.isDirectory(released)) {
        words.add(made.toString());
        succeed(words.toArray());
        for (Path file : files(released)) {
          assertThat(fields(made.resolve(file.getFileName())))
              .as("%s", file)
              .containsAll(fields(file));
        }
      } else {
        Files.writeString(made, succeed(words.toArray()));
        assertThat(fields(made)).as(name).containsAll(fields(released));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "learned.json"})
  void aStoredPlanStillChecks(String name) throws IOException {
    Path plan = release.resolve(name);
    String reward =
        JsonParser.parseString(Files.readString(plan))
            .getAsJsonObject()
            .get("reward")
            .getAsString();
    assertThat(succeed("check", "uniform-020", plan)).contains(reward);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sweep", "learning", "shard", "tune", "study", "external", "merge"})
  void everyCellOfAStoredFolderSurvivesBeingReadAndWrittenAgain(String kind) throws IOException {
    succeed("report", release.resolve(kind), "--out", scratch);
    List<Map<String, String>> written = rows(scratch.resolve("runs.csv"));
    List<Map<String, String>> stored = rows(release.resolve(kind).resolve("runs.csv"));
    written.forEach(row -> row.keySet().retainAll(stored.get(0).keySet()));
    // Reading spells out the value that a later parameter had in this release.
    Stream.concat(written.stream(), stored.stream())
        .forEach(
            row ->
                row.computeIfPresent(
                    "parameters", (name, cell) -> cell.replace("preference=ends;", "")));
    assertThat(written).containsExactlyInAnyOrderElementsOf(stored);
  }

  @ParameterizedTest
  @CsvSource({
    "bench, times as many as logarithm",
    "study, plans a second",
    "tune, on 2 unseen instances"
  })
  void whatLiesBesideTheRunsIsStillReported(String kind, String finding) throws IOException {
    for (Path file : files(release.resolve(kind))) {
      Files.copy(file, scratch.resolve(file.getFileName()));
    }
    succeed("report", scratch);
    assertThat(scratch.resolve("report.md")).content().contains(finding);
  }

  private static String succeed(Object... arguments) {
    Cli run = Cli.run(arguments);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.out();
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static List<Map<String, String>> rows(Path file) throws IOException {
    try (CSVParser parser =
        CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
      return parser.stream().map(CSVRecord::toMap).toList();
    }
  }

  /**
   * Returns a table's columns, a TOML file's keys, or the path and the type of every value in a
   * JSON file.
   */
  private static Set<String> fields(Path file) throws IOException {
    if (file.toString().endsWith(".toml")) {
      return Toml.parse(file).dottedKeySet();
    }
    return file.toString().endsWith(".csv")
        ? rows(file).get(0).keySet()
        : fields("", JsonParser.parseString(Files.readString(file))).collect(Collectors.toSet());
  }

  private static Stream<String> fields(String path, JsonElement value) {
    if (value.isJsonObject()) {
      return value.getAsJsonObject().entrySet().stream()
          .flatMap(field -> fields(path + "." + field.getKey(), field.getValue()));
    }
    if (value.isJsonArray()) {
      return value.getAsJsonArray().asList().stream().flatMap(item -> fields(path + "[]", item));
    }
    String kind =
        value.toString().matches("[-\\d].*")
            ? "number"
            : value.toString().startsWith("\"") ? "text" : "flag or null";
    // The release's interval over two instances did not cover. Its format allows null there.
    return Stream.of(
        path
            + ": "
            + (path.matches(".tuning.gain_(low|high)") && value.isJsonNull() ? "number" : kind));
  }
}
