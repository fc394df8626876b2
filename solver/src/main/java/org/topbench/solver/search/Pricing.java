package org.topbench.solver.search;

import org.topbench.solver.moves.Workspace;
import org.topbench.solver.routes.RoutePrices;

/** How an annealing prices length as it goes, and what its temperatures are measured in. */
public interface Pricing {
  /** Sets the prices for the routes that an annealing starts from. */
  void begin(Workspace space);

  /** Takes note of the routes once every customer has been offered a place. */
  default void filled() {}

  /** Returns the reward that a temperature of 1 stands for. */
  double unit();

  /** Returns the gain above which a move is only accepted if the plan is then feasible. */
  double ceiling();

  /** Adapts the prices to some iterations, in which these shares of the routes broke a rule. */
  void adapt(
      RoutePrices prices, double progress, int steps, double lateShare, double overloadedShare);
}
