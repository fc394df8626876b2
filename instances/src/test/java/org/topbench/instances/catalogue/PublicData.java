package org.topbench.instances.catalogue;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folder of public files that some tests need. */
final class PublicData {
  private PublicData() {}

  /** Returns a folder under TOPBENCH_DATA, or skips the test. */
  static Path folder(String name) {
    String data = System.getenv().getOrDefault("TOPBENCH_DATA", "");
    assumeTrue(!data.isEmpty(), "TOPBENCH_DATA is not set");
    Path folder = Path.of("..").resolve(data).resolve(name);
    assumeTrue(Files.isDirectory(folder), "TOPBENCH_DATA has no " + name);
    return folder;
  }
}
