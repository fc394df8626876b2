package org.topbench.analysis.report.boxplots;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.topbench.analysis.charts.BoxGrid;
import org.topbench.analysis.charts.BoxPlot;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Figure;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.text.Sentences;

/**
 * A box of gaps for each configuration of a cohort.
 *
 * @param title what the configurations differ in, such as "beta"; empty if their labels say it
 */
public record GapBoxes(Cohort cohort, String title, Function<Configuration, String> label) {
  public static final String KEY =
      " Boxes span the quartiles, whiskers end at the last value within 1.5 box lengths, and diamonds mark the means.";

  private static final int MOST_PAGES = 7;

  /** Starts a plot of values that the cohort's sample gives. */
  public static BoxPlot plot(Cohort cohort, String title, String axis) {
    BoxPlot plot = new BoxPlot(title, axis);
    return cohort.seeds() > 0
        ? plot.ofRuns(cohort.instances().get(0), cohort.seeds()).withDots()
        : plot.of(cohort.instances());
  }

  /** Says in a caption what those values are. */
  public static String unit(Cohort cohort) {
    String values =
        cohort.seeds() > 0
            ? " One value per run ("
            : " One value per instance, the mean of its seeds (";
    return values + cohort.counted() + ").";
  }

  public Figure figure(String name, String caption) {
    BoxPlot plot = plot(cohort, title, cohort.reference().axis());
    boolean coloured =
        cohort.algorithms() > 1 && cohort.algorithms() < cohort.configurations().size();
    cohort
        .configurations()
        .forEach(
            each -> plot.box(label.apply(each), coloured ? each.label() : "", cohort.gaps(each)));
    return new Figure(name, cohort.scope(), caption + unit(cohort) + KEY, plot);
  }

  /** Draws the differences from one of them, which has this name in a sentence. */
  public Figure paired(String name, Configuration best, String called) {
    BoxPlot plot =
        plot(cohort, title, "Difference from " + called + " (" + Sentences.POINTS + ")")
            .withDots()
            .reference("", 0);
    cohort
        .configurations()
        .forEach(
            each ->
                plot.box(
                    label.apply(each),
                    PairedComparison.differences(cohort.gaps(each), cohort.gaps(best))));
    return new Figure(
        name,
        cohort.scope(),
        "The same runs, paired: the difference from the gap with %s on the same %s. Above 0 is worse."
            .formatted(called, cohort.unit()),
        plot);
  }

  /**
   * Adds boxes over the runs on each instance, if there are several of both. Where the instances
   * are too few to test, they are the chapter's last figure, and so lead.
   */
  public void overRuns(Chapter chapter, String name, String caption) {
    List<String> all = cohort.instances();
    if (all.size() == 1
        || cohort.configurations().stream()
            .allMatch(each -> cohort.allRuns(each).count() == all.size())) {
      return;
    }
    Chapter part =
        all.size() < PairedComparison.MINIMUM_INSTANCES
            ? chapter
            : chapter.aside("The runs on each instance");
    int pages = (all.size() - 1) / BoxGrid.MOST_PANELS + 1;
    for (int page = 0; page < Math.min(pages, MOST_PAGES); page++) {
      Cohort shown =
          cohort.on(all.subList(page * all.size() / pages, (page + 1) * all.size() / pages));
      Map<String, BoxPlot> panels = new LinkedHashMap<>();
      shown.instances().forEach(instance -> panels.put(instance, panel(instance)));
      part.figure(
          name,
          shown.scope(),
          caption + " One value per run. Each instance has its own scale." + KEY,
          new BoxGrid(title, shown.reference().axis(), panels));
    }
    if (pages > MOST_PAGES) {
      part.text(
          "These are the first %s pages of %s. --show-instances chooses others."
              .formatted(MOST_PAGES, pages));
    }
  }

  private BoxPlot panel(String instance) {
    Cohort one = cohort.on(List.of(instance));
    BoxPlot plot = new BoxPlot(title, "");
    for (Configuration each : cohort.configurations()) {
      double[] gaps = one.with(List.of(each)).overSeeds().gaps(each);
      plot.ofRuns(instance, gaps.length);
      if (title.isEmpty()) {
        plot.clustered().box("", label.apply(each), gaps);
      } else {
        plot.box(label.apply(each), gaps);
      }
    }
    return plot;
  }
}
