package org.topbench.solver.run;

import java.util.List;
import java.util.Set;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Trait;

/** A stateless way of solving, which declares its parameters. */
public interface Algorithm {
  String name();

  List<Parameter> parameters();

  Set<Trait> traits();

  default Budget defaultBudget() {
    return Budget.ofSeconds(1);
  }

  /** Sets a search up. The run's network has at least one customer. */
  Search start(Run run);
}
