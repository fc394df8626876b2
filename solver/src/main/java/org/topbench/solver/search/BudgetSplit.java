package org.topbench.solver.search;

import org.topbench.solver.budget.Budget;
import org.topbench.solver.routes.Network;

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
  // Rough rates, with and without a matrix, that turn time into an amount of work.
  private static final double DENSE_RATE = 200_000;
  private static final double SPARSE_RATE = 60_000;
  private static final double LEAST_ITERATIONS_PER_VISIT = 3.4;
  private static final double BALANCE = 80;
  private static final double MEMBERS_PER_ROOT = 1.8;
  private static final double FEWEST_ANNEALINGS = 8;
  private static final double FULL_HEAT_ITERATIONS_PER_VISIT = 2;
  private static final int MOST_MEMBERS = 200;

  /** Divides a budget, for plans of about {@code visits} customers. */
  static BudgetSplit of(Budget budget, Network network, int visits, int threads) {
    int concurrent = budget.limitsTime() ? threads : 1;
    double rate = network.dense() ? DENSE_RATE : SPARSE_RATE;
    double work = Math.min((double) budget.iterations(), budget.seconds() * concurrent * rate);
    double perVisit = work / Math.max(visits, 1);
    double affordable = perVisit / LEAST_ITERATIONS_PER_VISIT;
    double annealings = Math.min(affordable, Math.sqrt(affordable * BALANCE));
    int members = (int) Math.min(MOST_MEMBERS, MEMBERS_PER_ROOT * Math.sqrt(annealings));
    if (annealings < FEWEST_ANNEALINGS * concurrent) {
      annealings = concurrent;
      members = concurrent;
    }
    return new BudgetSplit(
        members,
        budget.limitsIterations()
            ? (long) Math.ceil((double) budget.iterations() / annealings)
            : Long.MAX_VALUE,
        budget.seconds() * concurrent / annealings,
        Math.min(1, perVisit / annealings / FULL_HEAT_ITERATIONS_PER_VISIT));
  }
}
