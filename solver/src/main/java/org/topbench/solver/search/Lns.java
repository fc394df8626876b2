package org.topbench.solver.search;

import java.util.List;
import java.util.Set;
import org.topbench.solver.network.Plan;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.run.Algorithm;
import org.topbench.solver.run.Outcome;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;

/** Reserves the name lns. It does not search yet, and returns the empty plan. */
public final class Lns implements Algorithm {
  @Override
  public String name() {
    return "lns";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.SEEDED, Trait.ITERATIVE, Trait.TIMED);
  }

  @Override
  public Search start(Run run) {
    return budget -> Outcome.of(new Plan(run.network()), 0);
  }
}
