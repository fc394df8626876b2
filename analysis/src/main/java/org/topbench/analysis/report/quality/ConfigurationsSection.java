package org.topbench.analysis.report.quality;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Section;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Cohorts;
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
    Map<String, Set<Configuration>> byRewards = new LinkedHashMap<>();
    for (Cohort cohort : Cohorts.of(results)) {
      byRewards
          .computeIfAbsent(cohort.blackBox(), rewards -> new LinkedHashSet<>())
          .addAll(cohort.configurations());
    }
    Chapter chapter = page.chapter("Every configuration");
    RepeatedSeeds.sentences(results, true).forEach(chapter::text);
    boolean open = byRewards.values().stream().mapToInt(Set::size).sum() <= MOST_SHOWN_OPEN;
    byRewards.forEach(
        (rewards, configurations) -> {
          String summary =
              Numbers.count(configurations.size(), "configuration") + " " + under(rewards);
          (open ? chapter : chapter.details(summary))
              .table(table(results, rewards, configurations));
        });
  }

  private static String under(String rewards) {
    return rewards.equals(Configuration.STATIC)
        ? "with static rewards"
        : "under the black box " + rewards;
  }

  private static Table table(Results results, String rewards, Set<Configuration> configurations) {
    Function<Configuration, Cohort> cohortOf = each -> Cohort.of(results, List.of(each));
    String reference =
        results
            .references()
            .kind(
                rewards,
                configurations.stream()
                    .flatMap(each -> cohortOf.apply(each).instances().stream())
                    .distinct()
                    .toList())
            .noun();
    Table table =
        new Table(
                "configurations" + (rewards.equals(Configuration.STATIC) ? "" : "-" + rewards),
                "Each configuration %s, over all the instances that it ran on, with 95%% intervals. The %s is counted as reached by the mean of the seeds, by the best seed, and by a single seed on average."
                    .formatted(under(rewards), reference))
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
    Labels labels = new Labels(configurations);
    Ranking.byMeanGap(configurations, each -> cohortOf.apply(each).meanGap(each)).parallelStream()
        .map(each -> row(cohortOf.apply(each), each, labels.of(each)))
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
