package org.topbench.bench.throughput;

import java.util.Locale;
import org.topbench.solver.model.InvalidInputException;

/**
 * How long JMH measures each benchmark.
 *
 * @param forks the fresh JVMs
 * @param warmups the iterations of each fork that are thrown away
 * @param measurements the iterations of each fork that count
 * @param millis the length of an iteration
 */
public record Profile(int forks, int warmups, int measurements, long millis) {
  private static final Profile QUICK = new Profile(1, 5, 5, 200);
  private static final Profile THOROUGH = new Profile(3, 4, 6, 500);

  private static final long FORK_START_MILLIS = 450;
  private static final long LEAST_MILLIS = 35;

  // In the same time, ten short iterations give about half the 99.9% interval of five long ones.
  private static final int FITTED_ITERATIONS = 10;

  /** Returns the profile called quick or thorough, and refuses any other name. */
  public static Profile named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "quick" -> QUICK;
      case "thorough" -> THOROUGH;
      default ->
          throw new InvalidInputException("the profile is quick or thorough, not '" + name + "'");
    };
  }

  /** Returns a profile of one fork, as short as need be for some benchmarks to fit in a time. */
  static Profile fitting(int benchmarks, long totalMillis) {
    long each = totalMillis / Math.max(1, benchmarks) - FORK_START_MILLIS;
    long millis = Math.max(LEAST_MILLIS, each / (2 * FITTED_ITERATIONS));
    return new Profile(1, FITTED_ITERATIONS, FITTED_ITERATIONS, Math.min(QUICK.millis, millis));
  }
}
