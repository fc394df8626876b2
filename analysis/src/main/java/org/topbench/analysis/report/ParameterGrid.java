package org.topbench.analysis.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.statistics.BestSetting;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/**
 * One numeric parameter's values crossed with budgets, with every other setting held fixed.
 *
 * @param values the parameter's values in rising order
 * @param budgets the first value's configuration at each budget, from the smallest up
 */
record ParameterGrid(String parameter, List<String> values, List<Configuration> budgets) {
  static final String BETA = "beta";
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

  /** Returns the complete grids over beta, or else over the parameter that has most values. */
  static List<ParameterGrid> in(Cohort cohort) {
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
  List<ParameterGrid> crossing(Cohort cohort, Configuration at) {
    return at.parameters().keySet().stream()
        .filter(other -> !other.equals(parameter))
        .flatMap(other -> over(other, cohort).stream())
        .filter(grid -> grid.budgets.contains(at.with(grid.parameter, grid.values.get(0))))
        .toList();
  }

  private static List<ParameterGrid> over(String parameter, Cohort cohort) {
    Map<Configuration, List<Configuration>> families =
        cohort.configurations().stream()
            .filter(each -> NUMBER.matcher(each.parameter(parameter).orElse("")).matches())
            .collect(
                Collectors.groupingBy(
                    each -> each.withoutBudget().with(parameter, ""),
                    LinkedHashMap::new,
                    Collectors.toList()));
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
          grids.add(new ParameterGrid(parameter, values, budgets));
        }
      }
    }
    return grids;
  }

  Configuration at(int budget, int value) {
    return budgets.get(budget).with(parameter, values.get(value));
  }

  /** Returns the configuration with the lowest mean gap at the largest budget. */
  Configuration best(Results results, List<String> instances) {
    return at(largestBudget(), BestSetting.of(gaps(results, largestBudget(), instances)).best());
  }

  /** Returns the configurations of each value at the largest budget. */
  List<Configuration> contenders() {
    return IntStream.range(0, values.size()).mapToObj(value -> at(largestBudget(), value)).toList();
  }

  /** Starts a table's columns for a best value, which {@link #cells} fills. */
  Table bestColumns(Table table) {
    return table
        .group("Best " + parameter)
        .number("Value", Numbers::natural)
        .number("CI low", Numbers::natural)
        .number("CI high", Numbers::natural);
  }

  /**
   * Returns a best value, and the ends of its interval where there are enough instances for one.
   */
  List<Object> cells(BestSetting best, int instances) {
    boolean tooFew = instances < PairedComparison.MINIMUM_INSTANCES;
    return List.of(
        Table.bold(number(best.best())),
        tooFew ? Double.NaN : number(best.from()),
        tooFew ? Double.NaN : number(best.to()));
  }

  private double number(int value) {
    return Double.parseDouble(values.get(value));
  }

  int largestBudget() {
    return budgets.size() - 1;
  }

  /** Returns the gaps at a budget, by value and then by instance. */
  double[][] gaps(Results results, int budget, List<String> instances) {
    return IntStream.range(0, values.size())
        .mapToObj(value -> results.gaps(at(budget, value), instances))
        .toArray(double[][]::new);
  }
}
