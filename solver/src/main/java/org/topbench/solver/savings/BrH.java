package org.topbench.solver.savings;

import java.util.List;
import java.util.Set;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.run.Algorithm;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;

/** BR-H, the biased-randomised savings heuristic of Reyes-Rubiano et al. (2020). */
public final class BrH implements Algorithm {
  @Override
  public String name() {
    return "br-h";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        SavingsParameters.BETA,
        SavingsParameters.ALPHA,
        SavingsParameters.SELECTION,
        SavingsParameters.POLISH,
        SavingsParameters.PREFERENCE);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.SEEDED, Trait.ITERATIVE, Trait.TIMED, Trait.PARALLEL, Trait.RESUMABLE);
  }

  @Override
  public Search start(Run run) {
    return new MultiStart(run);
  }
}
