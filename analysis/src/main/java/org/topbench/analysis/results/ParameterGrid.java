package org.topbench.analysis.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.statistics.BestSetting;

/**
 * One numeric parameter's values crossed with budgets, with every other setting held fixed.
 *
 * @param values the parameter's values in rising order
 * @param budgets the first value's configuration at each budget, from the smallest up
 */
public record ParameterGrid(
    Cohort cohort, String parameter, List<String> values, List<Configuration> budgets) {
  public static final String BETA = "beta";

  /** Returns the complete grids over beta, or else over the parameter that has most values. */
  public static List<ParameterGrid> in(Cohort cohort) {
    return cohort.configurations().stream()
        .flatMap(each -> each.parameters().keySet().stream())
        .distinct()
        .map(parameter -> over(parameter, cohort))
        .filter(grids -> !grids.isEmpty())
        .max(
            Comparator.<List<ParameterGrid>, Boolean>comparing(
                    grids -> grids.get(0).parameter().equals(BETA))
                .thenComparing(grids -> grids.get(0).values().size()))
        .orElse(List.of());
  }

  /** Returns the grids over the other numeric parameters that run through a configuration. */
  public List<ParameterGrid> crossing(Configuration at) {
    return at.parameters().keySet().stream()
        .filter(other -> !other.equals(parameter))
        .flatMap(other -> over(other, cohort).stream())
        .filter(grid -> grid.budgets.contains(at.with(grid.parameter, grid.values.get(0))))
        .toList();
  }

  private static List<ParameterGrid> over(String parameter, Cohort cohort) {
    List<Configuration> numeric = cohort.only(each -> each.hasNumber(parameter)).configurations();
    Map<Configuration, List<Configuration>> families =
        Grouping.inOrder(numeric, each -> each.withoutBudget().with(parameter, ""));
    List<ParameterGrid> grids = new ArrayList<>();
    for (List<Configuration> family : families.values()) {
      Set<Configuration> members = new HashSet<>(family);
      List<String> values =
          family.stream()
              .map(each -> each.parameter(parameter).orElseThrow())
              .distinct()
              .sorted(Comparator.comparingDouble(Double::parseDouble))
              .toList();
      // Budgets in time and in iterations do not lie on one scale.
      for (boolean timed : new boolean[] {false, true}) {
        List<Configuration> budgets =
            family.stream()
                .filter(each -> each.seconds().isPresent() == timed)
                .map(each -> each.with(parameter, values.get(0)))
                .distinct()
                .filter(
                    budget ->
                        values.stream()
                            .allMatch(value -> members.contains(budget.with(parameter, value))))
                .sorted(Labels.byBudget())
                .toList();
        if (values.size() > 1 && !budgets.isEmpty()) {
          grids.add(new ParameterGrid(cohort, parameter, values, budgets));
        }
      }
    }
    return grids;
  }

  public Configuration at(int budget, int value) {
    return budgets.get(budget).with(parameter, values.get(value));
  }

  public int largestBudget() {
    return budgets.size() - 1;
  }

  public ParameterGrid on(Cohort part) {
    return new ParameterGrid(part, parameter, values, budgets);
  }

  /** Returns the configurations of each value at a budget. */
  public Cohort row(int budget) {
    return through(budgets.get(budget));
  }

  /** Returns a configuration with each of the values. */
  public Cohort through(Configuration any) {
    return cohort.with(values.stream().map(value -> any.with(parameter, value)).toList());
  }

  /** Returns the gaps at a budget, by value. */
  public double[][] gaps(int budget) {
    return row(budget).gaps();
  }

  /** Returns the configuration with the lowest mean gap at the largest budget. */
  public Configuration best() {
    return at(largestBudget(), bestValue(largestBudget()));
  }

  public int bestValue(int budget) {
    return BestSetting.lowest(gaps(budget));
  }

  /** Names the algorithm, and whatever tells this grid from its neighbours. */
  public String subject() {
    return Labels.apartFrom(parameter, cohort.configurations(), at(0, 0));
  }

  public String subjectAt(int budget) {
    return subject() + Labels.atBudget(budgets.get(budget));
  }
}
