package org.topbench.analysis.report.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Section;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.report.boxplots.BudgetBoxes;
import org.topbench.analysis.report.parameter.ParameterChoice;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.ParameterGrid;
import org.topbench.analysis.results.Ranking;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** Gaps by algorithm, parameter and budget, for each set of runs that can be compared. */
public final class GapSection implements Section {
  private static final int MOST_COHORTS = 12;
  private static final int MOST_BUDGETS_DESCRIBED = 3;
  private static final String SELECTION = "selection";

  @Override
  public void write(Results results, Page page) {
    // The runs behind the paper's figure and table are shown there.
    List<Cohort> cohorts =
        results.cohorts().stream()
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
        String title = title(cohort) + (setting.isEmpty() ? "" : " (" + setting + ")");
        write(
            cohort,
            page.chapter(title)
                .about(suffix(cohort), setting.isEmpty() ? "" : "With " + setting + ": "));
      }
      warnOfUnpaired(cohort, page);
    }
    Chapter others = page.chapter("Gaps under each black box");
    for (Cohort cohort : folded) {
      write(cohort, others.aside("With " + setting(cohort, cohorts)).about(suffix(cohort), ""));
    }
    if (cohorts.size() > MOST_COHORTS) {
      page.warn(
          "The runs fall into %s groups that differ in rewards or instances. The first %s are compared, and the tables of configurations list all."
              .formatted(cohorts.size(), MOST_COHORTS));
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

  private static void write(Cohort cohort, Chapter chapter) {
    List<ParameterGrid> grids = ParameterGrid.in(cohort);
    Ranking ranking =
        grids.isEmpty() || cohort.algorithms() > 1
            ? compare(cohort, grids, chapter)
            : choose(grids, chapter);
    new Verdicts(ranking).byInstance().forEach(chapter::finding);
    selections(ranking).ifPresent(chapter::finding);
    new InstanceTable(ranking).write(chapter.aside("Results on each instance"));
  }

  /** Leads with the comparison of all configurations. */
  private static Ranking compare(Cohort cohort, List<ParameterGrid> grids, Chapter chapter) {
    Ranking ranking = new Ranking(cohort);
    Verdicts verdicts = new Verdicts(ranking);
    ranking.contenders().stream()
        .limit(ranking.oneSetting() ? MOST_BUDGETS_DESCRIBED : 1)
        .map(verdicts::quality)
        .forEach(chapter::finding);
    if (ranking.size() != 2 || selections(ranking).isEmpty()) {
      verdicts.rivals().forEach(chapter::finding);
    }
    RankingView view = new RankingView(ranking);

    view.boxPlots(chapter, true);
    view.groups(chapter);
    verdicts.answer(chapter);
    view.tests(chapter);
    BudgetBoxes budgets = BudgetBoxes.of(cohort, ranking.leader());
    if (grids.isEmpty() && budgets.steps().configurations().size() > 1) {
      chapter
          .aside("Gap by budget")
          .figures(budgets.figure(Labels.apartFrom("", cohort.configurations(), ranking.leader())));
    }
    ParameterChoice.write(grids, chapter);
    return ranking;
  }

  /** Leads with the choice of one algorithm's parameter, and compares at its largest budget. */
  private static Ranking choose(List<ParameterGrid> grids, Chapter chapter) {
    ParameterChoice.write(grids, chapter);
    ParameterGrid first = grids.get(0);
    String budget = Labels.budget(first.at(first.largestBudget(), 0));
    Ranking ranking = new Ranking(first.cohort().only(each -> Labels.budget(each).equals(budget)));
    Chapter tests =
        chapter.aside("Paired tests, ranks and convergence" + Labels.atBudget(ranking.leader()));
    new Verdicts(ranking).rivals().forEach(tests::finding);
    RankingView view = new RankingView(ranking);
    view.boxPlots(tests, false);
    view.tests(tests);
    view.groups(chapter);
    return ranking;
  }

  // An iteration of one selection does more work than one of the other, so only time is fair.
  private static Optional<String> selections(Ranking ranking) {
    for (Configuration one : ranking.contenders()) {
      for (Configuration other : ranking.contenders()) {
        if (one.seconds().isPresent() && rivalSelections(one, other)) {
          return Optional.of(
              "In equal time (%s of %s), %s"
                  .formatted(
                      Labels.budget(one),
                      one.label(),
                      ranking.versus(one, other, each -> selection(each, ranking))));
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
