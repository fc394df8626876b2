package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class InstallIT {
  private static final String VERSION = System.getProperty("topbench.version");
  private static final Path JAR = Path.of(System.getProperty("topbench.jar"));
  private static final Path ZIP = JAR.resolveSibling("topbench-" + VERSION + ".zip");
  private static final String SOLVER = "../../solver/target/topbench-solver-" + VERSION;

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unzipIntoAPathWithSpaces() throws IOException {
    assumeTrue(System.getProperty("jarOnly") == null, "-DjarOnly builds no distribution");
    Path tools = folder.resolve("my tools");
    home = tools.resolve("topbench-" + VERSION);
    try (ZipFile zip = new ZipFile(ZIP.toFile())) {
      for (ZipEntry entry : zip.stream().filter(each -> !each.isDirectory()).toList()) {
        Path file = tools.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theLauncherRunsJmhThroughALinkAndPassesJavaOptionsOn() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("link"), home.resolve("bin/topbench"));
    String command = "sh link bench --suite construction --variant list --out out -- -wi 0 -i 1";
    ProcessBuilder launcher =
        new ProcessBuilder(command.split(" ")).directory(link.getParent().toFile());
    launcher.environment().put("JAVA_HOME", System.getProperty("java.home"));
    launcher.environment().put("JAVA_OPTS", "-Xmx200m -Dunused=*");

    Cli result = Cli.finish(launcher);

    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(folder.resolve("out/jmh.json")).content().contains("-Xmx200m", "-Dunused=*");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theShellCompletesCommandsAndOptions() throws Exception {
    String script =
        "source \"$0\"; COMP_WORDS=(topbench solve --sel); COMP_CWORD=2;"
            + " COMP_LINE='topbench solve --sel'; _complete_topbench; echo \"${COMPREPLY[@]}\"";
    String completion = home.resolve("completion/topbench.bash").toString();
    assertThat(Cli.finish(new ProcessBuilder("bash", "-c", script, completion)).out())
        .isEqualToIgnoringWhitespace("--selection");
  }

  @Test
  void theWindowsLauncherHasWindowsLineEnds() {
    assertThat(home.resolve("bin/topbench.cmd"))
        .content()
        .contains("\r\n")
        .doesNotContainPattern("[^\r]\n");
  }

  @Test
  void theLicencesNameEveryBundledLibrary() throws IOException {
    List<String> bundled =
        entries(JAR).stream()
            .filter(name -> name.endsWith("/pom.properties") && !name.contains("org.topbench"))
            .map(name -> "`" + Path.of(name).getParent().getFileName() + "`")
            .toList();
    assertThat(bundled).contains("`jmh-core`");
    assertThat(home.resolve("licences/THIRD-PARTY.md")).content().contains(bundled);
    assertThat(home.resolve("licences/jmh-core/THIRD-PARTY")).content().contains("Holser");
    assertThat(home.resolve("licences/commons-csv/META-INF/LICENSE.txt")).isNotEmptyFile();
  }

  @Test
  void theSolverIsAModuleThatNeedsNothingWithSourcesAndJavadoc() throws IOException {
    ModuleDescriptor module =
        ModuleFinder.of(JAR.resolveSibling(SOLVER + ".jar"))
            .find("org.topbench.solver")
            .orElseThrow()
            .descriptor();
    assertThat(module.requires()).map(ModuleDescriptor.Requires::name).containsOnly("java.base");
    assertThat(JAR.resolveSibling(SOLVER + ".pom"))
        .content()
        .contains("<artifactId>topbench-solver<")
        .doesNotContain("<parent>", "<dependency>");
    assertThat(entries(JAR.resolveSibling(SOLVER + "-sources.jar")))
        .contains("org/topbench/solver/Solver.java");
    assertThat(entries(JAR.resolveSibling(SOLVER + "-javadoc.jar")))
        .anyMatch(name -> name.endsWith("/Solver.html"))
        .noneMatch(name -> name.endsWith("/Network.html"));
  }

  private static List<String> entries(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
