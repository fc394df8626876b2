package org.topbench.bench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.bench.experiment.Conditions;
import org.topbench.bench.experiment.KeptInstances;
import org.topbench.bench.plans.Audit;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.times.TimeModels;
import picocli.CommandLine.Option;

/** What a plan is checked against: its instance's files, and its black box. */
final class AuditOptions {
  @Option(
      names = "--rewards",
      paramLabel = "MODEL",
      description = "The black box for the expected reward (default: the one that the file names).")
  private @Nullable String rewards;

  @Option(
      names = "--times",
      paramLabel = "MODEL",
      description = "The black box of times, likewise.")
  private @Nullable String times;

  @Option(
      names = "--instances",
      paramLabel = "SPEC",
      description =
          "For a folder: your own files, in place of the catalogue's and the folder's copies.")
  private @Nullable String instances;

  /** A file must not choose a class to load, so it can name only the built-in black boxes. */
  Optional<String> blackBox(Optional<String> named) {
    return Optional.ofNullable(rewards).or(() -> named.filter(AuditOptions::isBuiltIn));
  }

  private static boolean isBuiltIn(String model) {
    return RewardModels.names().contains(model.split(":", -1)[0]);
  }

  /** Does the same for the times. */
  Optional<String> times(Optional<String> named) {
    return Optional.ofNullable(times)
        .or(() -> named.filter(AuditOptions::isBuiltInTimes))
        .map(TimeModels::canonical);
  }

  private static boolean isBuiltInTimes(String model) {
    return model.equals(TimeModels.STATIC) || TimeModels.names().contains(model.split(":", -1)[0]);
  }

  void requireNoInstances() {
    if (instances != null) {
      throw new InvalidInputException("--instances is for checking a folder");
    }
  }

  KeptInstances instances(StoredRuns stored, InputOptions input, PrintWriter err) {
    if (instances == null && !input.arguments().isEmpty()) {
      throw new InvalidInputException(
          input.arguments().get(0)
              + " needs --instances; the folder's own copies hold all such options");
    }
    return new KeptInstances(stored, instances == null ? List.of() : input.all(instances, err));
  }

  Audit audit(KeptInstances kept) {
    return new Audit(
        kept::named, run -> Optional.of(run).filter(this::mayLoad).map(Conditions::of));
  }

  /**
   * Returns whether a stored configuration's black boxes are built in, or named by these options.
   */
  boolean mayLoad(Configuration stored) {
    String box = stored.rewards();
    String timing = stored.timing().times();
    return (box.equals(RewardModels.STATIC)
            || isBuiltIn(box)
            || (rewards != null && RewardModels.canonical(rewards).equals(box)))
        && (isBuiltInTimes(timing) || times(Optional.empty()).equals(Optional.of(timing)));
  }

  static InvalidInputException noRoutes(Path folder) {
    return new InvalidInputException(
        folder
            + " holds no routes: it has no finished runs, or they were made with --no-routes or by topbench 1.0");
  }
}
