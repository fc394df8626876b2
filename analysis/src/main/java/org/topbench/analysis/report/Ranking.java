package org.topbench.analysis.report;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Scope;
import org.topbench.analysis.statistics.Friedman;
import org.topbench.analysis.statistics.Holm;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;

/** A cohort's leading configurations in order of mean gap, with every pair of them tested. */
final class Ranking {
  static final int MOST_CONTENDERS = 20;

  private final Cohort cohort;
  private final List<Configuration> contenders;
  private final Labels labels;
  private final double[][] gaps;
  private final double[][] pValues;
  private final List<Integer> shownOrder;

  Ranking(Results results, Cohort cohort) {
    this.cohort = cohort;
    List<Configuration> ordered = byMeanGap(results, cohort.configurations(), cohort.instances());
    // Each algorithm keeps its best configuration, however many of another's come before it.
    Set<Configuration> kept = new LinkedHashSet<>();
    Set<String> algorithms = new HashSet<>();
    ordered.stream().filter(each -> algorithms.add(each.label())).forEachOrdered(kept::add);
    kept.addAll(ordered);
    Set<Configuration> chosen = kept.stream().limit(MOST_CONTENDERS).collect(Collectors.toSet());
    contenders = ordered.stream().filter(chosen::contains).toList();
    labels = new Labels(cohort.configurations());
    gaps =
        contenders.stream()
            .map(each -> results.gaps(each, cohort.instances()))
            .toArray(double[][]::new);
    pValues = Holm.allPairs(gaps);
    // The values of one algorithm's parameter stand in their own order, as they were swept.
    boolean swept = cohort.algorithms() == 1 && !ParameterGrid.in(cohort).isEmpty();
    List<Configuration> planned =
        cohort.configurations().stream().filter(chosen::contains).toList();
    shownOrder =
        results.inChosenOrder(swept ? planned : contenders).stream()
            .map(contenders::indexOf)
            .toList();
  }

  /** Returns the configurations from the lowest mean gap up. Of equals, the cheaper comes first. */
  static List<Configuration> byMeanGap(
      Results results, Collection<Configuration> configurations, List<String> instances) {
    Map<Configuration, Double> means = new HashMap<>();
    for (Configuration each : configurations) {
      means.put(
          each,
          Samples.mean(
              Arrays.stream(results.gaps(each, instances)).filter(Double::isFinite).toArray()));
    }
    return configurations.stream()
        .sorted(
            Comparator.<Configuration>comparingDouble(each -> means.getOrDefault(each, 0.0))
                .thenComparing(Labels.byBudget()))
        .toList();
  }

  /**
   * Returns the places in the order that the user chose, or else as swept, or from the best down.
   */
  List<Integer> shownOrder() {
    return shownOrder;
  }

  Cohort cohort() {
    return cohort;
  }

  int size() {
    return contenders.size();
  }

  Configuration contender(int place) {
    return contenders.get(place);
  }

  String label(int place) {
    return labels.of(contenders.get(place));
  }

  List<String> labels() {
    return contenders.stream().map(labels::of).toList();
  }

  double[] gaps(int place) {
    return gaps[place];
  }

  /** Compares two contenders, with the p-value corrected for all pairs. */
  PairedComparison compare(int first, int second) {
    return PairedComparison.of(gaps[first], gaps[second]).corrected(pValues[first][second]);
  }

  double[][] pValues() {
    return pValues;
  }

  Friedman friedman() {
    return new Friedman(gaps);
  }

  /** Returns the place of each algorithm's best configuration, the leader's first. */
  List<Integer> bestOfEachAlgorithm() {
    Set<String> seen = new HashSet<>();
    return IntStream.range(0, size())
        .filter(place -> seen.add(contender(place).label()))
        .boxed()
        .toList();
  }

  /** Returns so many places for a figure, each algorithm's best among them, in the order shown. */
  List<Integer> leading(int most) {
    List<Integer> kept =
        Stream.concat(bestOfEachAlgorithm().stream(), IntStream.range(0, size()).boxed())
            .distinct()
            .limit(most)
            .toList();
    return shownOrder.stream().filter(kept::contains).toList();
  }

  /** Returns a sentence for a caption, if a figure shows only these places. */
  String selection(List<Integer> places) {
    return places.size() < size() ? " It shows " + places.size() + " of the configurations." : "";
  }

  String scope(Results results, List<Integer> places) {
    return Scope.of(results, places.stream().map(this::contender).toList(), cohort.instances());
  }

  boolean oneBudget() {
    return cohort.configurations().stream().map(Labels::budget).distinct().count() == 1;
  }

  /** Returns a contender's name with its budget, whether or not the budgets differ. */
  String fullLabel(int place) {
    return label(place) + (oneBudget() ? Labels.atBudget(contender(place)) : "");
  }
}
