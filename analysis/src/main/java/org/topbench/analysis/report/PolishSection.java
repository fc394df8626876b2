package org.topbench.analysis.report;

import java.util.List;
import java.util.Set;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.text.Numbers;

/** What polish adds to the paper's heuristic, with static rewards and an equal budget. */
final class PolishSection implements Section {
  @Override
  public void write(Results results, Page page) {
    Cohort.of(results).stream()
        .filter(cohort -> cohort.purpose().equals(Grid.POLISH))
        .forEach(
            cohort ->
                cohort.configurations().stream()
                    .filter(
                        each ->
                            PaperRuns.isPolished(each)
                                && cohort.configurations().contains(PaperRuns.plain(each)))
                    .max(Labels.byBudget())
                    .ifPresent(
                        polished -> write(results, cohort, polished, page.chapter("Polish"))));
  }

  private static void write(
      Results results, Cohort cohort, Configuration polished, Chapter chapter) {
    Configuration plain = PaperRuns.plain(polished);
    List<String> instances = cohort.instances();
    chapter.finding(
        "With static rewards%s, %s --polish reaches the %s on %s of %s (mean gap %s%%), and plain %s on %s (mean gap %s%%)."
            .formatted(
                Labels.atBudget(polished),
                polished.label(),
                Reference.of(results, cohort).noun(),
                Attainment.of(results, polished, instances).byMean(),
                Numbers.count(instances.size(), "instance"),
                Numbers.gap(Samples.mean(results.gaps(polished, instances))),
                plain.label(),
                Attainment.of(results, plain, instances).byMean(),
                Numbers.gap(Samples.mean(results.gaps(plain, instances)))));
    Ranking ranking = new Ranking(results, cohort.only(Set.of(polished, plain)::contains));
    chapter.text(new Verdicts(results, ranking).versus(0, 1));
    chapter
        .details("Results on each instance")
        .table(new InstanceTable(results, ranking).full("instances-polish"));
  }
}
