package org.topbench.solver.learning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.topbench.solver.learning.rewards.Learner;
import org.topbench.solver.learning.times.Delays;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.rewards.History;
import org.topbench.solver.routes.Network;

/**
 * A history in a learner's terms. Customers that are out of reach today are numbered after the
 * network's own, since their visits still show the common pattern.
 */
final class PastVisits {
  private final Instance instance;
  private final List<List<History.Stop>> routes;
  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final List<Integer> nodes = new ArrayList<>();
  private double horizon;

  PastVisits(Network network, List<List<History.Stop>> routes) {
    instance = network.instance();
    this.routes = routes;
    for (int customer = 0; customer < network.customers(); customer++) {
      number(network.node(customer));
    }
    routes.forEach(route -> route.forEach(stop -> number(stop.customer())));
    horizon = network.rules().horizon();
    replay((customer, position, size, arrival, reward) -> horizon = Math.max(horizon, arrival));
  }

  private void number(int node) {
    if (!instance.isCustomer(node)) {
      throw new InvalidInputException(
          "the history visits node " + node + ", which is not a customer");
    }
    if (numbers.putIfAbsent(node, nodes.size()) == null) {
      nodes.add(node);
    }
  }

  double[] baseRewards() {
    return nodes.stream().mapToDouble(instance::reward).toArray();
  }

  /** Returns the latest arrival, past or possible. */
  double horizon() {
    return horizon;
  }

  void replay(Learner.Observer observer) {
    for (List<History.Stop> route : routes) {
      int previous = instance.start();
      double arrival = 0;
      for (int position = 0; position < route.size(); position++) {
        History.Stop stop = route.get(position);
        int node = stop.customer();
        double opens = instance.open(previous) - instance.open(instance.start());
        double leg = instance.serviceTime(previous) + instance.times().between(previous, node);
        arrival = stop.arrival().orElse(Math.max(arrival, opens) + leg);
        observer.observe(
            numbers.getOrDefault(node, 0), position, route.size(), arrival, stop.reward());
        previous = node;
      }
    }
  }

  /** Returns whether any visit has its arrival. */
  boolean hasArrivals() {
    return routes.stream().flatMap(List::stream).anyMatch(stop -> stop.arrival().isPresent());
  }

  /** Returns the time from each start of service to the next arrival. */
  List<Delays.Span> spans() {
    List<Delays.Span> spans = new ArrayList<>();
    // With several starts, a log does not say where a route began.
    boolean oneStart =
        instance.vehicleTypes().stream().allMatch(vehicle -> vehicle.start() == instance.start());
    double departure = instance.open(instance.start());
    for (List<History.Stop> route : routes) {
      int previous = instance.start();
      double since = oneStart ? departure : Double.NaN;
      for (History.Stop stop : route) {
        int node = stop.customer();
        double arrival = departure + stop.arrival().orElse(Double.NaN);
        Delays.Span span =
            new Delays.Span(
                previous,
                node,
                instance.times().between(previous, node),
                instance.serviceTime(previous),
                since,
                arrival - since);
        if (span.time() >= 0 && span.nominal() > 0) {
          spans.add(span);
        }
        since = Math.max(arrival, instance.open(node));
        previous = node;
      }
    }
    return spans;
  }
}
