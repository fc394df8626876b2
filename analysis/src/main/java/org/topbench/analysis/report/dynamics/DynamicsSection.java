package org.topbench.analysis.report.dynamics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.topbench.analysis.charts.BoxPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Figure;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Question;
import org.topbench.analysis.page.Section;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.report.learning.Learners;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/**
 * What dynamic rewards and dynamic times cost a static plan, and what slack and learning win back.
 */
public final class DynamicsSection implements Section {
  private static final int MOST_CROSSINGS = 16;
  private static final int PLACES = 2;

  @Override
  public void write(Results results, Page page) {
    List<Crossing> crossings =
        Crossing.find(results).stream()
            .filter(crossing -> crossing.cohort().size() > 0)
            .sorted(Comparator.comparing(Crossing::hasDynamicRewards))
            .limit(MOST_CROSSINGS)
            .toList();
    if (crossings.isEmpty()) {
      return;
    }
    Chapter chapter = page.chapter("Dynamic rewards and times");
    chapter
        .figures(overview(crossings))
        .answer(Question.DYNAMICS, "What costs a static plan most?", answer(crossings));
    chapter
        .text(
            "The static plan takes rewards and times as the instance gives them. All figures are in percent of what it collects when they are so. Slacks are chosen on these same runs, which favours them. Under dynamic times, expected rewards are simulated.")
        .table(table(crossings));
    crossings.forEach(crossing -> crossing.againstSlack().forEach(chapter::finding));
    crossings.forEach(crossing -> crossing.frontier(chapter));
    crossings.forEach(crossing -> chapter.figures(crossing.figure3()));
  }

  private static String answer(List<Crossing> crossings) {
    List<Crossing> single =
        crossings.stream()
            .filter(crossing -> crossing.hasDynamicRewards() != crossing.hasDynamicTimes())
            .toList();
    Crossing worst =
        (single.isEmpty() ? crossings : single)
            .stream().max(Comparator.comparingDouble(Crossing::cost)).orElseThrow();
    String other =
        single.stream()
            .filter(crossing -> crossing.hasDynamicTimes() != worst.hasDynamicTimes())
            .max(Comparator.comparingDouble(Crossing::cost))
            .map(crossing -> "; " + component(crossing) + " " + effect(crossing, "it"))
            .orElse("");
    double share = worst.wonBack().estimate();
    String learning =
        Double.isNaN(share)
            ? ""
            : ", of which learning (%s) wins back %s%%"
                .formatted(
                    Learners.described(worst.learner().orElseThrow()), Numbers.fixed(share, 0));
    return Sentences.capitalised(component(worst))
        + " "
        + effect(worst, single.size() > 1 ? "a static plan most," : "a static plan")
        + learning
        + other
        + ".";
  }

  private static String component(Crossing crossing) {
    if (crossing.hasDynamicRewards() && crossing.hasDynamicTimes()) {
      return "dynamic rewards and times (" + crossing.title() + ")";
    }
    return crossing.hasDynamicTimes()
        ? "dynamic times (" + crossing.nominal().timing().times() + ")"
        : "dynamic rewards (" + crossing.nominal().rewards() + ")";
  }

  private static String effect(Crossing crossing, String plan) {
    String share = Numbers.fixed(Math.abs(crossing.cost()), 1) + "%";
    return crossing.cost() < 0
        ? "add " + share + " to the static plan's reward"
        : "cost " + plan + " " + share + " of its reward";
  }

  private static Figure overview(List<Crossing> crossings) {
    BoxPlot boxes = new BoxPlot("", Crossing.AXIS).clustered().reference("", 0);
    List<Configuration> shown = new ArrayList<>();
    for (Crossing crossing : crossings) {

      boxes
          .of(crossing.cohort().instances())
          .box(crossing.title(), "static plan", crossing.above(crossing.nominal()));
      for (Configuration learner : crossing.learner().stream().toList()) {
        boxes.box(crossing.title(), "learning", crossing.above(learner));
        shown.addAll(List.of(crossing.nominal(), learner));
      }
    }
    List<String> instances =
        crossings.stream()
            .flatMap(crossing -> crossing.cohort().instances().stream())
            .distinct()
            .toList();
    Cohort all = crossings.get(0).cohort().with(shown).on(instances);
    String scope = all.scope().replaceFirst(", black box .*?(?= · )", "");
    return new Figure(
        "dynamics",
        scope,
        "What each crossing of rewards and times leaves of the static plan's reward, without and with learning. Higher is better. One value per instance, the mean of its seeds.",
        boxes);
  }

  private static Table table(List<Crossing> crossings) {
    Table table =
        new Table(
                "dynamics",
                "Mean change in expected reward, and the share of the static plan's loss that the learner wins back.")
            .text("Rewards")
            .text("Times")
            .number("Instances", 0)
            .group("Change from static conditions (%)")
            .number("Static plan", PLACES)
            .number("Best slack", PLACES)
            .number("Best slack of each", PLACES)
            .number("Learner", PLACES)
            .number("Oracle", PLACES)
            .group("Loss recovered (%)")
            .number("Share", 0)
            .text("95% CI");
    for (Crossing crossing : crossings) {

      table.row(
          crossing.nominal().rewards(),
          String.join(
              ", late=",
              crossing.hasDynamicTimes()
                  ? crossing.nominal().timing().options().values()
                  : List.of(Configuration.STATIC)),
          crossing.cohort().size(),
          -crossing.cost(),
          mean(crossing, crossing.bestSlack()),
          crossing.bestSlack().isPresent() ? Samples.mean(crossing.bestSlacks()) : Double.NaN,
          mean(crossing, crossing.learner()),
          mean(crossing, crossing.free().stream().filter(Learners::isOracle).findFirst()),
          crossing.wonBack().estimate(),
          Sentences.range(crossing.wonBack(), 0));
    }
    return table;
  }

  private static double mean(Crossing crossing, Optional<Configuration> configuration) {
    return configuration.map(crossing::change).orElse(Double.NaN);
  }
}
