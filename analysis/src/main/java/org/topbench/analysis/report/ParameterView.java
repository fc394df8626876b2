package org.topbench.analysis.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.BoxPlot;
import org.topbench.analysis.charts.HeatMap;
import org.topbench.analysis.page.Figure;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Scope;
import org.topbench.analysis.statistics.BestSetting;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.MeanInterval;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/**
 * What a parameter and the budget do to the gap, and the parameter's best value for each budget.
 */
final class ParameterView {
  private static final int MOST_BUDGETS_NAMED = 6;

  private final Results results;
  private final Cohort cohort;
  private final ParameterGrid grid;
  private final String subject;
  private final Reference reference;

  /** By budget, then by the parameter's value, then by instance. */
  private final List<double[][]> gaps;

  private final List<BestSetting> best;

  /** {@code subject} names the algorithm, and whatever tells this grid from its neighbours. */
  ParameterView(Results results, Cohort cohort, ParameterGrid grid, String subject) {
    this.results = results;
    this.cohort = cohort;
    this.grid = grid;
    this.subject = subject;
    reference = Reference.of(results, cohort);
    gaps =
        IntStream.range(0, grid.budgets().size())
            .mapToObj(budget -> grid.gaps(results, budget, cohort.instances()))
            .toList();
    best = gaps.parallelStream().map(BestSetting::of).toList();
  }

  /** Answers a question with its box plots, or with a map of it and another parameter. */
  void write(Placement placement, Question question, Optional<ParameterMap> map) {
    String parameter = grid.parameter();
    int largest = grid.largestBudget();
    placement.say(verdict(largest) + holdsFor());
    if (largest > 0) {
      placement.say(smallerBudgets());
    }
    boxPlots(placement);
    map.ifPresent(drawn -> drawn.write(placement));
    placement.answer(question, "Which " + parameter + "?", answer(largest) + holdsFor());
    if (largest > 0) {
      int value = best.get(largest).best();
      BudgetView budgets =
          new BudgetView(
              IntStream.rangeClosed(0, largest)
                  .mapToObj(budget -> grid.at(budget, value))
                  .toList());
      budgets.boxes(
          results,
          cohort,
          subject + " with " + parameter + " " + grid.values().get(value),
          placement);
      heatMap(budgets, placement);
    }
    placement.chapter().table(table(placement.name("best-" + parameter)));
    new KindsView(results, cohort, grid, subject).write(placement);
    ConstructionsView.of(results, cohort, grid, subject).ifPresent(view -> view.write(placement));
  }

  /** A beta that suits one selection, preference or distribution does not suit another. */
  private String holdsFor() {
    Configuration any = grid.at(0, 0);
    List<String> settings =
        Stream.of("selection", "preference", "distribution", "beta-max")
            .filter(name -> any.algorithm().matches("br-l?h") && !name.equals(grid.parameter()))
            .flatMap(name -> any.parameter(name).map(value -> "--" + name + " " + value).stream())
            .toList();
    boolean polished = any.parameter("polish").equals(Optional.of("true"));
    return settings.isEmpty()
        ? ""
        : " That holds for " + String.join(" ", settings) + (polished ? " --polish." : ".");
  }

  private void boxPlots(Placement placement) {
    String parameter = grid.parameter();
    int largest = grid.largestBudget();
    double[][] byValue = gaps.get(largest);
    int winner = best.get(largest).best();
    String chosen = parameter + " " + grid.values().get(winner);
    BoxPlot boxes = new BoxPlot(parameter, reference.axis()).of(cohort.instances());
    BoxPlot paired =
        new BoxPlot(parameter, "Gap less that of " + chosen + " (points)")
            .of(cohort.instances())
            .withDots()
            .reference("", 0);
    for (int value = 0; value < byValue.length; value++) {
      boxes.box(grid.values().get(value), byValue[value]);
      paired.box(
          grid.values().get(value), PairedComparison.differences(byValue[value], byValue[winner]));
    }
    String scope = Scope.of(results, grid.contenders(), cohort.instances());
    String name = placement.name("gap-by-" + parameter);
    placement
        .chapter()
        .figures(
            new Figure(
                name,
                scope,
                "Gap of "
                    + subject
                    + " by "
                    + parameter
                    + Labels.atBudget(grid.budgets().get(largest))
                    + "."
                    + RankingView.unit(cohort)
                    + RankingView.BOX_KEY,
                boxes),
            new Figure(
                name + "-paired",
                scope,
                "The same runs, paired: each instance's gap less its own gap with "
                    + chosen
                    + ". Above 0 is worse.",
                paired));
  }

  private String answer(int budget) {
    BestSetting setting = best.get(budget);
    List<String> values = grid.values();
    double[] means = Arrays.stream(gaps.get(budget)).mapToDouble(Samples::mean).toArray();
    String name = subject + Labels.atBudget(grid.budgets().get(budget));
    String quality = Sentences.below(means[setting.best()]) + " the " + reference.noun();
    if (allTie(budget)) {
      return "Any: %s ends %s with each of them.".formatted(name, quality);
    }
    int worst =
        IntStream.range(0, means.length)
            .boxed()
            .max(Comparator.comparingDouble(value -> means[value]))
            .orElseThrow();
    String advice = "Use " + values.get(setting.best());
    if (setting.unbeaten().size() == values.size()) {
      advice =
          values.get(setting.best())
              + (tooFew()
                  ? " did best, on too few instances to be sure"
                  : " did best, but not clearly");
    } else if (setting.from() < setting.to()) {
      advice += " (not clearly worse: " + asGood(setting) + ")";
    }
    return "%s: with it %s ends %s, against %s%% with %s."
        .formatted(advice, name, quality, Numbers.gap(means[worst]), values.get(worst));
  }

