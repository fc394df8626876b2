package org.topbench.analysis.report.methods;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Section;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Coverage;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.RunKey;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.report.learning.Learners;
import org.topbench.analysis.results.Attainment;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Grouping;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Reference;
import org.topbench.analysis.results.References;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/**
 * What limits the findings: failed, missing and unfair runs, unusual references, unlike machines.
 */
public final class CaveatsSection implements Section {
  private static final int LONGEST_CAUSE = 160;
  private static final int FAILURES_IN_FULL = 3;

  @Override
  public void write(Results results, Page page) {
    Chapter chapter = page.chapter("Failed and missing runs");
    results.imports().forEach(imported -> imported.warnings().forEach(page::warn));
    if (results.failures() > 0) {
      failures(results, page, chapter);
    }
    if (results.coverage().missing() > 0) {
      missing(results, page, chapter);
    }
    results.unfairness().forEach(page::warn);
    page.chapter("Overrun time limits")
        .table(results.overruns().table(new Labels(results.configurations())));
    references(results, page);
    List<String> rest =
        results.presentation().grouping().map(by -> by.ungrouped(results)).orElse(List.of());
    if (!rest.isEmpty()) {
      page.warn(
          "No group is known for %s, so they stand under '%s'."
              .formatted(Sentences.list(rest), Grouping.OTHER));
    }
    long machines = results.manifests().values().stream().map(Manifest::machine).distinct().count();
    if (machines > 1) {
      page.warn(
          "The runs come from "
              + machines
              + " different machines or JVMs, so their times, and their results under a time limit, may not be comparable.");
    }
  }

  private static void failures(Results results, Page page, Chapter chapter) {
    List<String> failed = new ArrayList<>();
    results.failuresByAlgorithm().forEach((label, count) -> failed.add(count + " of " + label));
    page.warn(
        "%s of %s failed (%s). Each counts as a reward of 0, which is a gap of 100%%."
            .formatted(
                Numbers.natural((double) results.failures()),
                Numbers.count(results.runs(), "run"),
                Sentences.list(failed)));
    Table table =
        keyed("failed-runs", "Failed runs", results.firstFailures().size(), results.failures())
            .text("Cause");
    for (RunRecord run : results.firstFailures()) {
      String cause = run.failure().orElse("").lines().findFirst().orElse("");
      table.row(
          run.instance(),
          run.configuration().described(),
          run.seed(),
          cause.substring(0, Math.min(cause.length(), LONGEST_CAUSE)));
    }
    Chapter details = chapter.details(Numbers.count(results.failures(), "failed run")).table(table);
    details.text("runs.csv holds each failure's command and error output. The first are:");
    results.firstFailures().stream()
        .limit(FAILURES_IN_FULL)
        .forEach(run -> details.code(run.key() + "\n" + run.failure().orElse("")));
  }

  private static void missing(Results results, Page page, Chapter chapter) {
    Coverage coverage = results.coverage();
    page.warn(
        "%s of the plan %s missing, the first being %s. Repeating the experiment's command runs what is missing."
            .formatted(
                Numbers.count(coverage.missing(), "run"),
                coverage.missing() == 1 ? "is" : "are",
                coverage.firstMissing().get(0)));
    Table table =
        keyed("missing-runs", "Missing runs", coverage.firstMissing().size(), coverage.missing());
    for (RunKey key : coverage.firstMissing()) {
      table.row(
          key.instance(),
          results.selection().labelled(key.configuration()).described(),
          key.seed());
    }
    chapter.details(Numbers.count(coverage.missing(), "missing run")).table(table);
  }

  private static Table keyed(String name, String title, int listed, long all) {
    String caption =
        listed < all ? title + ": the first " + Numbers.natural(listed) + "." : title + ".";
    return new Table(name, caption)
        .text("Instance")
        .text("Configuration")
        .number("Seed", Numbers::plain);
  }

  private static void references(Results results, Page page) {
    References references = results.references();
    Set<String> unknown = new LinkedHashSet<>();
    List<String> beaten = new ArrayList<>();
    for (String instance : results.instances()) {
      double best = references.best(Configuration.STATIC, instance);
      OptionalDouble known = references.bestKnown(instance);
      if (references.kind(Configuration.STATIC, instance) == Reference.BEST_RUN
          && !Double.isNaN(best)) {
        unknown.add(instance);
      } else if (known.isPresent() && best > known.getAsDouble() * (1 + Attainment.TOLERANCE)) {
        beaten.add(
            "%s (%s against %s)"
                .formatted(instance, Numbers.natural(best), Numbers.natural(known.getAsDouble())));
      }
    }
    for (Cohort cohort : results.cohorts()) {
      // The oracle is what a reference solution under a black box would come from.
      if (cohort.dynamic() && cohort.configurations().stream().noneMatch(Learners::isOracle)) {
        for (String name : cohort.instances()) {
          if (references.kind(cohort.blackBox(), name) == Reference.BEST_RUN) {
            unknown.add(unknown.contains(name) ? name : name + " under " + cohort.blackBox());
          }
        }
      }
    }
    if (!unknown.isEmpty()) {
      page.warn(
          "There is no best-known value for %s. Gaps there stand against this experiment's best run, and may be far too small.%s"
              .formatted(
                  Sentences.list(unknown),
                  results.manifests().isEmpty()
                      ? ""
                      : " 'topbench references DIR' adds reference solutions to its folder."));
    }
    if (!beaten.isEmpty()) {
      page.warn(
          "A run is above the best-known value on "
              + Sentences.list(beaten)
              + ", which gives a negative gap.");
    }
  }
}
