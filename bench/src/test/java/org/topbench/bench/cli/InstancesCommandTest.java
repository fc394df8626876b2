package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstancesCommandTest {
  @Test
  void setsAreListedWithTheirSizesWhetherInstalledOrNot() {
    assertThat(Cli.run("instances", "list").out())
        .containsPattern("starter +24 +20 to 200 +built in")
        .containsPattern("chao-157 +157");
    assertThat(Cli.run("instances", "list", "paper").out())
        .containsPattern("p3.3.k +33 +3 +[\\d.]+ +440 +yes")
        .contains("[1] Kim et al.");
  }

  @Test
  void aGeneratedFolderIsASet(@TempDir Path folder) {
    Cli.run(
        "instances",
        "generate",
        "--nodes",
        12,
        "--layout",
        "grid",
        "--count",
        2,
        "--tmax",
        70,
        "--out",
        folder);
    assertThat(Cli.run("instances", "list", folder).out())
        .containsPattern("grid-uniform-n12-m3-s1 +12 +3 +70 +-")
        .contains("grid-uniform-n12-m3-s2");
  }

  @Test
  void generateKeepsAFileWithOtherContent(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("mine.txt"), "mine");
    assertThat(Cli.run("instances", "generate", "--out", file).exitCode()).isEqualTo(2);
    assertThat(file).hasContent("mine");
  }
}
