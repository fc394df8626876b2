package org.topbench.bench.external;

import java.util.Optional;
import org.topbench.solver.model.Solution;

/**
 * What came of one run of an external solver.
 *
 * @param solution the routes, which have passed the feasibility check; absent if the run failed
 * @param failure the cause, the command and its error output; empty if the run succeeded
 * @param seconds the solving time that the program states, or else its wall time
 * @param wallSeconds the time from its start to its end
 * @param iterations the iterations that the program states, or else 0
 */
public record ExternalAnswer(
    Optional<Solution> solution,
    String failure,
    double seconds,
    double wallSeconds,
    long iterations) {}
