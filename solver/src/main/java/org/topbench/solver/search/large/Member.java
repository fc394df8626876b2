package org.topbench.solver.search.large;

import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;

/** A large plan whose routes may be a little too long, and what length is worth to it. */
final class Member {
  private Plan plan;
  private Plan spare;
  private double margin;
  private double loadMargin;
  private double value;

  Member(Network network, double margin, double loadMargin) {
    rate(Double.NEGATIVE_INFINITY, margin, loadMargin);
    plan = new Plan(network);
    spare = new Plan(network);
  }

  Plan plan() {
    return plan;
  }

  /** Returns a buffer for the next plan, which other threads do not read. */
  Plan spare() {
    return spare;
  }

  /** Makes the spare plan the member's own. */
  void succeed() {
    Plan earlier = plan;
    plan = spare;
    spare = earlier;
  }

  /** Returns the price of one more unit of length. */
  double margin() {
    return margin;
  }

  /** The same, for load. */
  double loadMargin() {
    return loadMargin;
  }

  /** Returns the rewards less the price of length. */
  double value() {
    return value;
  }

  void rate(double worth, double marginalPrice, double ofLoad) {
    loadMargin = ofLoad;
    value = worth;
    margin = marginalPrice;
  }
}
