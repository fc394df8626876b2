package org.topbench.analysis.report.parameter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.charts.HeatMap;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Figure;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.report.boxplots.BudgetBoxes;
import org.topbench.analysis.report.boxplots.GapBoxes;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.ParameterGrid;
import org.topbench.analysis.results.References;
import org.topbench.analysis.statistics.BestSetting;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/**
 * What a parameter and the budget do to the gap, and the parameter's best value for each budget.
 */
final class ParameterView {
  private static final int MOST_BUDGETS_NAMED = 6;

  private final Cohort cohort;
  private final ParameterGrid grid;
  private final String subject;

  /** By budget, then by the parameter's value. */
  private final List<double[][]> gaps;

  private final List<BestSetting> best;

  ParameterView(ParameterGrid grid) {
    this.grid = grid;
    cohort = grid.cohort();
    subject = grid.subject();
    gaps = IntStream.range(0, grid.budgets().size()).mapToObj(grid::gaps).toList();
    best = gaps.parallelStream().map(BestSetting::of).toList();
  }

  /** Answers with its box plots, or with a map of it and a parameter that was answered first. */
  void write(Chapter chapter, Optional<ParameterGrid> first) {
    String parameter = grid.parameter();
    int largest = grid.largestBudget();
    chapter.finding(verdict(largest) + holdsFor());
    if (largest > 0) {
      chapter.finding(smallerBudgets());
    }
    Configuration winner = grid.best();
    String chosen = parameter + " " + winner.parameter(parameter).orElseThrow();
    GapBoxes boxes =
        new GapBoxes(grid.row(largest), parameter, each -> each.parameter(parameter).orElseThrow());
    String caption = "Gap of " + subject + " by " + parameter + Labels.atBudget(winner) + ".";
    chapter.figures(
        boxes.figure("gap-by-" + parameter, caption),
        boxes.paired("gap-by-" + parameter + "-paired", winner, chosen));
    boxes.overRuns(chapter, "runs-by-" + parameter, caption);
    first.map(this::map).ifPresent(chapter::figures);
    Question question = first.isEmpty() ? Question.PARAMETER : Question.SECOND_PARAMETER;
    chapter.answer(question, "Which " + parameter + "?", answer(largest) + holdsFor());
    if (largest > 0) {
      String value = winner.parameter(parameter).orElseThrow();
      List<Configuration> steps =
          grid.budgets().stream().map(each -> each.with(parameter, value)).toList();
      BudgetBoxes budgets = new BudgetBoxes(cohort.with(steps));
      chapter.figures(budgets.figure(subject + " with " + chosen));
      chapter.figures(
          heatMap(
              parameter + "-by-" + budgets.noun(),
              budgets.noun(),
              Axis.categories(budgets.title(), steps.stream().map(budgets::tick).toList()),
              steps));
    }
    chapter.table(table());
    new KindsView(grid).write(chapter);
    ConstructionsView.of(grid).ifPresent(view -> view.write(chapter));
  }

  /** A beta that suits one selection, preference or distribution does not suit another. */
  private String holdsFor() {
    Configuration any = grid.at(0, 0);
    List<String> settings =
        Stream.of("selection", "preference", "distribution", "beta-max")
            .filter(name -> any.algorithm().matches("br-l?h") && !name.equals(grid.parameter()))
            .flatMap(name -> any.parameter(name).map(value -> "--" + name + " " + value).stream())
            .toList();
    boolean polished = any.has("polish", "true");
    return (settings.isEmpty()
            ? ""
            : " That holds for " + String.join(" ", settings) + (polished ? " --polish." : "."))
        + cohort.limitation();
  }

  private String answer(int budget) {
    BestSetting setting = best.get(budget);
    List<String> values = grid.values();
    double[] means = Samples.means(gaps.get(budget));
    String name = grid.subjectAt(budget);
    String quality = Sentences.below(means[setting.best()]) + " the " + cohort.reference().noun();
    if (allTie(budget)) {
      return means[0] == References.FAILURE_GAP
          ? "None: %s fails or collects nothing with each of them.".formatted(name)
          : "Any: %s ends %s with each of them.".formatted(name, quality);
    }
    int worst = new ArrayRealVector(means).getMaxIndex();
    String advice = "Use " + values.get(setting.best());
    if (setting.unbeaten().size() == values.size()) {
      advice =
          values.get(setting.best())
              + (cohort.testable()
                  ? " did best, but not clearly"
                  : " did best, on too few " + cohort.unit() + "s to be sure");
    } else if (setting.from() < setting.to()) {
      advice += " (not clearly worse: " + asGood(setting) + ")";
    }
    return "%s: with it %s ends %s, against %s%% with %s."
        .formatted(advice, name, quality, Numbers.gap(means[worst]), values.get(worst));
  }

