package org.topbench.analysis.records;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One row of {@code runs.csv}.
 *
 * @param instance the instance's name
 * @param configuration what was run, with its budget
 * @param seed the run's seed
 * @param reward the plan's sum of base rewards; 0 for a failed run, which has no plan
 * @param expectedReward the plan's exact mean reward under the black box, where there is one
 * @param bks the instance's static best-known value
 * @param iterations the iterations done
 * @param seconds the time of solving, as an external solver claims it
 * @param nodes the instance's size, or 0 where it is not known
 * @param failure the cause, command and error output of a run that gave no feasible plan
 * @param trace how the reward rose
 * @param details further facts that the algorithm tells of the run
 * @param wallSeconds the time that topbench measured, start-up included, whatever a program claims
 * @param planHash equal for equal routes; 0 where it is not known
 * @param routes the plan
 */
public record RunRecord(
    String instance,
    Configuration configuration,
    long seed,
    double reward,
    OptionalDouble expectedReward,
    OptionalDouble bks,
    long iterations,
    double seconds,
    int nodes,
    Optional<String> failure,
    Trace trace,
    Map<String, String> details,
    OptionalDouble wallSeconds,
    int planHash,
    StoredRoutes routes) {

  /** Copies the details. */
  public RunRecord {
    details = Map.copyOf(details);
  }

  /** Makes a run that topbench did not watch itself. */
  public RunRecord(
      String instance,
      Configuration configuration,
      long seed,
      double reward,
      OptionalDouble expectedReward,
      OptionalDouble bks,
      long iterations,
      double seconds,
      int nodes,
      Optional<String> failure,
      Trace trace,
      Map<String, String> details) {
    this(
        instance,
        configuration,
        seed,
        reward,
        expectedReward,
        bks,
        iterations,
        seconds,
        nodes,
        failure,
        trace,
        details,
        OptionalDouble.empty(),
        0,
        StoredRoutes.ABSENT);
  }

  /** Returns this run as it is held in memory, where a million may be: without its routes. */
  public RunRecord withoutRoutes() {
    return shownAs(configuration, bks);
  }

  /** Returns it without its routes, under a labelled configuration and another best-known value. */
  public RunRecord shownAs(Configuration labelled, OptionalDouble reference) {
    return new RunRecord(
        instance,
        labelled,
        seed,
        reward,
        expectedReward,
        reference,
        iterations,
        seconds,
        nodes,
        failure,
        trace,
        details,
        wallSeconds,
        planHash,
        StoredRoutes.ABSENT);
  }

  /** Returns the percentage by which a reward falls short of a reference; 0 if that is 0. */
  public static double gapPercent(double reference, double reward) {
    return reference == 0 ? 0 : 100 * (reference - reward) / reference;
  }

  /** Returns the gap of the base reward to the best-known value, where there are both. */
  public OptionalDouble gapPercent() {
    return bks.isPresent() && !failed()
        ? OptionalDouble.of(gapPercent(bks.getAsDouble(), reward))
        : OptionalDouble.empty();
  }

  public RunKey key() {
    return new RunKey(instance, configuration, seed);
  }

  public boolean failed() {
    return failure.isPresent();
  }

  /** Returns what the plan is worth: its expected reward under a black box, or else its reward. */
  public double value() {
    return expectedReward.orElse(reward);
  }
}
