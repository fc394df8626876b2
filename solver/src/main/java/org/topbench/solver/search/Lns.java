package org.topbench.solver.search;

import java.util.List;
import java.util.Set;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.run.Algorithm;
import org.topbench.solver.run.Outcome;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;

/** Large neighbourhood search. It paces itself by its budget, so it cannot be resumed. */
public final class Lns implements Algorithm {
  @Override
  public String name() {
    return "lns";
  }

  @Override
  public List<Parameter> parameters() {
    return LnsParameters.ALL;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.SEEDED, Trait.ITERATIVE, Trait.TIMED, Trait.PARALLEL);
  }

  @Override
  public Search start(Run run) {
    Evolution evolution = new Evolution(run);
    return budget -> {
      evolution.evolve(budget);
      return Outcome.of(evolution.best(), evolution.iterations());
    };
  }
}
