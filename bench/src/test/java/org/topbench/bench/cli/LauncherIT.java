package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real launcher and jar in a small checkout, whose Maven only copies that jar. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a shell script")
class LauncherIT {
  private final Path jar = Path.of(System.getProperty("topbench.jar"));

  @TempDir Path root;
  private Path checkout;

  @BeforeEach
  void layOutCheckout() throws IOException {
    checkout = root.resolve("my checkout");
    Files.createDirectories(checkout.resolve("bench/src/main"));
    Files.createFile(checkout.resolve("pom.xml"));
    Files.createFile(checkout.resolve("bench/pom.xml"));
    Files.copy(
        Path.of("../topbench"), checkout.resolve("topbench"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.createDirectories(root.resolve("bin"));
    Files.createSymbolicLink(root.resolve("bin/topbench"), Path.of("../my checkout/topbench"));
    maven("echo chatter; mkdir -p bench/target; cp \"$BUILT_JAR\" bench/target/");
  }

  @Test
  void itBuildsOnlyWhenTheJarIsMissingOrStaleAndKeepsStandardOutputClean() throws Exception {
    Cli first = launch(Map.of(), "--version");
    assertThat(first.out()).matches("topbench \\S+\n");
    assertThat(first.err()).contains("Building");
    assertThat(launch(Map.of(), "--version").err()).doesNotContain("Building");

    Files.setLastModifiedTime(
        checkout.resolve("bench/target/topbench.jar"), FileTime.fromMillis(0));
    assertThat(launch(Map.of(), "--version").err()).contains("Building");
  }

  /** NFS refuses an exclusive lock on a descriptor that is not open for writing. */
  @Test
  void theBuildIsLockedThroughADescriptorThatCanBeWritten() throws Exception {
    Path flock =
        Files.writeString(
            root.resolve("bin/flock"), "#!/bin/sh\n(echo >&9) && echo 'locked for writing' >&2\n");
    assertThat(flock.toFile().setExecutable(true)).isTrue();

    assertThat(launch(Map.of(), "--version").err()).contains("locked for writing");
  }

  @Test
  void aFailedBuildShowsMavensOutput() throws Exception {
    maven("echo cannot find symbol; exit 1");

    assertThat(launch(Map.of(), "--version"))
        .matches(run -> run.exitCode() == 2 && run.out().isEmpty())
        .extracting(Cli::err)
        .asString()
        .contains("cannot find symbol");
  }

  @Test
  void resultsGoToTheCheckoutsLocalReportsAndTheEnvironmentIsHonoured() throws Exception {
    Cli sweep =
        launch(
            Map.of(
                "JAVA_OPTS",
                "-Xmx200m -XshowSettings:properties",
                "TOPBENCH_CLASSPATH",
                "my classes"),
            "sweep",
            "--instances=uniform-020",
            "--algorithm=greedy",
            "--warm-up=0",
            "--no-report");

    assertThat(sweep.err()).contains("my classes");
    assertThat(Rows.of(checkout.resolve("reports/local/sweep"))).hasSize(1);
    assertThat(launch(Map.of("JAVA_HOME", root.toString()), "--version").err())
        .contains("has no bin/java");
  }

  private void maven(String script) throws IOException {
    Path mvn = Files.writeString(root.resolve("bin/mvn"), "#!/bin/sh\n" + script + "\n");
    assertThat(mvn.toFile().setExecutable(true)).isTrue();
  }

  private Cli launch(Map<String, String> environment, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(root.resolve("bin/topbench").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
    builder.environment().put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("BUILT_JAR", jar.toString());
    builder.environment().putAll(environment);
    return Cli.finish(builder);
  }

  @Test
  void aSolveStartsFromAnArchiveOfClassesAndSurvivesADamagedOne() throws Exception {
    // Java 17 archives no class of a jar whose path has a space.
    checkout = Files.move(checkout, root.resolve("checkout"));
    Files.delete(root.resolve("bin/topbench"));
    Files.createSymbolicLink(root.resolve("bin/topbench"), checkout.resolve("topbench"));
    String[] solve = {"solve", "uniform-020", "--algorithm", "greedy", "--json"};
    assertThat(launch(Map.of("JAVA_OPTS", "-Xlog:class+load"), solve).out())
        .contains("cli.SolveCommand source: shared objects file");
    try (Stream<Path> files = Files.list(checkout.resolve("bench/target"))) {
      Path archive =
          files.filter(file -> file.toString().endsWith(".jsa")).findFirst().orElseThrow();
      Files.delete(archive);
      Files.writeString(archive, "damaged");
    }
    assertThat(launch(Map.of(), solve).out()).startsWith("{").hasLineCount(1);
  }
}
