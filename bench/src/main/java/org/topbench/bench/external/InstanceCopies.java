package org.topbench.bench.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.topbench.instances.formats.ChaoFormat;
import org.topbench.instances.problem.Problem;

/** Gives each problem a file. An embedded one is written once, and deleted when the JVM exits. */
final class InstanceCopies {
  private final Map<String, Path> byHash = new HashMap<>();

  synchronized Path fileOf(Problem problem) throws IOException {
    Path file = problem.file().orElse(byHash.get(problem.hash()));
    if (file == null) {
      Path folder = Files.createTempDirectory("topbench-");
      file = folder.resolve(problem.name() + ".txt");
      // They are deleted in reverse order.
      folder.toFile().deleteOnExit();
      file.toFile().deleteOnExit();
      Files.writeString(file, ChaoFormat.write(problem));
      byHash.put(problem.hash(), file);
    }
    return file;
  }
}
