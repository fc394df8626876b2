package org.topbench.solver.algorithms;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;

/**
 * A way of solving.
 *
 * @param parameters its settings, which become flags, sweep axes and the tuner's space
 * @param traits which of the shared options it takes
 * @param start sets a search up for a run whose network has at least one customer
 */
public record Algorithm(
    String name,
    List<Parameter> parameters,
    Set<Trait> traits,
    Budget defaultBudget,
    Function<Run, Search> start) {
  /** Returns its settings, with those of these values that are its parameters'. */
  public Settings settings(Map<String, String> values) {
    Settings settings = Settings.defaults(name, parameters);
    for (Parameter parameter : parameters) {
      settings =
          settings.with(
              parameter.name(), values.getOrDefault(parameter.name(), parameter.defaultValue()));
    }
    return settings;
  }
}
