package org.topbench.bench.forks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.topbench.bench.experiment.Interrupt;

/** A temporary folder, which goes with all that it holds when it is closed or the JVM ends. */
public final class ScratchFolder implements AutoCloseable {
  private final Path folder = Files.createTempDirectory("topbench-jmh");
  private final Interrupt interrupt = new Interrupt();

  public ScratchFolder() throws IOException {}

  public Path resolve(String name) {
    return folder.resolve(name);
  }

  /** Returns whether the JVM is ending, and only waits for this folder to be closed. */
  public boolean isInterrupted() {
    return interrupt.getAsBoolean();
  }

  @Override
  public void close() throws IOException {
    try (interrupt;
        Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }
}
