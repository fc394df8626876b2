package org.topbench.solver.simulation;

import java.util.List;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Solution;
import org.topbench.solver.model.Vehicle;
import org.topbench.solver.random.RandomStream;
import org.topbench.solver.times.Lateness;
import org.topbench.solver.times.TimeModel;

/**
 * Drives a plan with random times. A trip's random numbers follow from the seed, the draw and the
 * place that it leads to, so plans that are compared share them. It reads the instance alone, and
 * allocates nothing. One serves one thread.
 */
public final class Simulator {
  private static final double LONGEST_TIME = 1e300;
  // A place has a stream for the leg to it, for its service and for the leg from it to a depot.
  private static final int STREAMS_PER_NODE = 3;

  /** Says what a visit pays. */
  @FunctionalInterface
  public interface Pay {
    /** Takes the time since the route began. */
    double of(int route, int position, int routeSize, int node, double arrival);
  }

  private final Instance instance;
  private final TimeModel model;
  private final Lateness lateness;
  private final Pay pay;
  private final TripView trip = new TripView();
  private final RandomStream random = new RandomStream(0, 0);
  private final int[] nodes;
  private final double[] legs;
  private final int[] offsets;
  private final Vehicle[] vehicles;
  private final long[] punctual;
  private int routes;
  private int stops;
  private long seed;
  private long firstStream;

  /** Takes a model that is on the instance already, and the most routes that a plan will have. */
  public Simulator(Instance instance, int mostRoutes, TimeModel model, Lateness lateness, Pay pay) {
    this.instance = instance;
    this.model = model;
    this.lateness = lateness;
    this.pay = pay;
    nodes = new int[instance.size()];
    legs = new double[nodes.length];
    offsets = new int[mostRoutes + 1];
    vehicles = new Vehicle[mostRoutes];
    punctual = new long[mostRoutes];
  }

  /** Takes a feasible solution in place of the last plan. */
  public void load(Solution solution) {
    clear();
    List<Integer> drivers = solution.vehicles(instance);
    for (int route = 0; route < drivers.size(); route++) {
      beginRoute(drivers.get(route));
      solution.routes().get(route).stream().filter(instance::isCustomer).forEach(this::add);
    }
  }

  public void clear() {
    routes = 0;
    stops = 0;
  }

  public void beginRoute(int vehicle) {
    vehicles[routes] = instance.vehicle(vehicle);
    punctual[routes] = 0;
    offsets[++routes] = stops;
  }

  /** Appends a customer to the last route. */
  public void add(int node) {
    int from = stops == offsets[routes - 1] ? vehicles[routes - 1].start() : nodes[stops - 1];
    legs[stops] = instance.times().between(from, node);
    nodes[stops++] = node;
    offsets[routes] = stops;
  }

  /** Returns about how many times one draw samples. */
  public int trips() {
    return stops + routes;
  }

  /** Returns in how many draws since its loading a route has ended in time. */
  public long punctual(int route) {
    return punctual[route];
  }

  /** Drives the plan once, and returns what its visits pay. */
  public double draw(long drawSeed, long index) {
    seed = drawSeed;
    firstStream = index * STREAMS_PER_NODE * nodes.length;
    double sum = 0;
    for (int route = 0; route < routes; route++) {
      sum += drive(route);
    }
    return sum;
  }

  private double drive(int route) {
    Vehicle vehicle = vehicles[route];
    int first = offsets[route];
    int size = offsets[route + 1] - first;
    double departure = instance.open(vehicle.start());
    double closing =
        vehicle.end().isPresent()
            ? instance.close(vehicle.end().getAsInt())
            : Double.POSITIVE_INFINITY;
    double deadline = Math.min(departure + vehicle.tmax(), closing) + instance.tolerance();
    double clock = departure;
    double collected = 0;
    int at = vehicle.start();
    for (int position = 0; position < size; position++) {
      int node = nodes[first + position];
      clock += time(at, node, legs[first + position], clock, STREAMS_PER_NODE * node);
      at = node;
      // A vehicle that finds a place closed drives on.
      if (clock <= instance.close(node) + instance.tolerance()) {
        double paid = pay.of(route, position, size, node, clock - departure);
        clock = Math.max(clock, instance.open(node));
        clock += time(node, node, instance.serviceTime(node), clock, STREAMS_PER_NODE * node + 1);
        collected += clock <= deadline ? paid : 0;
      }
    }
    int end = vehicle.end().orElse(at);
    clock += time(at, end, instance.times().between(at, end), clock, STREAMS_PER_NODE * at + 2);
    punctual[route] += clock <= deadline ? 1 : 0;
    return clock <= deadline || lateness == Lateness.KEEP ? collected : 0;
  }

  private double time(int from, int to, double nominal, double clock, int stream) {
    if (nominal == 0) {
      return 0;
    }
    random.reseed(seed, firstStream + stream);
    double time = model.sample(trip.of(from, to, nominal, clock), random);
    if (!(time >= 0 && time <= LONGEST_TIME)) {
      throw new InvalidInputException(
          "the time model gave "
              + time
              + " from node "
              + from
              + " to node "
              + to
              + "; a time must be a finite number of 0 or more");
    }
    return time;
  }
}
