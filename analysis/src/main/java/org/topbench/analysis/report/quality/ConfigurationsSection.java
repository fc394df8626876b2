package org.topbench.analysis.report.quality;

import java.util.List;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Section;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Ranking;
import org.topbench.analysis.results.RepeatedSeeds;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Sample;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/** Every configuration's mean gap, and how often it reaches the reference. */
public final class ConfigurationsSection implements Section {
  private static final int MOST_SHOWN_OPEN = 12;

  @Override
  public void write(Results results, Page page) {
    List<Configuration> all =
        results.cohorts().stream()
            .flatMap(each -> each.configurations().stream())
            .distinct()
            .toList();
    Chapter chapter = page.chapter("Every configuration");
    RepeatedSeeds.sentences(results, true).forEach(chapter::text);
    for (Cohort cohort : results.byBlackBox(all)) {
      String under =
          cohort.dynamic() ? "under the black box " + cohort.blackBox() : "with static rewards";
      String summary = Numbers.count(cohort.configurations().size(), "configuration") + " " + under;
      (all.size() <= MOST_SHOWN_OPEN ? chapter : chapter.details(summary))
          .table(table(cohort, under));
    }
  }

  private static Table table(Cohort cohort, String under) {
    String reference = cohort.reference().noun();
    Table table =
        new Table(
                "configurations" + (cohort.dynamic() ? "-" + cohort.blackBox() : ""),
                "Each configuration %s, over all the instances that it ran on, with 95%% intervals. The %s is counted as reached by the mean of the seeds, by the best seed, and by a single seed on average."
                    .formatted(under, reference))
            .text("Configuration")
            .number("Instances")
            .number("Runs")
            .number("Failed")
            .interval("Gap (%)")
            .group("At the " + reference)
            .number("Mean of seeds")
            .number("Best seed")
            .number("Per seed", 1)
            .group("")
            .number("Time (s)", Numbers::significant);
    Labels labels = new Labels(cohort.configurations());
    Ranking.byMeanGap(cohort.configurations(), each -> cohort.alone(each).meanGap(each))
        .parallelStream()
        .map(each -> row(cohort.alone(each), each, labels.of(each)))
        .forEachOrdered(table::row);
    return table;
  }

  private static List<Object> row(Cohort cohort, Configuration own, String label) {
    Attainment reached = Attainment.of(cohort, own);
    return List.of(
        label,
        cohort.size(),
        cohort.allRuns(own).count(),
        cohort.allRuns(own).filter(Sample::failed).count(),
        cohort.gapInterval(own),
        reached.byMean(),
        reached.byBestSeed(),
        reached.perSeed(),
        Samples.mean(cohort.seconds(own)));
  }
}
