package org.topbench.solver.search;

import org.topbench.solver.budget.Budget;

/**
 * How a budget is divided into annealings. More work buys both more and longer ones. Under a budget
 * of iterations alone, the threads play no part in it, so they cannot change the result.
 *
 * @param population the number of members to start with
 * @param iterations each annealing's iterations
 * @param seconds each annealing's time
 * @param heat the share of the full temperature that so short an annealing can recover from
 */
record Effort(int population, long iterations, double seconds, double heat) {
  private static final double NOMINAL_ITERATIONS_PER_SECOND = 200_000;
  private static final double LEAST_ITERATIONS_PER_VISIT = 2.5;
  private static final double BALANCE = 150;
  private static final double MEMBERS_PER_ROOT = 0.95;
  private static final double FEWEST_ANNEALINGS = 8;
  private static final double FULL_HEAT_ITERATIONS_PER_VISIT = 2;
  private static final int MOST_MEMBERS = 200;

  /** Divides a budget, for plans of about {@code visits} customers. */
  static Effort of(Budget budget, int visits, int threads) {
    int lanes = budget.limitsTime() ? threads : 1;
    double work =
        Math.min(
            (double) budget.iterations(), budget.seconds() * lanes * NOMINAL_ITERATIONS_PER_SECOND);
    double perVisit = work / Math.max(visits, 1);
    double affordable = perVisit / LEAST_ITERATIONS_PER_VISIT;
    double annealings = Math.min(affordable, Math.sqrt(affordable * BALANCE));
    int members = (int) Math.min(MOST_MEMBERS, MEMBERS_PER_ROOT * Math.sqrt(annealings));
    if (annealings < FEWEST_ANNEALINGS * lanes) {
      annealings = lanes;
      members = lanes;
    }
    return new Effort(
        members,
        budget.limitsIterations()
            ? (long) Math.ceil((double) budget.iterations() / annealings)
            : Long.MAX_VALUE,
        budget.seconds() * lanes / annealings,
        Math.min(1, perVisit / annealings / FULL_HEAT_ITERATIONS_PER_VISIT));
  }
}
