package org.topbench.analysis.results;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/** Holds each configuration's runs against their budget, by the clock and not by their claims. */
public final class Overruns implements Consumer<RunRecord> {
  /** Finishing an iteration and handing over a plan may take this share of the limit more. */
  private static final double GRACE = 1.1;

  /** Seconds on top of that for the mean, and for one run, which a pause of the machine can hit. */
  private static final double MEAN_SLACK = 0.005;

  private static final double SINGLE_SLACK = 0.25;

  private final Map<Configuration, Usage> usages = new HashMap<>();

  /** What a configuration's finished runs took. */
  private static final class Usage {
    private final Configuration configuration;
    private final DoubleSummaryStatistics wall = new DoubleSummaryStatistics();
    private double claimed;
    private long late;
    private long mostIterations;

    private Usage(Configuration configuration) {
      this.configuration = configuration;
    }

    private double limit() {
      return configuration.seconds().orElse(Double.POSITIVE_INFINITY);
    }

    private double meanClaimed() {
      return claimed / wall.getCount();
    }

    private boolean overranTime() {
      return wall.getAverage() > GRACE * limit() + MEAN_SLACK
          || wall.getMax() > GRACE * limit() + SINGLE_SLACK;
    }

    private double excess() {
      return overranTime()
          ? wall.getAverage() / limit()
          : (double) mostIterations / configuration.iterations().orElse(Long.MAX_VALUE);
    }

    private boolean overran() {
      return overranTime() || mostIterations > configuration.iterations().orElse(Long.MAX_VALUE);
    }

    /** Returns words such as "took 0.6 s of 0.02 s". */
    private String inShort() {
      if (!overranTime()) {
        return "made up to "
            + Numbers.count(mostIterations, "iteration")
            + " of "
            + Numbers.natural((double) configuration.iterations().orElse(0));
      }
      boolean usually = wall.getAverage() > GRACE * limit();
      return "took %s%s s of %s s"
          .formatted(
              usually ? "" : "up to ",
              Numbers.significant(usually ? wall.getAverage() : wall.getMax()),
              Numbers.natural(limit()));
    }

    /** Takes the usage of all the algorithm's configurations with this limit. */
    private String sentence(List<Usage> alike) {
      if (!overranTime()) {
        return configuration.label()
            + " overran its budget: by its own count it "
            + inShort()
            + ".";
      }
      return "%s overran its time limit of %s s in %s of %s: %s took %s s on average, %s times the limit, and at most %s s.%s"
          .formatted(
              configuration.label(),
              Numbers.natural(limit()),
              Numbers.natural(alike.stream().mapToDouble(each -> each.late).sum()),
              Numbers.count(alike.stream().mapToLong(each -> each.wall.getCount()).sum(), "run"),
              alike.size() == 1 ? "it" : "its slowest configuration",
              Numbers.significant(wall.getAverage()),
              Numbers.significant(excess()),
              Numbers.significant(wall.getMax()),
              wall.getAverage() > meanClaimed() + MEAN_SLACK
                  ? " It claims " + Numbers.significant(meanClaimed()) + " s of that for solving."
                  : "");
    }
  }

  @Override
  public void accept(RunRecord run) {
    if (!run.failed()) {
      Usage usage = usages.computeIfAbsent(run.configuration(), Usage::new);
      double wall = run.wallSeconds().orElse(run.seconds());
      usage.wall.accept(wall);
      usage.claimed += run.seconds();
      usage.late += wall > GRACE * usage.limit() + MEAN_SLACK ? 1 : 0;
      usage.mostIterations = Math.max(usage.mostIterations, run.iterations());
    }
  }

  /** Returns words such as "lns took 0.6 s of 0.02 s" for each of these that overran. */
  public List<String> inShort(List<Configuration> configurations) {
    return configurations.stream()
        .flatMap(each -> Stream.ofNullable(usages.get(each)))
        .filter(Usage::overran)
        .map(usage -> usage.configuration.label() + " " + usage.inShort())
        .toList();
  }

  public Table table(Labels labels) {
    Table table =
        new Table(
                "overruns",
                "The configurations that took longer than their limit. Wall time includes a program's start-up.")
            .text("Configuration")
            .number("Runs")
            .number("Late")
            .group("Time (s)")
            .number("Limit", Numbers::natural)
            .number("Claimed", Numbers::significant)
            .number("Wall", Numbers::significant)
            .number("Longest", Numbers::significant);
    for (Usage usage : all()) {
      table.row(
          labels.of(usage.configuration),
          usage.wall.getCount(),
          usage.late,
          usage.limit(),
          usage.meanClaimed(),
          usage.wall.getAverage(),
          usage.wall.getMax());
    }
    return table;
  }

  /** Returns the configurations that overran, the worst first. */
  private List<Usage> all() {
    return usages.values().stream()
        .filter(Usage::overran)
        .sorted(
            Comparator.comparingDouble((Usage each) -> -each.excess())
                .thenComparing(each -> each.configuration.toString()))
        .toList();
  }

  /** Returns a sentence for each algorithm that overran, about its worst configuration. */
  public List<String> warnings() {
    Set<String> named = new HashSet<>();
    return all().stream()
        .filter(each -> named.add(each.configuration.label()))
        .map(each -> each.sentence(alike(each)))
        .toList();
  }

  private List<Usage> alike(Usage usage) {
    return usages.values().stream()
        .filter(
            other ->
                other.configuration.label().equals(usage.configuration.label())
                    && other.limit() == usage.limit())
        .toList();
  }
}
