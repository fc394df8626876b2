package org.topbench.bench.throughput;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntToDoubleFunction;
import org.topbench.instances.problem.Geometry;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;

/**
 * Hands parsed instances to JMH's forks through a temporary folder. So a fork measures exactly what
 * was read, whatever its format and options, and no name or path of the user's reaches a command.
 */
final class Snapshots implements AutoCloseable {

  private static final String FOLDER_PROPERTY = "topbench.snapshots";
  private static final int OPEN_END = -1;

  private final Path folder;
  private final Set<Path> files = new LinkedHashSet<>();

  Snapshots() throws IOException {
    folder = Files.createTempDirectory("topbench-jmh");
    folder.toFile().deleteOnExit();
  }

  Path folder() {
    return folder;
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
    if (!files.add(file)) {
      return;
    }
    file.toFile().deleteOnExit();
    Instance instance = problem.instance();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeInt(instance.size());
      out.writeBoolean(problem.hasMatrix());
      if (problem.hasMatrix()) {
        for (int node = 0; node < instance.size(); node++) {
          int from = node;
          writeRow(out, instance.size(), to -> instance.times().between(from, to));
        }
      } else {
        problem.geometry().orElseThrow().writeTo(out);
      }
      writeRow(out, instance.size(), instance::reward);
      out.writeInt(instance.vehicles());
      out.writeDouble(instance.tmax());
      writeRow(out, instance.size(), instance::serviceTime);
      out.writeDouble(instance.depotReward());
      out.writeInt(instance.start());
      out.writeInt(instance.end().orElse(OPEN_END));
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
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(fileOf(folder, label))))) {
      int size = in.readInt();
      TravelTimes times = in.readBoolean() ? readMatrix(in, size) : Geometry.readFrom(in).times();
      Instance.Builder builder =
          Instance.builder(times, readRow(in, size), in.readInt(), in.readDouble())
              .serviceTimes(readRow(in, size))
              .depotReward(in.readDouble())
              .start(in.readInt());
      int end = in.readInt();
      return (end == OPEN_END ? builder.openEnd() : builder.end(end)).build();
    }
  }

  private static TravelTimes readMatrix(DataInputStream in, int size) throws IOException {
    double[][] times = new double[size][];
    for (int from = 0; from < size; from++) {
      times[from] = readRow(in, size);
    }
    return TravelTimes.matrix(times);
  }

  private static void writeRow(DataOutputStream out, int size, IntToDoubleFunction values)
      throws IOException {
    for (int node = 0; node < size; node++) {
      out.writeDouble(values.applyAsDouble(node));
    }
  }

  private static double[] readRow(DataInputStream in, int size) throws IOException {
    double[] row = new double[size];
    for (int node = 0; node < size; node++) {
      row[node] = in.readDouble();
    }
    return row;
  }

  private static Path fileOf(Path folder, String label) {
    return folder.resolve(digest(label));
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }

  @Override
  public void close() throws IOException {
    for (Path file : files) {
      Files.deleteIfExists(file);
    }
    Files.deleteIfExists(folder);
  }
}
