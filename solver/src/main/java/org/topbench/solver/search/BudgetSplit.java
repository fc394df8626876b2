package org.topbench.solver.search;

import org.topbench.solver.budget.Budget;
import org.topbench.solver.routes.Network;
import org.topbench.solver.search.SearchConstants.Pacing;

/**
 * How a budget is divided into annealings. More work buys both more and longer ones. Under a budget
 * of iterations alone, the threads play no part in it, so they cannot change the result.
 *
 * @param population the number of members to start with
 * @param iterations each annealing's iterations
 * @param seconds each annealing's time
 * @param heat the share of the full temperature that so short an annealing can recover from
 */
record BudgetSplit(int population, long iterations, double seconds, double heat) {

  /**
   * Divides a budget, for plans of about {@code visits} customers, at a share {@code pace} of the
   * usual speed.
   */
  static BudgetSplit of(Budget budget, Network network, int visits, int threads, double pace) {
    int concurrent = budget.limitsTime() ? threads : 1;
    double rate =
        pace
            * (network.rules().mostlyWindows() ? Pacing.PACE_UNDER_WINDOWS : 1)
            * (network.dense() ? Pacing.DENSE_RATE : Pacing.SPARSE_RATE);
    double work = Math.min((double) budget.iterations(), budget.seconds() * concurrent * rate);
    double perVisit = work / Math.max(visits, 1);
    double affordable = perVisit / Pacing.LEAST_ITERATIONS_PER_VISIT;
    double annealings = Math.min(affordable, Math.sqrt(affordable * Pacing.BALANCE));
    int members =
        (int) Math.min(Pacing.MOST_MEMBERS, Pacing.MEMBERS_PER_ROOT * Math.sqrt(annealings));
    if (annealings < Pacing.FEWEST_ANNEALINGS * concurrent) {
      annealings = concurrent;
      members = concurrent;
    }
    return new BudgetSplit(
        members,
        budget.limitsIterations()
            ? (long) Math.ceil((double) budget.iterations() / annealings)
            : Long.MAX_VALUE,
        budget.seconds() * concurrent / annealings,
        Math.min(1, perVisit / annealings / Pacing.FULL_HEAT_ITERATIONS_PER_VISIT));
  }
}
