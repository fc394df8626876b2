package org.topbench.solver.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.model.Vehicle;

/** Routes as plain lists, which are added up stop by stop from the instance. */
public final class PlainRoutes {
  private PlainRoutes() {}

  /**
   * Random times, one way or both, under any mix of rules, with windows on any share of the stops.
   */
  public static Network network(Random random, int nodes) {
    TravelTimes times =
        TravelTimes.euclidean(random.doubles(nodes).toArray(), random.doubles(nodes).toArray());
    if (random.nextBoolean()) {
      times =
          TravelTimes.matrix(
              Stream.generate(() -> random.doubles(nodes).toArray())
                  .limit(nodes)
                  .toArray(double[][]::new));
    }
    boolean unlike = random.nextInt(3) == 0;
    Supplier<Vehicle> vehicle =
        () ->
            new Vehicle(
                random.nextInt(2),
                random.nextInt(5) == 0 ? OptionalInt.empty() : OptionalInt.of(random.nextInt(2)),
                5 + random.nextInt(2),
                random.nextBoolean() ? 3 : Double.POSITIVE_INFINITY);
    Vehicle first = vehicle.get();
    List<Vehicle> fleet =
        Stream.generate(() -> unlike ? vehicle.get() : first).limit(1 + random.nextInt(3)).toList();
    double share = random.nextInt(4) / 3.0 * random.nextDouble();
    double[] open =
        IntStream.range(0, nodes)
            .mapToDouble(
                node ->
                    node > 1 && random.nextDouble() < share ? 1.5 + 1.5 * random.nextDouble() : 0)
            .toArray();
    double[] close =
        Arrays.stream(open)
            .map(from -> from > 0 ? from + random.nextDouble() : Double.POSITIVE_INFINITY)
            .toArray();
    return new Network(
        Instance.builder(times, random.doubles(nodes).toArray(), fleet.size(), 0)
            .fleet(fleet)
            .timeWindows(open, close)
            .demands(random.doubles(nodes).toArray())
            .serviceTimes(random.doubles(nodes, 0, 0.1).toArray())
            .build());
  }

  /** Returns what the rules ask of a vehicle's route through these customers. */
  public static Segment measure(Network network, int vehicle, List<Integer> customers) {
    Instance instance = network.instance();
    Segment route = new Segment();
    int last = instance.vehicle(vehicle).start();
    for (int customer : customers) {
      int node = network.node(customer);
      route.length += instance.times().between(last, node);
      double arrival = route.length + route.waiting - route.warp;
      route.waiting += Math.max(0, instance.open(node) - arrival);
      route.warp += Math.max(0, arrival - instance.close(node));
      route.length += instance.serviceTime(node);
      route.load += instance.demand(node);
      last = node;
    }
    route.length += instance.times().between(last, instance.vehicle(vehicle).end().orElse(last));
    return route;
  }

  public static List<Integer> stops(LinkedRoutes routes, int r) {
    return IntStream.iterate(routes.next(routes.start(r)), routes::isCustomer, routes::next)
        .boxed()
        .toList();
  }

  public static Plan randomPlan(Network network, Random random) {
    List<Integer> customers =
        new ArrayList<>(IntStream.range(0, network.customers()).boxed().toList());
    Collections.shuffle(customers, random);
    Plan plan = new Plan(network);
    for (int r = 0, next = 0; r < network.vehicles(); r++) {
      for (int left = random.nextInt(customers.size() / network.vehicles()); left > 0; left--) {
        plan.add(customers.get(next++));
      }
      plan.endRoute(r);
    }
    return plan;
  }
}
