package org.topbench.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.topbench.bench.cli.Cli;

/** Keeps the README's example and the manual's links working. */
class ReadmeIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

  @Test
  void theJavaExampleRunsOnTheSolverAlone(@TempDir Path folder) throws Exception {
    String readme = Files.readString(ROOT.resolve("README.md"));
    Path source = folder.resolve("Example.java");
    Files.writeString(source, readme.split("```java\n", 2)[1].split("```", 2)[0]);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String solver = ROOT.resolve("solver/target/classes").toString();

    Cli example = Cli.finish(new ProcessBuilder(java, "-cp", solver, source.toString()));

    // No two customers but 1 and 2 fit one route, and 3 is the richer of the others.
    assertThat(example.out()).as(example.err()).startsWith("55.0 [[0, ");
  }

  @Test
  void everyLinkOfTheManualLeadsToAFile() throws IOException {
    List<Path> pages;
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      Stream<Path> readmes = Stream.of("README.md", "reports/README.md").map(ROOT::resolve);
      pages = Stream.concat(readmes, docs.filter(Files::isRegularFile)).toList();
    }
    for (Path page : pages) {
      LOCAL_LINK
          .matcher(Files.readString(page))
          .results()
          .forEach(link -> assertThat(page.resolveSibling(link.group(1))).as("%s", page).exists());
    }
  }

  @Test
  void thePublishedReportsAreFewFilesAndHoldTheFiguresThatTheyShow() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(ROOT.resolve("reports"))) {
      files =
          all.filter(Files::isRegularFile)
              .filter(file -> !file.startsWith(ROOT.resolve("reports/local")))
              .toList();
    }
    Set<Path> shown = new HashSet<>();
    for (Path page : files.stream().filter(file -> file.endsWith("report.md")).toList()) {
      LOCAL_LINK
          .matcher(Files.readString(page))
          .results()
          .forEach(link -> shown.add(page.resolveSibling(link.group(1))));
    }

    assertThat(shown).isNotEmpty().allMatch(Files::exists);
    // A rebuilt report's other files are ignored by git, so only a clean checkout can be counted.
    if (System.getenv("CI") != null) {
      assertThat(files)
          .hasSizeLessThanOrEqualTo(150)
          .filteredOn(file -> file.toString().endsWith(".png"))
          .isSubsetOf(shown);
    }
  }
}
