package org.topbench.bench.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.topbench.analysis.records.AtomicFile;
import org.topbench.instances.formats.ChaoFormat;
import org.topbench.instances.formats.InstanceFiles;
import org.topbench.instances.formats.JsonFormat;
import org.topbench.instances.formats.ReadOptions;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;

/**
 * Gives each problem a file that holds it exactly as it is scored. That is the user's own file only
 * if no option has changed it. A copy is written once, and deleted when the JVM exits.
 */
final class InstanceCopies {
  private final boolean wantsJson;
  private final boolean toldVehicles;
  private final boolean toldTmax;
  private final Map<String, Path> files = new HashMap<>();

  /** A program may be told the vehicles and tmax, which a table does not hold. */
  InstanceCopies(ExternalSolver solver) {
    wantsJson = solver.uses("instance_json");
    toldVehicles = solver.uses("vehicles");
    toldTmax = solver.uses("tmax");
  }

  synchronized Path fileOf(Problem problem) throws IOException {
    Path file = files.get(problem.name());
    if (file == null) {
      Optional<Path> own = problem.file().filter(path -> !wantsJson && holds(path, problem));
      file = own.isPresent() ? own.get() : copy(problem);
      files.put(problem.name(), file);
    }
    return file;
  }

  private boolean holds(Path file, Problem problem) {
    if (!Files.isRegularFile(file) || CommandFiles.isStream(file)) {
      return false;
    }
    Instance instance = problem.instance();
    return hash(file, ReadOptions.NONE)
        .or(
            () ->
                toldVehicles
                    ? hash(file, ReadOptions.NONE.orVehicles(instance.vehicles()))
                    : Optional.empty())
        .or(
            () ->
                toldVehicles && toldTmax
                    ? hash(file, ReadOptions.ofLimits(instance.vehicles(), instance.tmax()))
                    : Optional.empty())
        .equals(Optional.of(problem.hash()));
  }

  private static Optional<String> hash(Path file, ReadOptions options) {
    try {
      return Optional.of(InstanceFiles.read(file, options).hash());
    } catch (InvalidInputException needsOptions) {
      return Optional.empty();
    }
  }

  private Path copy(Problem problem) throws IOException {
    boolean chao = !wantsJson && ChaoFormat.canHold(problem);
    Path folder = Files.createTempDirectory("topbench-");
    Path file = folder.resolve(problem.name() + (chao ? ".txt" : ".json"));
    // They are deleted in reverse order.
    folder.toFile().deleteOnExit();
    file.toFile().deleteOnExit();
    AtomicFile.write(file, chao ? ChaoFormat.write(problem) : JsonFormat.write(problem));
    return file;
  }
}
