package org.topbench.solver.search;

import org.topbench.solver.moves.MoveSettings;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Network;
import org.topbench.solver.run.Run;

/**
 * What the threads of a search share. They only read it while they work.
 *
 * @param run the run
 * @param neighbours each customer's nearest
 * @param valuation what is maximised
 * @param scale the units of the best plan
 * @param stages the budget, and what is spent of it
 */
public record SearchState(
    Run run, Neighbours neighbours, Valuation valuation, RewardScale scale, Stages stages) {
  /** Returns it for a view of the network with fewer rules, whose plans nobody is told of. */
  public SearchState on(Network view) {
    Run quiet =
        new Run(
            view,
            run.settings(),
            run.seed(),
            run.workers(),
            run.clock().inner(run.clock()::isCancelled));
    return view == run.network()
        ? this
        : new SearchState(quiet, neighbours, valuation, scale, stages);
  }

  /** Makes one thread's routes and prices. */
  public Workspace workspace(MoveSettings settings) {
    return Workspace.of(
        run.network(),
        neighbours,
        valuation,
        run.settings().real(LnsParameters.LENGTH_PRICE),
        settings);
  }
}
