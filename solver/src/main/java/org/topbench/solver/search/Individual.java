package org.topbench.solver.search;

import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.PlanEdges;

/** A feasible plan of the population, with its edges for quick look-up. */
final class Individual {
  private final Network network;
  private final Plan plan;
  private final PlanEdges edges;
  private double value;
  private double length;

  Individual(Network network) {
    this.network = network;
    plan = new Plan(network);
    edges = new PlanEdges(network);
  }

  /** Copies a plan, which may be its own, and values it. */
  void become(Plan other, Valuation valuation) {
    plan.copyFrom(other);
    edges.load(plan);
    value = valuation.of(plan);
    length = network.rules().cost(plan);
  }

  /** Holds no plan until it becomes one. */
  void clear() {
    plan.clear();
    edges.load(plan);
    value = Double.NEGATIVE_INFINITY;
  }

  Plan plan() {
    return plan;
  }

  double value() {
    return value;
  }

  boolean beats(Individual other) {
    return value > other.value || (value == other.value && length < other.length);
  }

  /** Returns the node after or before a customer, or the customer itself if it is not visited. */
  int beside(int customer, boolean forward) {
    return edges.end(customer, forward ? 1 : 0);
  }

  /** Returns the share of this plan's legs that the other lacks, in either direction. */
  double distanceTo(Individual other) {
    int lacking = 0;
    for (int k = 0; k < plan.visits(); k++) {
      int ahead = beside(plan.visit(k), true);
      lacking += ahead >= network.customers() || other.edges.has(plan.visit(k), ahead) ? 0 : 1;
    }
    return (double) lacking / Math.max(1, plan.visits());
  }
}