  private String verdict(int budget) {
    BestSetting setting = best.get(budget);
    String name = subject + Labels.atBudget(grid.budgets().get(budget));
    Interval gap = MeanInterval.of(gaps.get(budget)[setting.best()]);
    String quality =
        "a mean gap of " + Numbers.gap(gap.estimate()) + "% (" + Sentences.interval(gap) + ")";
    if (allTie(budget)) {
      return "For "
          + name
          + ", every "
          + grid.parameter()
          + " gives the same results, with "
          + quality
          + ".";
    }
    String value = grid.values().get(setting.best());
    int last = grid.values().size() - 1;
    if (tooFew() || setting.unbeaten().size() > last) {
      return "For %s, %s %s did best, with %s, but %s."
          .formatted(
              name,
              grid.parameter(),
              value,
              quality,
              tooFew()
                  ? "there are too few instances to be sure of it"
                  : "no real difference shows: any of the values tried could be the best");
    }
    boolean atEdge = last > 1 && (setting.best() == 0 || setting.best() == last);
    return "The best %s for %s is %s (%s), with %s against %s%% for the worst.%s"
        .formatted(
            grid.parameter(),
            name,
            value,
            range(setting),
            quality,
            Numbers.gap(
                Arrays.stream(gaps.get(budget)).mapToDouble(Samples::mean).max().orElseThrow()),
            atEdge ? " That is the edge of the values tried." : "");
  }

  private boolean tooFew() {
    return cohort.instances().size() < PairedComparison.MINIMUM_INSTANCES;
  }

  private boolean allTie(int budget) {
    return Arrays.stream(gaps.get(budget))
        .allMatch(each -> Arrays.equals(each, gaps.get(budget)[0]));
  }

  private String range(BestSetting setting) {
    return "95% CI " + grid.values().get(setting.from()) + " to " + grid.values().get(setting.to());
  }

  private String smallerBudgets() {
    List<String> parts = new ArrayList<>();
    for (int budget = Math.max(0, grid.largestBudget() - MOST_BUDGETS_NAMED);
        budget < grid.largestBudget();
        budget++) {
      BestSetting setting = best.get(budget);
      parts.add(
          (allTie(budget) ? "any" : grid.values().get(setting.best()))
              + Labels.atBudget(grid.budgets().get(budget))
              + (tooFew() || allTie(budget) ? "" : " (" + range(setting) + ")"));
    }
    return "On smaller budgets, the best "
        + grid.parameter()
        + " for "
        + subject
        + " is "
        + Sentences.list(parts)
        + ".";
  }

  private void heatMap(BudgetView budgets, Placement placement) {
    double[][] means =
        gaps.stream()
            .map(row -> Arrays.stream(row).mapToDouble(Samples::mean).toArray())
            .toArray(double[][]::new);
    placement
        .chapter()
        .figure(
            placement.name(grid.parameter() + "-by-" + budgets.noun()),
            Scope.of(results, budgets.steps(), cohort.instances()),
            "Mean gap of "
                + subject
                + " to the "
                + reference.noun()
                + ", by "
                + grid.parameter()
                + " and budget. The best of each row is outlined.",
            new HeatMap(
                Axis.categories(grid.parameter(), grid.values()),
                Axis.categories(budgets.title(), budgets.ticks()),
                "Mean gap (%)",
                means));
  }

  private Table table(String name) {
    String parameter = grid.parameter();
    Table table =
        new Table(
                name,
                "The best "
                    + parameter
                    + " of "
                    + subject
                    + " for each budget. Its 95% interval spans the values that it does not beat, which the last column lists.")
            .text("Budget");
    grid.bestColumns(table)
        .group("Its gap (%)")
        .number("Mean", 3)
        .number("CI low", 3)
        .number("CI high", 3)
        .group("")
        .text("Not told apart");
    for (int budget = 0; budget < gaps.size(); budget++) {
      BestSetting setting = best.get(budget);
      Interval gap = MeanInterval.of(gaps.get(budget)[setting.best()]);
      table.rowOf(
          List.of(Labels.budget(grid.budgets().get(budget))),
          grid.cells(setting, cohort.instances().size()),
          List.of(gap.estimate(), gap.low(), gap.high(), asGood(setting)));
    }
    return table;
  }

  private String asGood(BestSetting setting) {
    List<String> alike =
        setting.unbeaten().stream()
            .filter(value -> value != setting.best())
            .map(grid.values()::get)
            .toList();
    if (alike.size() == grid.values().size() - 1) {
      return "all";
    }
    return alike.isEmpty() ? "none" : Sentences.list(alike);
  }
}
