package org.topbench.bench.throughput;

import java.util.Locale;
import org.topbench.solver.model.InvalidInputException;

/**
 * How long JMH measures each benchmark.
 *
 * @param forks the fresh JVMs of one side alone, each in a round of its own
 * @param warmUpMillis the time of each fork that is thrown away
 * @param measuredMillis the time of each fork that counts
 * @param turnMillis the length of an iteration
 * @param maxSeconds how long a heat may take: to tell two sides apart, or in a study
 */
public record Profile(
    int forks, long warmUpMillis, long measuredMillis, long turnMillis, double maxSeconds) {
  private static final Profile QUICK = new Profile(5, 300, 300, 10, 45);
  private static final Profile THOROUGH = new Profile(10, 1000, 1000, 10, 180);

  /** For a study, which has many instances and little time. */
  static final Profile BRIEF = new Profile(3, 100, 60, 10, 10);

  /** A whole search has much more code to compile than a construction. */
  private static final int SEARCH_WARM_UP = 3;

  /** Returns the profile called quick or thorough, and refuses any other name. */
  public static Profile named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "quick" -> QUICK;
      case "thorough" -> THOROUGH;
      default ->
          throw new InvalidInputException("the profile is quick or thorough, not '" + name + "'");
    };
  }

  long warmUpMillis(Suite suite) {
    return warmUpMillis
        * (suite.variantsAreAlgorithms() || suite == Suite.THREADS ? SEARCH_WARM_UP : 1);
  }
}
