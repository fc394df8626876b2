package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
@Timeout(120)
class ExternalInterruptIT {
  @TempDir Path folder;

  @Test
  void stoppingTopbenchEndsTheSolversProcessesAndStoresNoFailure() throws Exception {
    Path note = folder.resolve("child");
    Path script =
        Files.writeString(
            folder.resolve("hang.sh"),
            "trap '' INT TERM; sleep 200 & echo $! \"$2\" > \"$1.new\"; mv \"$1.new\" \"$1\"; wait");
    String external = "hang=sh " + script + " " + note + " {instance}";
    Process sweep =
        Cli.jar(
                List.of(),
                "sweep",
                "--instances",
                "grid-020",
                "--seeds",
                1,
                "--external",
                external,
                "--out",
                folder.resolve("out"))
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD)
            .start();
    try {
      while (sweep.isAlive() && !Files.exists(note)) {
        Thread.sleep(20);
      }
      String[] noted = Files.readString(note).strip().split(" ", 2);
      assertThat(Path.of(noted[1])).content().contains("tmax");
      ProcessHandle child = ProcessHandle.of(Long.parseLong(noted[0])).orElseThrow();
      sweep.destroy();
      sweep.waitFor();
      while (child.info().command().isPresent()) {
        Thread.sleep(20);
      }
      assertThat(Files.readAllLines(folder.resolve("out/runs.csv"))).hasSize(1);
      assertThat(Path.of(noted[1])).doesNotExist();
    } finally {
      sweep.destroyForcibly();
    }
  }
}
