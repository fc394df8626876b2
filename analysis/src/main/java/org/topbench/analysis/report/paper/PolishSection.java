package org.topbench.analysis.report.paper;

import java.util.Set;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Section;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.report.quality.InstanceTable;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Ranking;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.text.Numbers;

/** What polish adds to the paper's heuristic, with static rewards and an equal budget. */
public final class PolishSection implements Section {
  @Override
  public void write(Results results, Page page) {
    for (Cohort cohort : results.cohorts()) {
      cohort.configurations().stream()
          .filter(each -> cohort.purpose().equals(Grid.POLISH) && PaperRuns.isPolished(each))
          .filter(each -> cohort.configurations().contains(PaperRuns.plain(each)))
          .max(Labels.byBudget())
          .ifPresent(
              polished -> write(cohort, polished, page.chapter("Polish").about("-polish", "")));
    }
  }

  private static void write(Cohort cohort, Configuration polished, Chapter chapter) {
    Configuration plain = PaperRuns.plain(polished);
    chapter.finding(
        "With static rewards%s, %s --polish reaches the %s on %s of %s (mean gap %s%%), and plain %s on %s (mean gap %s%%)."
            .formatted(
                Labels.atBudget(polished),
                polished.label(),
                cohort.reference().noun(),
                Attainment.of(cohort, polished).byMean(),
                Numbers.count(cohort.instances().size(), "instance"),
                Numbers.gap(cohort.meanGap(polished)),
                plain.label(),
                Attainment.of(cohort, plain).byMean(),
                Numbers.gap(cohort.meanGap(plain))));
    Ranking ranking = new Ranking(cohort.only(Set.of(polished, plain)::contains));
    chapter.text(ranking.versus(polished, plain, ranking::label));
    new InstanceTable(ranking).write(chapter.details("Results on each instance"));
  }
}
