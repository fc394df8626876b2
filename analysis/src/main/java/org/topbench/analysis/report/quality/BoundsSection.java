package org.topbench.analysis.report.quality;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Section;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Reference;
import org.topbench.analysis.results.References;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.statistics.MeanInterval;
import org.topbench.analysis.statistics.Samples;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** How much can still be missing: gaps to the upper bounds beside those to the references. */
public final class BoundsSection implements Section {
  @Override
  public void write(Results results, Page page) {
    References references = results.references();
    List<String> bounded =
        results.instances().stream().filter(name -> references.bound(name).isPresent()).toList();
    Cohort all = results.cohort(results.configurations()).on(bounded);
    Cohort cohort = all.only(each -> !each.dynamic() && all.alone(each).size() > 0);
    if (cohort.configurations().isEmpty()) {
      return;
    }
    double[] open = cohort.perInstance(name -> openGap(references, name));
    List<String> beaten =
        bounded.stream().filter(name -> openGap(references, name) < -Attainment.TOLERANCE).toList();
    if (!beaten.isEmpty()) {
      page.warn(
          "A reward is above the upper bound on "
              + Sentences.list(beaten)
              + ", so one of the two is wrong, and no bound is shown.");
      return;
    }
    String finding =
        "The best plan found is proven optimal on %s of %s. On average it is at most %s%% below the optimum, and on any one at most %s%%."
            .formatted(
                proofs(open),
                Numbers.count(open.length, "instance"),
                Numbers.gap(Samples.mean(open)),
                Numbers.gap(StatUtils.max(open)));
    long known =
        bounded.stream()
            .filter(name -> openGap(references, name) > Attainment.TOLERANCE)
            .filter(name -> references.kind(Configuration.STATIC, name) == Reference.OPTIMUM)
            .count();
    String elsewhere =
        " That is by these bounds alone: on %s of the others, the optimum is known already.";
    page.chapter("Upper bounds")
        .finding(finding + (known == 0 ? "" : elsewhere.formatted(known)))
        .table(configurations(cohort, references))
        .details("Each instance's bound")
        .table(instances(references, bounded));
  }

  /** Returns the best plan's gap to the bound. */
  private static double openGap(References references, String instance) {
    return RunRecord.gapPercent(
        references.upperBound(instance), references.best(Configuration.STATIC, instance));
  }

  private static long proofs(double[] gaps) {
    return Arrays.stream(gaps).filter(gap -> Math.abs(gap) <= Attainment.TOLERANCE).count();
  }

  private static Table configurations(Cohort all, References references) {
    Labels labels = new Labels(all.configurations());
    Table table =
        new Table(
                "gap-to-bound",
                "The gap to the optimum is at most that to the upper bound. A proof is counted where the best seed meets the bound.")
            .text("Configuration")
            .number("Instances")
            .interval("Gap to the reference (%)")
            .interval("Gap to the bound (%)")
            .number("Proven optimal");
    for (Configuration own : all.configurations()) {
      Cohort cohort = all.alone(own);
      double[] bounds = cohort.perInstance(references::upperBound);
      double[] gaps = cohort.means(own, (name, run) -> run.gapTo(references.upperBound(name)));
      table.row(
          labels.of(own),
          cohort.size(),
          cohort.gapInterval(own),
          MeanInterval.ofGaps(gaps),
          proofs(Samples.paired(bounds, cohort.bestValues(own), RunRecord::gapPercent)));
    }
    return table;
  }

  private static Table instances(References references, List<String> bounded) {
    Table table =
        new Table(
                "bounds",
                "No plan collects more than the upper bound. The gap is the best plan's to it.")
            .text("Instance")
            .number("Reference")
            .number("Best plan")
            .number("Upper bound", Numbers::atMost)
            .number("Gap (%)", 2)
            .text("Relaxed rules");
    for (String name : bounded) {
      References.Bound bound = references.bound(name).orElseThrow();
      table.row(
          name,
          references.value(Configuration.STATIC, name),
          references.best(Configuration.STATIC, name),
          bound.value(),
          openGap(references, name),
          bound.relaxed());
    }
    return table;
  }
}
