package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportIT {
  @TempDir Path folder;

  private Cli report(List<String> jvmOptions, String variable, Path value) throws Exception {
    Path csv =
        Files.writeString(folder.resolve("own.csv"), "instance,algorithm,reward\np2.2.a,mine,81\n");
    ProcessBuilder command = Cli.jar(jvmOptions, "report", csv, "--out", folder);
    command.environment().put(variable, value.toString());
    return Cli.finish(command);
  }

  @Test
  void figuresNeedNoneOfTheMachinesFonts() throws Exception {
    Path noFonts =
        Files.writeString(
            folder.resolve("fontconfig.properties"), "version=1\nsequence.allfonts=default\n");

    report(
        List.of("-Dsun.awt.fontconfig=" + noFonts),
        "FONTCONFIG_FILE",
        Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>"));

    assertThat(folder.resolve("figures/gap-by-configuration.pdf")).isNotEmptyFile();
  }

  @Test
  void withoutTheFontLibraryItSaysWhatToInstallAndKeepsTheTables() throws Exception {
    Path libraries = Path.of(System.getProperty("java.home"), "lib");
    assumeTrue(
        Files.exists(libraries.resolve("libfontmanager.so"))
            && !Files.exists(libraries.resolve("libfreetype.so")),
        "this JDK does not take FreeType from the system");
    Files.createFile(folder.resolve("libfreetype.so.6"));

    Cli run = report(List.of(), "LD_LIBRARY_PATH", folder);

    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("mean gap of 10.00%");
    assertThat(folder.resolve("tables/configurations.csv")).exists();
    assertThat(run.err()).contains("libfreetype6");
  }
}
