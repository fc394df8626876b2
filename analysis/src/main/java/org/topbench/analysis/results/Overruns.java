package org.topbench.analysis.results;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.RunRecord;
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
  public static final class Usage {
    private final Configuration configuration;
    private final DoubleSummaryStatistics wall = new DoubleSummaryStatistics();
    private double claimed;
    private long late;
    private long mostIterations;

    private Usage(Configuration configuration) {
      this.configuration = configuration;
    }

    public Configuration configuration() {
      return configuration;
    }

    public double limit() {
      return configuration.seconds().orElse(Double.POSITIVE_INFINITY);
    }

    /** Returns the measured times. */
    public DoubleSummaryStatistics wall() {
      return wall;
    }

    public double meanClaimed() {
      return claimed / wall.getCount();
    }

    /** Returns how many runs went past the time limit. */
    public long late() {
      return late;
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
    public String inShort() {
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
              Numbers.natural(alike.stream().mapToDouble(Usage::late).sum()),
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

  /** Returns what a configuration took, if that was more than its budget. */
  public Optional<Usage> of(Configuration configuration) {
    return Optional.ofNullable(usages.get(configuration)).filter(Usage::overran);
  }

  /** Returns the configurations that overran, the worst first. */
  public List<Usage> all() {
    return usages.values().stream()
        .filter(Usage::overran)
        .sorted(
            Comparator.comparingDouble((Usage each) -> -each.excess())
                .thenComparing(each -> each.configuration().toString()))
        .toList();
  }

  /** Returns a sentence for each algorithm that overran, about its worst configuration. */
  public List<String> warnings() {
    Set<String> named = new HashSet<>();
    return all().stream()
        .filter(each -> named.add(each.configuration().label()))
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
