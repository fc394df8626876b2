package org.topbench.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
  void thePublishedReportsAreFewFilesAndHoldTheFiguresThatTheyShow() throws Exception {
    assumeTrue(Files.exists(ROOT.resolve(".git")), "this is no checkout");
    Cli listing =
        Cli.finish(new ProcessBuilder("git", "ls-files", "reports").directory(ROOT.toFile()));
    List<Path> files = listing.out().lines().map(ROOT::resolve).toList();
    Set<Path> shown = new HashSet<>();
    for (Path page : files.stream().filter(file -> file.endsWith("report.md")).toList()) {
      LOCAL_LINK
          .matcher(Files.readString(page))
          .results()
          .forEach(link -> shown.add(page.resolveSibling(link.group(1))));
    }

    Path performance = ROOT.resolve("docs/performance.md");
    Pattern.compile("\\(\\.\\./(reports/\\S+\\.png)\\)")
        .matcher(Files.readString(performance))
        .results()
        .forEach(link -> shown.add(ROOT.resolve(link.group(1))));

    assertThat(files)
        .isNotEmpty()
        .hasSizeLessThanOrEqualTo(150)
        .filteredOn(file -> file.toString().endsWith(".png"))
        .containsExactlyInAnyOrderElementsOf(shown);
  }
}
