package org.topbench.solver.run;

import java.util.Optional;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.rewards.History;
import org.topbench.solver.routes.Network;

/**
 * All that an algorithm is given.
 *
 * @param network the problem
 * @param settings the values of the algorithm's parameters
 * @param seed the source of all its randomness
 * @param workers its threads
 * @param clock its time, cancellation and progress
 * @param blackBox the black box, where rewards are dynamic
 * @param history past visits, for a learning algorithm to start from
 * @param times the black box of times, if any, and what being late costs
 */
public record Run(
    Network network,
    Settings settings,
    long seed,
    Workers workers,
    Clock clock,
    Optional<BlackBox> blackBox,
    Optional<History> history,
    TimeBox times) {
  /** Makes a run with static rewards and times. */
  public Run(Network network, Settings settings, long seed, Workers workers, Clock clock) {
    this(
        network,
        settings,
        seed,
        workers,
        clock,
        Optional.empty(),
        Optional.empty(),
        TimeBox.NOMINAL);
  }
}
