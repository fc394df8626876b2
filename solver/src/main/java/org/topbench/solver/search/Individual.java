package org.topbench.solver.search;

import java.util.Arrays;
import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;

/** A feasible plan of the population, with each customer's neighbours in it for quick look-up. */
public final class Individual {
  static final int DEPOT = -1;
  private static final int UNVISITED = -2;

  private final Network network;
  private final Plan plan;
  private final int[] next;
  private final int[] previous;
  private double value;
  private double length;
  private int visits;

  Individual(Network network) {
    this.network = network;
    plan = new Plan(network);
    next = new int[network.customers()];
    previous = new int[network.customers()];
  }

  /** Returns the plan. After a change to it, call {@link #assess}. */
  public Plan plan() {
    return plan;
  }

  void assess(Valuation valuation) {
    Arrays.fill(next, UNVISITED);
    Arrays.fill(previous, UNVISITED);
    value = valuation.of(plan);
    length = network.rules().cost(plan);
    visits = 0;
    for (int r = 0; r < plan.routes(); r++) {
      int size = plan.size(r);
      visits += size;

      for (int k = 0; k < size; k++) {
        int customer = plan.stop(r, k);
        previous[customer] = k == 0 ? DEPOT : plan.stop(r, k - 1);
        next[customer] = k == size - 1 ? DEPOT : plan.stop(r, k + 1);
      }
    }
  }

  double value() {
    return value;
  }

  double length() {
    return length;
  }

  public int visits() {
    return visits;
  }

  public boolean visits(int customer) {
    return next[customer] != UNVISITED;
  }

  boolean beats(Individual other) {
    return value > other.value || (value == other.value && length < other.length);
  }

  /** Returns the customer after or before this one, or a negative number if there is none. */
  int beside(int customer, boolean forward) {
    return forward ? next[customer] : previous[customer];
  }

  /** Returns the share of this plan's legs that the other lacks, in either direction. */
  double distanceTo(Individual other) {
    int lacking = 0;
    for (int customer = 0; customer < next.length; customer++) {
      int ahead = next[customer];
      if (ahead != UNVISITED
          && ahead != other.next[customer]
          && ahead != other.previous[customer]) {
        lacking++;
      }
    }
    return (double) lacking / Math.max(1, visits);
  }
}
