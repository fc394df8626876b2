package org.topbench.analysis.records;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where an experiment ran. It holds no host or user name, so that a report can be published.
 *
 * @param cpu the processor's model
 * @param cores the cores that the JVM could use
 * @param os the operating system and architecture
 * @param jvm the JVM's name and version
 */
public record Machine(String cpu, int cores, String os, String jvm) {
  /** Describes this machine. */
  public static Machine current() {
    String architecture = System.getProperty("os.arch");
    return new Machine(
        linuxCpu()
            .or(() -> Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER")))
            .orElse(architecture),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name") + " " + architecture,
        System.getProperty("java.vm.name") + " " + System.getProperty("java.version"));
  }

  private static Optional<String> linuxCpu() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException | UncheckedIOException notLinux) {
      return Optional.empty();
    }
  }

  @Override
  public String toString() {
    return cpu + ", " + cores + (cores == 1 ? " core, " : " cores, ") + os + ", " + jvm;
  }
}
