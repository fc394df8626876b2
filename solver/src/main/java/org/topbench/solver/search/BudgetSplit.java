package org.topbench.solver.search;

import org.topbench.solver.routes.Network;

/**
 * How a budget is divided into annealings. More work buys both more and longer ones.
 *
 * @param population the number of members to start with
 * @param annealings how many there are in all
 * @param heat the share of the full temperature that so short an annealing can recover from
 */
record BudgetSplit(int population, double annealings, double heat) {
  // Rough iterations a second, which turn time into work: with a matrix, and without one.
  static final double DENSE_RATE = 200_000;
  private static final double SPARSE_RATE = 60_000;
  private static final double PACE_UNDER_WINDOWS = 0.4;
  private static final double LEAST_ITERATIONS_PER_VISIT = 3.4;
  // Annealings beyond which more work buys longer ones too.
  private static final double BALANCE = 80;
  // Annealings per thread below which one long one does better.
  private static final double FEWEST_ANNEALINGS = 8;
  // Iterations per visit below which an annealing starts cooler.
  private static final double FULL_HEAT = 2;
  // Members for each square root of the annealings, and at most, since selection takes their
  // square.
  private static final double MEMBERS_PER_ROOT = 1.8;
  private static final int MOST_MEMBERS = 200;

  /**
   * Divides a budget, for plans of about {@code visits} customers, at a share of the usual speed.
   */
  static BudgetSplit of(Stages stages, Network network, int visits, double pace) {
    double rate =
        (network.dense() ? DENSE_RATE : SPARSE_RATE)
            * (network.rules().mostlyWindows() ? PACE_UNDER_WINDOWS : 1);
    double perVisit = stages.work(pace * rate) / Math.max(visits, 1);
    double affordable = perVisit / LEAST_ITERATIONS_PER_VISIT;
    double annealings = Math.min(affordable, Math.sqrt(affordable * BALANCE));
    int members = (int) Math.min(MOST_MEMBERS, MEMBERS_PER_ROOT * Math.sqrt(annealings));
    if (annealings < FEWEST_ANNEALINGS * stages.concurrent()) {
      members = stages.concurrent();
      annealings = members;
    }
    return new BudgetSplit(members, annealings, Math.min(1, perVisit / annealings / FULL_HEAT));
  }
}
