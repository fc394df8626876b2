package org.topbench.bench.throughput;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.topbench.analysis.records.Measurement;
import org.topbench.analysis.text.Sentences;
import org.topbench.bench.forks.Side;
import org.topbench.solver.model.InvalidInputException;

/**
 * The sides that every benchmark runs on, and when they are told apart.
 *
 * @param sides one alone, or several with the baseline first
 * @param threshold the change that does not matter, as a share
 * @param maxSeconds how long one heat may take over all its rounds
 */
public record Contest(List<Side> sides, double threshold, double maxSeconds) {
  public static final double USUAL_THRESHOLD = 0.05;

  boolean isPaired() {
    return sides.size() > 1;
  }

  /** Returns whether a side is another build, whose results are kept apart from this one's. */
  boolean isOtherBuild(Side side) {
    return betweenBuilds() && side.equals(sides.get(0));
  }

  private boolean betweenBuilds() {
    return isPaired() && sides.get(sides.size() - 1).name().equals(Side.OWN);
  }

  /** Returns the parameters that tell a side's results from the other sides' in one file. */
  Map<String, String> parameters(Side side) {
    return isPaired() && !betweenBuilds() ? Map.of(Measurement.SIDE, side.name()) : Map.of();
  }

  /** Refuses a benchmark that the baseline's build lacks, or whose settings it would ignore. */
  void requireBenchmarks(List<BenchmarkCase> jobs) throws IOException {
    if (!betweenBuilds()) {
      return;
    }
    Map<String, Set<String>> declared = sides.get(0).build().benchmarks();
    for (BenchmarkCase job : jobs) {
      Set<String> parameters = declared.get(job.suite().className());
      String settings = job.jmhParameters().getOrDefault(BenchmarkCase.SETTINGS, "");
      if (parameters == null
          || (!settings.isEmpty() && !parameters.contains(BenchmarkCase.SETTINGS))) {
        throw new InvalidInputException(
            sides.get(0).name()
                + (parameters == null
                    ? " has no suite " + job.suite().label() + "; choose others with --suite"
                    : " cannot measure "
                        + job.describe()
                        + " with "
                        + Sentences.list(SettingsText.read(settings).keySet())
                        + " set: its benchmark takes no such settings"));
      }
    }
  }
}
