package org.topbench.solver.learnheuristic;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.run.Algorithm;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;
import org.topbench.solver.search.LnsParameters;

/** The large neighbourhood search on a learner's estimates. */
public final class LnsLh implements Algorithm {
  @Override
  public String name() {
    return "lns-lh";
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(
            LnsParameters.ALL.stream(),
            Stream.of(
                LearningParameters.LEARNER.withDefault(LearningParameters.POOLED),
                LearningParameters.OBSERVATIONS.withDefault("1000"),
                LearningParameters.ESTIMATES))
        .toList();
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.SEEDED, Trait.ITERATIVE, Trait.TIMED, Trait.PARALLEL, Trait.LEARNING);
  }

  @Override
  public Search start(Run run) {
    return new LearningEvolution(run);
  }
}