  private String verdict(int budget) {
    BestSetting setting = best.get(budget);
    String name = grid.subjectAt(budget);
    Interval gap = cohort.gapInterval(grid.at(budget, setting.best()));
    String quality =
        "a mean gap of " + Numbers.gap(gap.estimate()) + "% (" + Sentences.interval(gap) + ")";
    if (allTie(budget)) {
      return "For %s, every %s gives the same results, with %s."
          .formatted(name, grid.parameter(), quality);
    }
    String value = grid.values().get(setting.best());
    int last = grid.values().size() - 1;
    if (!cohort.testable() || setting.unbeaten().size() > last) {
      return "For %s, %s %s did best, with %s, but %s."
          .formatted(
              name,
              grid.parameter(),
              value,
              quality,
              cohort.testable()
                  ? "no difference is significant: any of the values tried could be the best"
                  : "there are too few " + cohort.unit() + "s to be sure of it");
    }
    boolean atEdge = last > 1 && (setting.best() == 0 || setting.best() == last);
    return "The best %s for %s is %s (%s), with %s against %s%% for the worst.%s"
        .formatted(
            grid.parameter(),
            name,
            value,
            range(setting),
            quality,
            Numbers.gap(StatUtils.max(Samples.means(gaps.get(budget)))),
            atEdge ? " That is the edge of the values tried." : "");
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
              + (!cohort.testable() || allTie(budget) ? "" : " (" + range(setting) + ")"));
    }
    return "On smaller budgets, the best %s for %s is %s."
        .formatted(grid.parameter(), subject, Sentences.list(parts));
  }

  /** Draws every pair of two parameters' values, with all else as in the best configuration. */
  private Figure map(ParameterGrid first) {
    String other = first.parameter();
    return heatMap(
        other + "-by-" + grid.parameter(),
        other,
        Axis.categories(other, first.values()),
        first.values().stream().map(value -> first.best().with(other, value)).toList());
  }

  /**
   * Draws the mean gap of each of the parameter's values in some configurations, a row for each.
   */
  private Figure heatMap(String name, String noun, Axis down, List<Configuration> rows) {
    double[][] means =
        rows.stream()
            .map(grid::through)
            .map(row -> row.perConfiguration(row::meanGap))
            .toArray(double[][]::new);
    return new Figure(
        name,
        cohort.with(rows).scope(),
        "Mean gap of %s to the %s, by %s and %s. The best of each row is outlined."
            .formatted(rows.get(0).label(), cohort.reference().noun(), grid.parameter(), noun),
        new HeatMap(Axis.categories(grid.parameter(), grid.values()), down, "Mean gap (%)", means));
  }

  /**
   * Returns a best value, with the ends of its interval where the sample is large enough for one.
   */
  static Object bestValue(ParameterGrid grid, BestSetting best) {
    double[] numbers = grid.values().stream().mapToDouble(Double::parseDouble).toArray();
    return Table.bold(
        grid.cohort().testable()
            ? new Interval(numbers[best.best()], numbers[best.from()], numbers[best.to()])
            : Interval.unbounded(numbers[best.best()]));
  }

  /** Starts a table of best values for each of something, whose caption goes on with a remark. */
  static Table bestValues(ParameterGrid grid, String name, String each, String remark) {
    return new Table(
        name,
        "The best %s of %s for each %s, with the 95%% interval of the values that it does not beat.%s"
            .formatted(grid.parameter(), grid.subject(), each, remark));
  }

  private Table table() {
    Table table =
        bestValues(grid, "best-" + grid.parameter(), "budget", "")
            .text("Budget")
            .interval("Best " + grid.parameter(), "Value", Numbers::natural)
            .interval("Gap (%)")
            .text("Not significantly worse");
    for (int budget = 0; budget < gaps.size(); budget++) {
      BestSetting setting = best.get(budget);
      table.row(
          Labels.budget(grid.budgets().get(budget)),
          bestValue(grid, setting),
          cohort.gapInterval(grid.at(budget, setting.best())),
          asGood(setting));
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
