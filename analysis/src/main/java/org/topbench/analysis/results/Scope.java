package org.topbench.analysis.results;

import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** Says which runs a figure shows: their algorithms, instances, budgets and seeds. */
public final class Scope {
  private static final int MOST_NAMED = 3;

  private Scope() {}

  static String of(Cohort cohort) {
    Results results = cohort.results();
    List<Configuration> configurations = cohort.configurations();
    IntSummaryStatistics seeds =
        configurations.stream()
            .flatMap(each -> cohort.runs(each).stream())
            .mapToInt(List::size)
            .filter(count -> count > 0)
            .summaryStatistics();
    String overruns =
        results.overruns().inShort(configurations).stream()
            .map(" · "::concat)
            .limit(MOST_NAMED)
            .collect(Collectors.joining());
    String least = seeds.getMin() < seeds.getMax() ? seeds.getMin() + " to " : "";
    return of(
            configurations,
            instances(results, cohort.instances()),
            least + Numbers.count(seeds.getMax(), "seed"))
        + overruns
        + (cohort.reference() == Reference.MIXED
            ? " · " + results.references().tally(cohort.blackBox(), cohort.instances())
            : "")
        + results.presentation().source().map(" · best-known values from "::concat).orElse("");
  }

  /** Takes the instances and the seeds in words. */
  public static String of(
      Collection<Configuration> configurations, String instances, String seeds) {
    List<String> budgets =
        configurations.stream()
            .sorted(Labels.byBudget())
            .map(Labels::budget)
            .filter(each -> !each.isEmpty())
            .distinct()
            .toList();
    List<String> boxes =
        configurations.stream()
            .filter(Configuration::dynamic)
            .map(Configuration::blackBox)
            .distinct()
            .toList();
    return String.join(
        " · ",
        Sentences.list(configurations.stream().map(Configuration::label).distinct().toList())
            + (configurations.stream().allMatch(each -> each.has("preference", "accumulated"))
                ? ", accumulated preference"
                : "")
            + (boxes.isEmpty() ? "" : ", black box " + Sentences.list(boxes)),
        instances,
        budgets.isEmpty()
            ? "budget not stated"
            : Sentences.list(budgets).replaceAll(" iterations?(?=(,| and) [\\d,]+ iteration)", ""),
        seeds);
  }

  /** Returns words such as "15 instances of 21 to 33 nodes (p1.4.j … p3.3.k)". */
  public static String instances(Results results, List<String> names) {
    IntSummaryStatistics nodes =
        names.stream()
            .flatMap(name -> results.facts(name).stream())
            .mapToInt(InstanceFacts::nodes)
            .summaryStatistics();
    String least = nodes.getMin() < nodes.getMax() ? Numbers.natural(nodes.getMin()) + " to " : "";
    return Numbers.count(names.size(), "instance")
        + (nodes.getCount() == names.size() && !names.isEmpty()
            ? " of " + least + Numbers.natural(nodes.getMax()) + " nodes"
            : "")
        + " ("
        + (names.size() <= MOST_NAMED
            ? String.join(", ", names)
            : names.get(0) + " … " + names.get(names.size() - 1))
        + ")";
  }
}
