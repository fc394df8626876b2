package org.topbench.solver.routes;

/** A visit and its weight, as one term of a weighted sum of values. */
public record WeightedVisit(
    double weight, int customer, int position, int routeSize, double arrival) {
  public double value(VisitValues values) {
    return weight * values.of(customer, position, routeSize, arrival);
  }
}
