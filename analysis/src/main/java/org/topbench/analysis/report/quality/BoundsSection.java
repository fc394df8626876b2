package org.topbench.analysis.report.quality;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Section;
import org.topbench.analysis.records.Configuration;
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
    List<Cohort> cohorts =
        results.configurations().stream()
            .filter(each -> !each.dynamic())
            .map(
                each ->
                    Cohort.of(results, List.of(each)).on(results.shared(List.of(each), bounded)))
            .filter(each -> each.size() > 0)
            .toList();
    if (cohorts.isEmpty()) {
      return;
    }
    double[] open =
        bounded.stream()
            .mapToDouble(
                name -> references.gapToBound(name, references.best(Configuration.STATIC, name)))
            .toArray();
    List<String> beaten =
        IntStream.range(0, open.length)
            .filter(at -> open[at] < -Attainment.TOLERANCE)
            .mapToObj(bounded::get)
            .toList();
    if (!beaten.isEmpty()) {
      page.warn(
          "A reward is above the upper bound on "
              + Sentences.list(beaten)
              + ", so one of the two is wrong.");
    }
    String finding =
        "The best plan found is proven optimal on %s of %s. On average it is at most %s%% below the optimum, and on any one at most %s%%."
            .formatted(
                proofs(open),
                Numbers.count(open.length, "instance"),
                Numbers.gap(Samples.mean(open)),
                Numbers.gap(StatUtils.max(open)));
    long known =
        IntStream.range(0, open.length)
            .filter(at -> open[at] > Attainment.TOLERANCE)
            .filter(
                at -> references.kind(Configuration.STATIC, bounded.get(at)) == Reference.OPTIMUM)
            .count();
    String elsewhere =
        known == 0
            ? ""
            : " That is by these bounds alone: on "
                + known
                + " of the others, the optimum is known already.";
    page.chapter("Upper bounds")
        .finding(finding + elsewhere)
        .table(configurations(results, cohorts))
        .details("Each instance's bound")
        .table(instances(references, bounded, open));
  }

  private static long proofs(double[] gaps) {
    return Arrays.stream(gaps).filter(gap -> Math.abs(gap) <= Attainment.TOLERANCE).count();
  }

  private static Table configurations(Results results, List<Cohort> cohorts) {
    Labels labels = new Labels(cohorts.stream().map(each -> each.configurations().get(0)).toList());
    References references = results.references();
    Table table =
        new Table(
                "gap-to-bound",
                "The gap to the optimum is at most that to the upper bound. A proof is counted where the best seed meets the bound.")
            .text("Configuration")
            .number("Instances")
            .interval("Gap to the reference (%)")
            .interval("Gap to the bound (%)")
            .group("")
            .number("Proven optimal");
    for (Cohort cohort : cohorts) {
      Configuration own = cohort.configurations().get(0);
      double[] values = cohort.bestValues(own);
      double[] best =
          IntStream.range(0, values.length)
              .mapToDouble(at -> references.gapToBound(cohort.instances().get(at), values[at]))
              .toArray();
      table.row(
          labels.of(own),
          cohort.size(),
          cohort.gapInterval(own),
          MeanInterval.ofGaps(
              cohort.means(
                  own,
                  (name, run) ->
                      run.failed()
                          ? References.FAILURE_GAP
                          : references.gapToBound(name, run.value()))),
          proofs(best));
    }
    return table;
  }

  private static Table instances(References references, List<String> bounded, double[] open) {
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
    for (int at = 0; at < open.length; at++) {
      String name = bounded.get(at);
      References.Bound bound = references.bound(name).orElseThrow();
      table.row(
          name,
          references.value(Configuration.STATIC, name),
          references.best(Configuration.STATIC, name),
          bound.value(),
          open[at],
          bound.relaxed());
    }
    return table;
  }
}
