package org.topbench.analysis.report;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.RepeatedSeeds;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.results.Sample;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.statistics.MeanInterval;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/** Every configuration's mean gap, and how often it reaches the reference. */
final class ConfigurationsSection implements Section {
  private static final int MOST_SHOWN_OPEN = 12;

  @Override
  public void write(Results results, Page page) {
    Map<String, Set<Configuration>> byRewards = new LinkedHashMap<>();
    for (Cohort cohort : Cohort.of(results)) {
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
    String reference = Reference.of(results, rewards, results.instances()).noun();
    Table table =
        new Table(
                "configurations" + (rewards.equals(Configuration.STATIC) ? "" : "-" + rewards),
                "Each configuration "
                    + under(rewards)
                    + ", over all the instances that it ran on, with 95% intervals. The "
                    + reference
                    + " is counted as reached by the mean of the seeds, by the best seed, and by a single seed on average.")
            .text("Configuration")
            .number("Instances")
            .number("Runs")
            .number("Failed")
            .group("Gap (%)")
            .number("Mean", 3)
            .number("CI low", 3)
            .number("CI high", 3)
            .group("At the " + reference)
            .number("By mean")
            .number("By best")
            .number("Per seed", 1)
            .group("")
            .number("Time (s)", Numbers::significant);
    Labels labels = new Labels(configurations);
    Ranking.byMeanGap(results, configurations, results.instances()).parallelStream()
        .map(configuration -> row(results, configuration, labels.of(configuration)))
        .forEachOrdered(table::row);
    return table;
  }

  private static Object[] row(Results results, Configuration configuration, String label) {
    List<String> instances = results.shared(List.of(configuration), results.instances());
    List<Sample> runs =
        results.samples(configuration, instances).stream().flatMap(List::stream).toList();
    Interval gap = MeanInterval.of(results.gaps(configuration, instances));
    Attainment reached = Attainment.of(results, configuration, instances);
    return new Object[] {
      label,
      instances.size(),
      runs.size(),
      runs.stream().filter(Sample::failed).count(),
      gap.estimate(),
      gap.low(),
      gap.high(),
      reached.byMean(),
      reached.byBestSeed(),
      reached.perSeed(),
      Samples.mean(results.means(configuration, instances, Sample::seconds))
    };
  }
}
