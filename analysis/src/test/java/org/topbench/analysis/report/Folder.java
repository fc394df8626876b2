package org.topbench.analysis.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.topbench.analysis.charts.FigureStyle;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Constructions;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.records.Machine;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.RunsFile;
import org.topbench.analysis.records.Trace;
import org.topbench.analysis.results.Presentation;

/** Builds an experiment folder from made-up rewards. Every instance's best-known value is 100. */
public final class Folder {
  private final List<String> instances;
  private final List<RunRecord> runs = new ArrayList<>();
  private final Set<Configuration> configurations = new LinkedHashSet<>();
  private final List<Long> seeds;
  private OptionalDouble bestKnown = OptionalDouble.of(100);
  private boolean proven;
  private double baseReward = 90;
  private final Map<Configuration, Constructions> samples = new HashMap<>();
  private Machine machine = new Machine("cpu", 2, "os", "jvm");

  /** A reward by instance and seed, both from 0. NaN leaves the run out, and -1 fails it. */
  public interface Rewards {
    double of(int instance, int seed);
  }

  public Folder(int instances, int seeds) {
    this.instances = IntStream.range(0, instances).mapToObj(i -> "i" + i).toList();
    this.seeds = IntStream.range(0, seeds).mapToObj(seed -> (long) seed).toList();
  }

  public static Configuration at(String algorithm, long iterations) {
    return Configuration.of(algorithm)
        .withBudget(OptionalLong.of(iterations), OptionalDouble.empty());
  }

  public Folder withoutBestKnown() {
    bestKnown = OptionalDouble.empty();
    return this;
  }

  public Folder on(Machine other) {
    machine = other;
    return this;
  }

  /** Sets the base reward of the runs under a black box that are added next. */
  public Folder withBaseReward(double reward) {
    baseReward = reward;
    return this;
  }

  /** Makes the best-known values proven optima. */
  public Folder proven() {
    proven = true;
    return this;
  }

  /** Stores these single constructions with the runs of a configuration that is added next. */
  public Folder sampled(Configuration configuration, Constructions sample) {
    samples.put(configuration, sample);
    return this;
  }

  public Folder add(Configuration configuration, Rewards rewards) {
    configurations.add(configuration);
    for (int instance = 0; instance < instances.size(); instance++) {
      for (long seed : seeds) {
        double value = rewards.of(instance, (int) seed);
        if (!Double.isNaN(value)) {
          runs.add(run(instances.get(instance), configuration, seed, value));
        }
      }
    }
    return this;
  }

  private RunRecord run(String instance, Configuration configuration, long seed, double value) {
    boolean dynamic = configuration.dynamic();
    return new RunRecord(
        instance,
        configuration,
        seed,
        dynamic ? baseReward : Math.max(0, value),
        dynamic ? OptionalDouble.of(value) : OptionalDouble.empty(),
        bestKnown,
        1,
        0.5,
        21,
        value < 0 ? Optional.of("crashed <badly>") : Optional.empty(),
        Trace.EMPTY,
        Optional.ofNullable(samples.get(configuration))
            .map(Constructions::details)
            .orElse(Map.of()));
  }

  public Path write(Path folder) throws IOException {
    List<InstanceFacts> facts =
        instances.stream()
            .map(
                name ->
                    new InstanceFacts(name, 21, 2, 7.5, name, bestKnown, proven, Optional.empty()))
            .toList();
    Grid grid = new Grid(Grid.SWEEP, instances, List.copyOf(configurations), seeds);
    new Manifest(
            "sweep",
            "topbench sweep --seeds 2",
            "1",
            "2026-01-01T00:00:00Z",
            machine,
            facts,
            List.of(grid),
            Map.of())
        .write(folder);
    try (RunsFile file = RunsFile.append(folder)) {
      for (RunRecord run : runs) {
        file.add(run);
      }
    }
    return folder;
  }

  /** Reports on folders or files of JMH's JSON, with no option set. */
  public static Report report(List<Path> sources, Path out) throws IOException {
    return Report.write(sources, List.of(), out, Presentation.PLAIN, FigureStyle.SCREEN);
  }
}
