package org.topbench.bench.throughput;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.UUID;
import org.topbench.analysis.records.AtomicFile;
import org.topbench.instances.formats.InstanceFiles;
import org.topbench.instances.formats.JsonFormat;
import org.topbench.instances.formats.ReadOptions;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.TextFile;
import org.topbench.solver.model.Instance;

/**
 * Hands parsed instances to JMH's forks through a scratch folder. So a fork measures exactly what
 * was read, whatever its format and options, and no name or path of the user's reaches a command.
 */
final class Snapshots {

  private static final String FOLDER_PROPERTY = "topbench.snapshots";

  private final Path folder;
  private final Set<Path> files = new LinkedHashSet<>();

  Snapshots(Path folder) {
    this.folder = folder;
  }

  String jvmArgument() {
    return "-D" + FOLDER_PROPERTY + "=" + folder;
  }

  /** Returns what JMH calls an instance: its name, unless JMH's JSON writer might garble that. */
  static String label(Problem problem) {
    return problem.name().matches("[\\w.~-]+") ? problem.name() : digest(problem.name());
  }

  void write(Problem problem) throws IOException {
    Path file = fileOf(folder, label(problem));
    if (files.add(file)) {
      AtomicFile.write(file, JsonFormat.write(problem));
    }
  }

  /** Returns the instance of this label, in a fork. */
  static Instance read(String label) throws IOException {
    String folder = System.getProperty(FOLDER_PROPERTY);
    if (folder == null) {
      throw new IllegalStateException("this benchmark gets its instances from 'topbench bench'");
    }
    return read(Path.of(folder), label);
  }

  static Instance read(Path folder, String label) throws IOException {
    TextFile file = TextFile.of(label, Files.readAllBytes(fileOf(folder, label)));
    return InstanceFiles.parse(file, label, ReadOptions.NONE).instance();
  }

  private static Path fileOf(Path folder, String label) {
    return folder.resolve(digest(label));
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }
}
