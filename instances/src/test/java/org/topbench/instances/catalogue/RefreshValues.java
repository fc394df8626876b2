package org.topbench.instances.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.topbench.instances.problem.BestKnown;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.NumberReader;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;

/**
 * Rewrites an embedded set's reference values, from the repository's root. A value never falls
 * while its instance stays the same. The arguments are the set, and optionally a scale for the
 * time.
 */
public final class RefreshValues {
  private static final Path TABLES =
      Path.of("instances/src/main/resources/org/topbench/instances/catalogue");
  private static final double EXACT_SECONDS = 4;
  private static final double LNS_SECONDS_PER_NODE = 0.035;
  private static final double BOUND_SECONDS = 30;
  private static final int SEEDS = 4;

  private RefreshValues() {}

  public static void main(String[] args) throws IOException {
    double scale = args.length == 1 ? 1 : Double.parseDouble(args[1]);
    String set = args[0];
    Catalogue catalogue = Catalogue.standard();
    List<String> rows = new ArrayList<>();
    rows.add("name,sets,hash,nodes,vehicles,tmax,bks,proven,credit,upper_bound");
    rows.addAll(
        Embedded.recipes(set).parallelStream()
            .map(recipe -> catalogue.identify(Embedded.generate(set, Embedded.nameOf(set, recipe))))
            .map(problem -> row(set, problem, scale))
            .toList());
    Files.writeString(TABLES.resolve(set + ".csv"), String.join("\n", rows) + "\n");
  }

  private static String row(String set, Problem problem, double scale) {
    Instance instance = problem.instance();
    Optional<Result> proof = proof(instance, scale);
    double best = problem.bestKnown().map(BestKnown::value).orElse(0.0);
    boolean proven =
        proof.isPresent()
            || problem.bestKnown().filter(known -> known.credit().contains("exact")).isPresent();
    Budget budget = Budget.ofSeconds(scale * LNS_SECONDS_PER_NODE * instance.size());
    for (int seed = 1; seed <= SEEDS && !proven; seed++) {
      best = Math.max(best, Solver.of("lns").seed(seed).budget(budget).solve(instance).reward());
    }
    if (proof.isPresent() && proof.get().reward() < best) {
      throw new IllegalStateException(problem.name() + ": the proven optimum is below " + best);
    }
    double bound =
        proven
            ? best
            : Solver.of("lns")
                .bound(scale * BOUND_SECONDS)
                .solve(instance)
                .upperBound()
                .orElseThrow()
                .value();
    if (bound < best) {
      throw new IllegalStateException(problem.name() + ": the bound is below " + best);
    }
    String open = bound == best ? "yes,bounded," : "no,lns," + NumberReader.exact(bound);
    String row =
        String.join(
            ",",
            problem.name(),
            set,
            problem.hash(),
            Integer.toString(instance.size()),
            Integer.toString(instance.vehicles()),
            NumberReader.exact(instance.tmax()),
            NumberReader.exact(proof.map(Result::reward).orElse(best)),
            proven ? "yes,exact," : open);
    System.out.println(
        row + " (was " + problem.bestKnown().map(BestKnown::value).orElse(0.0) + ")");
    return row;
  }

  private static Optional<Result> proof(Instance instance, double scale) {
    try {
      Budget budget = Budget.ofSeconds(scale * EXACT_SECONDS);
      return Optional.of(Solver.of("exact").budget(budget).solve(instance))
          .filter(Result::provenOptimal);
    } catch (InvalidInputException pastItsReach) {
      return Optional.empty();
    }
  }
}
