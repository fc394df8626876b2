package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConsoleIT {
  @TempDir Path folder;

  @Test
  void aConsoleWithAnOemCodePageGetsItsOwnBytesAndLookalikes() throws Exception {
    Path places =
        Files.writeString(folder.resolve("a.csv"), "name,x,y,score\nMühle,0,0,0\nČech – 2,1,0,5");
    Path out = folder.resolve("out");

    Cli.jar(
            List.of("-Dsun.stdout.encoding=IBM850"),
            "solve",
            places,
            "--vehicles=1",
            "--tmax=9",
            "--algorithm=greedy")
        .redirectOutput(out.toFile())
        .start()
        .waitFor();

    assertThat(out).content(Charset.forName("IBM850")).contains("Mühle > Cech - 2 > Mühle");
  }
}
