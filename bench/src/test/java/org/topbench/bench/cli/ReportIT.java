package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportIT {
  @TempDir Path folder;

  @Test
  void withoutFontsItSaysWhatToInstallAndKeepsTheTables() throws Exception {
    Path csv =
        Files.writeString(folder.resolve("own.csv"), "instance,algorithm,reward\np2.2.a,mine,81\n");
    // An empty font configuration makes the JDK fail as it does on a machine without fonts.
    Path noFonts =
        Files.writeString(
            folder.resolve("fontconfig.properties"), "version=1\nsequence.allfonts=default\n");
    ProcessBuilder command =
        Cli.jar(List.of("-Dsun.awt.fontconfig=" + noFonts), "report", csv, "--out", folder);
    command
        .environment()
        .put(
            "FONTCONFIG_FILE",
            Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>").toString());
    Cli run = Cli.finish(command);
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("mean gap of 10.00%");
    assertThat(folder.resolve("tables/configurations.csv")).exists();
    assertThat(run.err()).contains("fonts-dejavu-core");
  }
}
