package org.topbench.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** Gaps by algorithm, parameter and budget, for each set of runs that can be compared. */
final class GapSection implements Section {
  private static final int MOST_COHORTS = 12;
  private static final int MOST_BUDGETS_DESCRIBED = 3;
  private static final String SELECTION = "selection";

  @Override
  public void write(Results results, Page page) {
    // The runs behind the paper's figure and table are shown there.
    List<Cohort> cohorts =
        Cohort.of(results).stream()
            .filter(cohort -> !Set.of(Grid.FIGURE_3, Grid.POLISH).contains(cohort.purpose()))
            .toList();
    // Where learning has had its say, a black box's gaps add a headline only for a parameter.
    boolean covered = !page.findings().isEmpty();
    boolean manyBlackBoxes = cohorts.stream().filter(Cohort::dynamic).count() > 1;
    List<Cohort> folded = new ArrayList<>();
    for (Cohort cohort : cohorts.subList(0, Math.min(cohorts.size(), MOST_COHORTS))) {
      if (cohort.dynamic() && covered && (manyBlackBoxes || ParameterGrid.in(cohort).isEmpty())) {
        folded.add(cohort);
      } else {
        String setting = setting(cohort, cohorts);
        Chapter chapter =
            page.chapter(title(cohort) + (setting.isEmpty() ? "" : " (" + setting + ")"));
        write(
            results,
            cohort,
            new Placement(
                chapter, true, suffix(cohort), setting.isEmpty() ? "" : "With " + setting + ": "));
      }
      warnOfUnpaired(cohort, page);
    }
    Chapter others = page.chapter("Gaps under each black box");
    for (Cohort cohort : folded) {
      write(
          results,
          cohort,
          new Placement(
              others.details("With " + setting(cohort, cohorts)), false, suffix(cohort), ""));
    }
    if (cohorts.size() > MOST_COHORTS) {
      page.warn(
          "The runs fall into "
              + cohorts.size()
              + " groups that differ in rewards or instances. The first "
              + MOST_COHORTS
              + " are compared, and the tables of configurations list all.");
    }
  }

  private static void warnOfUnpaired(Cohort cohort, Page page) {
    if (!cohort.leftOut().isEmpty()) {
      page.warn(
          "Comparisons use the %s on which every configuration has a run, and leave out %s."
              .formatted(
                  Numbers.count(cohort.instances().size(), "instance"),
                  Sentences.list(cohort.leftOut())));
    }
  }

  private static String title(Cohort cohort) {
    if (cohort.purpose().equals(Grid.EQUAL_TIME)) {
      return "Algorithms at equal time";
    }
    List<ParameterGrid> grids = ParameterGrid.in(cohort);
    if (cohort.algorithms() > 1) {
      return "Algorithms compared";
    }
    return grids.isEmpty() ? "Solution quality" : "Choosing " + grids.get(0).parameter();
  }

  private static String setting(Cohort cohort, List<Cohort> all) {
    List<String> parts = new ArrayList<>();
    if (cohort.dynamic()) {
      parts.add("the black box " + cohort.blackBox());
    } else if (all.stream().anyMatch(Cohort::dynamic)) {
      parts.add("static rewards");
    }
    if (all.stream()
            .filter(
                other ->
                    other.purpose().equals(cohort.purpose())
                        && other.blackBox().equals(cohort.blackBox()))
            .count()
        > 1) {
      parts.add("a separate set of " + Numbers.count(cohort.instances().size(), "instance"));
    }
    return String.join(" and ", parts);
  }

  private static String suffix(Cohort cohort) {
    return (cohort.purpose().equals(Grid.SWEEP) ? "" : "-" + cohort.purpose())
        + (cohort.dynamic() ? "-" + cohort.blackBox() : "");
  }

  private static void write(Results results, Cohort cohort, Placement placement) {
    List<ParameterGrid> grids = ParameterGrid.in(cohort);
    Ranking ranking;
    if (grids.isEmpty() || cohort.algorithms() > 1) {
      ranking = new Ranking(results, cohort);
      verdicts(results, ranking, placement);
      new RankingView(results, ranking).write(placement, placement);
      BudgetView budgets = BudgetView.of(cohort, ranking.contender(0));
      if (grids.isEmpty() && budgets.steps().size() > 1) {
        budgets.boxes(
            results,
            cohort,
            new ParameterChoice(results, cohort).subject(ranking.contender(0), ""),
            placement.details("Gap by budget"));
      }
      new ParameterChoice(results, cohort).write(grids, placement);
    } else {
      new ParameterChoice(results, cohort).write(grids, placement);
      String budget = Labels.budget(grids.get(0).budgets().get(grids.get(0).largestBudget()));
      ranking = new Ranking(results, cohort.only(each -> Labels.budget(each).equals(budget)));
      Placement tests =
          placement.details(
              "Paired tests, ranks and convergence" + Labels.atBudget(ranking.contender(0)));
      new Verdicts(results, ranking).rivals().forEach(tests::say);
      new RankingView(results, ranking).write(tests, placement);
    }
    selections(ranking).ifPresent(placement::say);
    new InstanceTable(results, ranking).write(placement.details("Results on each instance"));
  }

  private static void verdicts(Results results, Ranking ranking, Placement placement) {
    Verdicts verdicts = new Verdicts(results, ranking);
    Configuration leader = ranking.contender(0).withoutBudget();
    boolean onlyBudgetsDiffer =
        ranking.cohort().configurations().stream()
            .allMatch(each -> each.withoutBudget().equals(leader));
    int described = onlyBudgetsDiffer ? Math.min(ranking.size(), MOST_BUDGETS_DESCRIBED) : 1;
    IntStream.range(0, described).mapToObj(verdicts::quality).forEach(placement::say);
    if (ranking.size() != 2 || selections(ranking).isEmpty()) {
      verdicts.rivals().forEach(placement::say);
    }
  }

  // An iteration of one selection does more work than one of the other, so only time is fair.
  private static Optional<String> selections(Ranking ranking) {
    for (int first = 0; first < ranking.size(); first++) {
      for (int second = first + 1; second < ranking.size(); second++) {
        Configuration one = ranking.contender(first);
        Configuration other = ranking.contender(second);
        if (one.seconds().isPresent() && rivalSelections(one, other)) {
          return Optional.of(
              "In equal time ("
                  + Labels.budget(one)
                  + " of "
                  + one.label()
                  + "), "
                  + Sentences.comparison(
                      selection(one, ranking),
                      selection(other, ranking),
                      ranking.compare(first, second),
                      "gap points"));
        }
      }
    }
    return Optional.empty();
  }

  // A beta that suits one selection does not suit the other, so each competes with its best.
  private static boolean rivalSelections(Configuration one, Configuration other) {
    UnaryOperator<Configuration> rest =
        each -> each.with(SELECTION, "").with(ParameterGrid.BETA, "");
    return !one.parameter(SELECTION).equals(other.parameter(SELECTION))
        && rest.apply(one).equals(rest.apply(other));
  }

  private static String selection(Configuration configuration, Ranking ranking) {
    long betas =
        ranking.cohort().configurations().stream()
            .flatMap(each -> each.parameter(ParameterGrid.BETA).stream())
            .distinct()
            .count();
    return "--selection "
        + configuration.parameter(SELECTION).orElse("")
        + configuration
            .parameter(ParameterGrid.BETA)
            .filter(beta -> betas > 1)
            .map(" --beta "::concat)
            .orElse("");
  }
}
