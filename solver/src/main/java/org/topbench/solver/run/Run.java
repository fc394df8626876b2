package org.topbench.solver.run;

import java.util.Optional;
import org.topbench.solver.network.Network;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.rewards.RewardModel;

/**
 * All that an algorithm is given.
 *
 * @param network the problem
 * @param settings the values of the algorithm's parameters
 * @param seed the source of all its randomness
 * @param workers its threads
 * @param clock its time, cancellation and progress
 * @param rewards the black box, where rewards are dynamic
 */
public record Run(
    Network network,
    Settings settings,
    long seed,
    Workers workers,
    Clock clock,
    Optional<RewardModel> rewards) {}
