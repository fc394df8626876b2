package org.topbench.bench.experiment;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.topbench.analysis.records.AtomicFile;
import org.topbench.analysis.records.Decimals;
import org.topbench.instances.problem.BestKnown;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.Feasibility;
import org.topbench.solver.model.Solution;

/** Catches a plan that beats a best-known value, which is either news or a bug. */
public final class BestKnownWatch {
  private static final double RELATIVE_TOLERANCE = 1e-9;

  private BestKnownWatch() {}

  /**
   * Checks such a plan again, saves it under {@code folder} and returns the announcement.
   *
   * @throws CheckFailedException if it is infeasible after all, or beats a proof or a bound
   */
  public static Optional<String> inspect(
      Problem problem, Solution solution, String algorithm, long seed, Path folder)
      throws IOException {
    double reward = solution.reward(problem.instance());
    double known = Experiment.bestKnown(problem).orElse(Double.POSITIVE_INFINITY);
    if (reward <= known * (1 + RELATIVE_TOLERANCE)) {
      return Optional.empty();
    }
    String claim =
        "%s (seed %s) reached %s on %s"
            .formatted(algorithm, seed, Decimals.plain(reward), problem.name());
    Optional<String> violation = Feasibility.violation(problem.instance(), solution);
    if (violation.isPresent()) {
      throw new CheckFailedException(claim + " with an infeasible plan: " + violation.get());
    }
    JsonObject json = new JsonObject();
    json.addProperty("instance", problem.name());
    json.addProperty("algorithm", algorithm);
    json.addProperty("seed", seed);
    json.addProperty("reward", reward);
    json.add("routes", new Gson().toJsonTree(solution.routes()));
    json.add("route_vehicles", new Gson().toJsonTree(solution.vehicles(problem.instance())));
    String name = problem.name().replaceAll("[^\\w.-]", "_") + "-" + Decimals.plain(reward);
    Path file = folder.resolve(name + ".json");
    save(file, json);
    String where = ". The routes are in " + file;
    BestKnown best = problem.bestKnown().orElseThrow();
    if (reward > best.ceiling() * (1 + RELATIVE_TOLERANCE)) {
      throw new CheckFailedException(
          (claim + ", which no plan can: the " + (best.proven() ? "proven optimum" : "upper bound"))
              + (" is " + Decimals.plain(best.ceiling()) + where));
    }
    return Optional.of(
        "New best: " + claim + ", above the best-known " + Decimals.plain(known) + where);
  }

  /** Two workers may find the same reward at once. */
  private static synchronized void save(Path file, JsonObject json) throws IOException {
    AtomicFile.write(file, json + "\n");
  }
}
