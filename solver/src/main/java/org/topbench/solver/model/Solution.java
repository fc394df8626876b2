package org.topbench.solver.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A route for each vehicle in use.
 *
 * @param routes the nodes of each route in order, depots included
 */
public record Solution(List<List<Integer>> routes) {
  /** Copies the routes. */
  public Solution {
    routes = routes instanceof DrivenRoutes ? routes : routes.stream().map(List::copyOf).toList();
  }

  /**
   * Returns the same routes on these vehicles, counted from 0. They are then checked and simulated
   * on no others. Two solutions with the same routes are equal, whatever their vehicles.
   */
  public Solution drivenBy(List<Integer> vehicles) {
    return new Solution(new DrivenRoutes(routes, vehicles));
  }

  /** Returns the sum of base rewards, added in decimal so that their order does not matter. */
  public double reward(Instance instance) {
    BigDecimal sum = BigDecimal.valueOf(instance.depotReward());
    for (List<Integer> route : routes) {
      for (int node : route) {
        sum = sum.add(BigDecimal.valueOf(instance.reward(node)));
      }
    }
    return sum.doubleValue();
  }

  /** Returns the travel, waiting and service time of the route at this index. */
  public double duration(Instance instance, int route) {
    return duration(instance, calls(instance, route));
  }

  static double duration(Instance instance, List<Call> calls) {
    Call last = calls.get(calls.size() - 1);
    return last.start() + instance.serviceTime(last.node()) - calls.get(0).start();
  }

  /** Returns the time of arrival at each node of the route at this index, from 0 at the start. */
  public double[] arrivals(Instance instance, int route) {
    List<Call> calls = calls(instance, route);
    return calls.stream().mapToDouble(call -> call.arrival() - calls.get(0).start()).toArray();
  }

  /** Returns the timetable of the route at this index. Its vehicle leaves when its start opens. */
  public List<Call> calls(Instance instance, int route) {
    List<Call> calls = new ArrayList<>();
    double departure = 0;
    double load = 0;
    for (int node : routes.get(route)) {
      double arrival =
          calls.isEmpty()
              ? instance.open(node)
              : departure + instance.times().between(calls.get(calls.size() - 1).node(), node);
      double start = Math.max(arrival, instance.open(node));
      load += instance.demand(node);
      calls.add(new Call(node, arrival, start, load));
      departure = start + instance.serviceTime(node);
    }
    return List.copyOf(calls);
  }

  /**
   * Returns the vehicle that drives each route, counted from 0: the one that it was planned for, or
   * else one with its depots, whose limits it keeps. In an infeasible solution, a route for which
   * none is left has -1.
   */
  public List<Integer> vehicles(Instance instance) {
    if (routes instanceof DrivenRoutes driven) {
      return driven.vehicles();
    }
    IntStream vehicles =
        instance.has(Rule.UNLIKE_VEHICLES)
            ? Arrays.stream(Drivers.match(instance, this))
            : IntStream.range(0, routes.size())
                .map(route -> route < instance.vehicles() ? route : Drivers.NONE);
    return vehicles.boxed().toList();
  }
}
