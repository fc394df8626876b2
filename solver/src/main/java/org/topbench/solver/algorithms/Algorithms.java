package org.topbench.solver.algorithms;

import static org.topbench.solver.learning.LearningParameters.ESTIMATES;
import static org.topbench.solver.learning.LearningParameters.LEARNER;
import static org.topbench.solver.learning.LearningParameters.OBSERVATIONS;
import static org.topbench.solver.savings.SavingsParameters.ALPHA;
import static org.topbench.solver.savings.SavingsParameters.BETA;
import static org.topbench.solver.savings.SavingsParameters.POLISH;
import static org.topbench.solver.savings.SavingsParameters.PREFERENCE;
import static org.topbench.solver.savings.SavingsParameters.SELECTION;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.exact.Exact;
import org.topbench.solver.learnheuristic.BrLh;
import org.topbench.solver.learnheuristic.LnsLh;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.run.RiskParameters;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;
import org.topbench.solver.savings.Greedy;
import org.topbench.solver.savings.MultiStart;
import org.topbench.solver.savings.SavingsParameters;
import org.topbench.solver.search.Evolution;
import org.topbench.solver.search.LnsParameters;
import org.topbench.solver.search.large.LargeSearch;

/** The register of algorithms. */
public final class Algorithms {
  private static final List<Algorithm> ALL =
      List.of(
          new Algorithm(
              "greedy",
              List.of(ALPHA, POLISH, RiskParameters.SLACK),
              Set.of(Trait.TIMED),
              Budget.ofIterations(1),
              Greedy::new),
          heuristic(
              "br-h",
              savings(BETA, ALPHA, SELECTION, POLISH, PREFERENCE),
              MultiStart::new,
              Trait.RESUMABLE),
          heuristic(
              "br-lh",
              savings(BETA, ALPHA, SELECTION, POLISH, LEARNER, OBSERVATIONS, ESTIMATES, PREFERENCE),
              BrLh::new,
              Trait.RESUMABLE,
              Trait.LEARNING),
          heuristic("lns", LnsParameters.ALL, run -> new Evolution(run, LargeSearch::takeOver)),
          heuristic(
              "lns-lh",
              Stream.concat(
                      LnsParameters.ALL.stream(),
                      Stream.of(
                          LEARNER.withDefault("pooled"),
                          OBSERVATIONS.withDefault("1000"),
                          ESTIMATES))
                  .toList(),
              LnsLh::new,
              Trait.LEARNING),
          new Algorithm(
              "exact",
              List.of(RiskParameters.SLACK),
              Set.of(Trait.TIMED),
              Exact.DEFAULT_BUDGET,
              Exact::new));

  private Algorithms() {}

  private static List<Parameter> savings(Parameter... own) {
    return Stream.concat(Stream.of(own), SavingsParameters.DRAWING.stream()).toList();
  }

  private static Algorithm heuristic(
      String name, List<Parameter> parameters, Function<Run, Search> start, Trait... further) {
    Set<Trait> traits = EnumSet.of(Trait.SEEDED, Trait.ITERATIVE, Trait.TIMED, Trait.PARALLEL);
    traits.addAll(List.of(further));
    List<Parameter> all = new ArrayList<>(parameters);
    all.add(RiskParameters.SLACK);
    if (traits.contains(Trait.LEARNING)) {
      all.add(RiskParameters.RELIABILITY);
    }
    return new Algorithm(name, List.copyOf(all), Set.copyOf(traits), Budget.ofSeconds(1), start);
  }

  public static List<String> names() {
    return ALL.stream().map(Algorithm::name).toList();
  }

  /** Returns an algorithm by its name in any letter case, and refuses an unknown one. */
  public static Algorithm named(String name) {
    for (Algorithm algorithm : ALL) {
      if (algorithm.name().equalsIgnoreCase(name)) {
        return algorithm;
      }
    }
    throw new InvalidInputException(
        "there is no algorithm '"
            + name
            + "'; choose from "
            + String.join(", ", names())
            + ", or class:NAME for your own");
  }
}
