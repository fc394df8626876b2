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
    List<CrossingView> views =
        Crossing.find(results).stream()
            .map(crossing -> CrossingView.of(results, crossing))
            .filter(view -> !view.instances().isEmpty())
            .sorted(Comparator.comparing(view -> view.crossing().hasDynamicRewards()))
            .limit(MOST_CROSSINGS)
            .toList();
    if (views.isEmpty()) {
      return;
    }
    Chapter chapter = page.chapter("Dynamic rewards and times");
    chapter
        .figures(overview(views))
        .answer(Question.DYNAMICS, "What costs a static plan most?", answer(views));
    chapter
        .text(
            "The static plan takes rewards and times as the instance gives them. All figures are in percent of what it collects when they are so. Slacks are chosen on these same runs, which favours them. Under dynamic times, expected rewards are simulated.")
        .table(table(views));
    views.forEach(view -> view.againstSlack().forEach(chapter::finding));
    views.forEach(view -> view.frontier(chapter));
    views.forEach(view -> chapter.figures(view.figure3()));
  }

  private static String answer(List<CrossingView> views) {
    List<CrossingView> single =
        views.stream()
            .filter(
                view -> view.crossing().hasDynamicRewards() != view.crossing().hasDynamicTimes())
            .toList();
    CrossingView worst =
        (single.isEmpty() ? views : single)
            .stream().max(Comparator.comparingDouble(CrossingView::cost)).orElseThrow();
    String other =
        single.stream()
            .filter(view -> view.crossing().hasDynamicTimes() != worst.crossing().hasDynamicTimes())
            .max(Comparator.comparingDouble(CrossingView::cost))
            .map(view -> "; " + component(view.crossing()) + " " + effect(view, "it"))
            .orElse("");
    double share = worst.wonBack().estimate();
    String learning =
        Double.isNaN(share)
            ? ""
            : ", of which learning (%s) wins back %s%%"
                .formatted(
                    Learners.described(worst.crossing().learner().orElseThrow()),
                    Numbers.fixed(share, 0));
    return Sentences.capitalised(component(worst.crossing()))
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

  private static String effect(CrossingView view, String plan) {
    String share = Numbers.fixed(Math.abs(view.cost()), 1) + "%";
    return view.cost() < 0
        ? "add " + share + " to the static plan's reward"
        : "cost " + plan + " " + share + " of its reward";
  }

  private static Figure overview(List<CrossingView> views) {
    BoxPlot boxes = new BoxPlot("", CrossingView.AXIS).clustered().reference("", 0);
    List<Configuration> shown = new ArrayList<>();
    for (CrossingView view : views) {
      Crossing crossing = view.crossing();
      boxes
          .of(view.instances())
          .box(crossing.title(), "static plan", view.above(crossing.nominal()));
      for (Configuration learner : crossing.learner().stream().toList()) {
        boxes.box(crossing.title(), "learning", view.above(learner));
        shown.addAll(List.of(crossing.nominal(), learner));
      }
    }
    List<String> instances =
        views.stream().flatMap(view -> view.instances().stream()).distinct().toList();
    Cohort all = views.get(0).cohort().with(shown).on(instances);
    String scope = all.scope().replaceFirst(", black box .*?(?= · )", "");
    return new Figure(
        "dynamics",
        scope,
        "What each crossing of rewards and times leaves of the static plan's reward, without and with learning. Higher is better. One value per instance, the mean of its seeds.",
        boxes);
  }

  private static Table table(List<CrossingView> views) {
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
    for (CrossingView view : views) {
      Crossing crossing = view.crossing();
      table.row(
          crossing.nominal().rewards(),
          String.join(
              ", late=",
              crossing.hasDynamicTimes()
                  ? crossing.nominal().timing().options().values()
                  : List.of(Configuration.STATIC)),
          view.instances().size(),
          -view.cost(),
          mean(view, view.bestSlack()),
          view.bestSlack().isPresent() ? Samples.mean(view.bestSlacks()) : Double.NaN,
          mean(view, crossing.learner()),
          mean(view, crossing.free().stream().filter(Learners::isOracle).findFirst()),
          view.wonBack().estimate(),
          Sentences.range(view.wonBack(), 0));
    }
    return table;
  }

  private static double mean(CrossingView view, Optional<Configuration> configuration) {
    return configuration.map(view::change).orElse(Double.NaN);
  }
}
