package org.topbench.analysis.results;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.statistics.Friedman;
import org.topbench.analysis.statistics.Holm;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.text.Sentences;

/** A cohort's leading configurations in order of mean gap, with every pair of them tested. */
public final class Ranking {
  private static final int MOST_CONTENDERS = 20;

  private final Cohort cohort;
  private final List<Configuration> contenders;
  private final Labels labels;
  private final double[][] gaps;
  private final double[][] pValues;
  private final List<Configuration> shown;

  public Ranking(Cohort cohort) {
    this.cohort = cohort;
    contenders = leading(byMeanGap(cohort.configurations(), cohort::meanGap), MOST_CONTENDERS);
    labels = new Labels(cohort.configurations());
    gaps = cohort.with(contenders).gaps();
    pValues = Holm.allPairs(gaps);
    // The values of one algorithm's parameter stand in their own order, as they were swept.
    boolean swept = cohort.algorithms() == 1 && !ParameterGrid.in(cohort).isEmpty();
    List<Configuration> usual =
        swept ? cohort.only(contenders::contains).configurations() : contenders;
    shown = cohort.results().selection().configurations(usual);
  }

  /** Returns configurations from the lowest mean gap up. Of equals, the cheaper comes first. */
  public static List<Configuration> byMeanGap(
      Collection<Configuration> configurations, ToDoubleFunction<Configuration> meanGap) {
    Map<Configuration, Double> means = new HashMap<>();
    configurations.forEach(each -> means.put(each, meanGap.applyAsDouble(each)));
    return configurations.stream()
        .sorted(
            Comparator.<Configuration>comparingDouble(each -> means.getOrDefault(each, 0.0))
                .thenComparing(Labels.byBudget()))
        .toList();
  }

  /** Each algorithm keeps its best configuration, however many of another's come before it. */
  private static List<Configuration> leading(List<Configuration> ordered, int most) {
    Set<Configuration> kept =
        Stream.concat(firstOfEachAlgorithm(ordered).stream(), ordered.stream())
            .distinct()
            .limit(most)
            .collect(Collectors.toSet());
    return ordered.stream().filter(kept::contains).toList();
  }

  /** Returns so many for a figure, each algorithm's best among them, in the order shown. */
  public Cohort leading(int most) {
    return shown().only(leading(contenders, most)::contains);
  }

  private static List<Configuration> firstOfEachAlgorithm(List<Configuration> ordered) {
    Set<String> seen = new HashSet<>();
    return ordered.stream().filter(each -> seen.add(each.label())).toList();
  }

  /** Returns each algorithm's best configuration, the leader first. */
  public List<Configuration> bestOfEachAlgorithm() {
    return firstOfEachAlgorithm(contenders);
  }

  /**
   * Returns the contenders in the order that the user chose, or as swept, or from the best down.
   */
  public Cohort shown() {
    return cohort.with(shown);
  }

  public Cohort cohort() {
    return cohort;
  }

  public List<Configuration> contenders() {
    return contenders;
  }

  public Configuration leader() {
    return contenders.get(0);
  }

  public int size() {
    return contenders.size();
  }

  public String label(Configuration contender) {
    return labels.of(contender);
  }

  /** Compares two contenders, with the p-value corrected for all pairs. */
  public PairedComparison compare(Configuration first, Configuration second) {
    int one = contenders.indexOf(first);
    int other = contenders.indexOf(second);
    return PairedComparison.of(gaps[one], gaps[other]).corrected(pValues[one][other]);
  }

  /** Says that in a sentence, which calls each by a name. */
  public String versus(
      Configuration first, Configuration second, Function<Configuration, String> name) {
    return Sentences.comparison(
            name.apply(first),
            name.apply(second),
            compare(first, second),
            Sentences.POINTS,
            cohort.unit())
        + cohort.limitation();
  }

  public double[][] pValues() {
    return pValues;
  }

  public Friedman friedman() {
    return new Friedman(gaps);
  }

  /** Returns a sentence for a caption, if a figure shows only these. */
  public String selection(Cohort drawn) {
    int count = drawn.configurations().size();
    return count < size() ? " It shows " + count + " of the configurations." : "";
  }

  /** Returns " at 1 s" if all have that budget, or else nothing, since their labels tell. */
  public String atBudget() {
    return cohort.configurations().stream().map(Labels::budget).distinct().count() == 1
        ? Labels.atBudget(leader())
        : "";
  }

  /** Returns whether the configurations differ in their budgets alone. */
  public boolean oneSetting() {
    return cohort.configurations().stream().map(Configuration::withoutBudget).distinct().count()
        == 1;
  }
}
