package org.topbench.solver.search;

import java.util.function.Consumer;
import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.run.Run;

/**
 * What an {@link Evolution} offers to a search that may suit its plans better.
 *
 * @param run the run
 * @param neighbours each customer's nearest
 * @param valuation what is maximised
 * @param scale the units of the best plan
 * @param best the best plan so far
 * @param stages what is left of the budget
 * @param finished takes feasible plans, on the caller's thread
 */
public record Handover(
    Run run,
    Neighbours neighbours,
    Valuation valuation,
    RewardScale scale,
    Individual best,
    Stages stages,
    Consumer<Plan> finished) {}
