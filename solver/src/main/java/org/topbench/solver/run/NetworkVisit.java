package org.topbench.solver.run;

import org.topbench.solver.rewards.Visit;
import org.topbench.solver.routes.Network;

/** A reusable view of a visit to one of a network's customers. */
final class NetworkVisit implements Visit {
  private final Network network;
  private int customer;
  private int position;
  private int routeSize;
  private double arrival;

  NetworkVisit(Network network) {
    this.network = network;
  }

  NetworkVisit at(int customer, int position, int routeSize, double arrival) {
    this.customer = customer;
    this.position = position;
    this.routeSize = routeSize;
    this.arrival = arrival;
    return this;
  }

  @Override
  public int customer() {
    return network.node(customer);
  }

  @Override
  public double baseReward() {
    return network.reward(customer);
  }

  @Override
  public int position() {
    return position;
  }

  @Override
  public int routeSize() {
    return routeSize;
  }

  @Override
  public double arrival() {
    return arrival;
  }

  @Override
  public double tmax() {
    return network.rules().horizon();
  }
}
