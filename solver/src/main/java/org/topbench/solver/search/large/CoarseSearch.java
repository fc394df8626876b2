package org.topbench.solver.search.large;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.RouteRules;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Workers;
import org.topbench.solver.search.Evolution;
import org.topbench.solver.search.RewardScale;

/**
 * Chooses which regions a large plan serves, and in which order. Each region becomes one customer
 * of a small instance, which {@code lns} solves.
 */
final class CoarseSearch {
  // Regions for each square root of a search's iterations. Finer maps are truer, and slower.
  private static final double REGIONS_PER_ROOT = 1.8;
  // A map must be small enough for the ordinary search, and its mean region have so many customers.
  private static final int MOST_REGIONS = 300;
  private static final int LEAST_CUSTOMERS = 3;
  // Customers of a region from which the time to another region is measured.
  private static final int GATES = 8;
  // How much longer a region's path is than an annealed one.
  private static final double OVERESTIMATE = 1.15;
  // What a map's times are multiplied by, give or take. Below 1 it tries regions that only just
  // fit.
  private static final double STRETCH = 0.97;
  private static final double STRETCH_NOISE = 0.04;
  // The most by which the logarithm of its price differs from the estimated margin's, for variety.
  private static final double PRICE_NOISE = 0.5;
  // The margin is sought within this factor of reward / (m × tmax), in so many steps.
  private static final double PRICE_RANGE = 100;
  private static final int BISECTIONS = 12;

  private final Network network;
  private final List<Region> regions;
  private final IntToDoubleFunction pay;
  private final double price;
  private final int[][] served;
  private final Network coarse;
  private final Optional<Evolution> evolution;

  /** A map knows nothing of windows. Its regions are thinned out by the price of load too. */
  CoarseSearch(Run run, Workspace space, long iterations, double density, double loadMargin) {
    network = space.network();
    Valuation valuation = space.valuation();
    IntToDoubleFunction cost = customer -> loadMargin * network.rules().demand(customer);
    pay = customer -> Math.max(0, valuation.pay(customer) - cost.applyAsDouble(customer));
    IntToDoubleFunction prize =
        customer -> Math.max(0, valuation.prize(customer) - cost.applyAsDouble(customer));
    int most = Math.min(MOST_REGIONS, network.customers() / LEAST_CUSTOMERS);
    int count = (int) Math.min(most, REGIONS_PER_ROOT * Math.sqrt((double) iterations));
    regions =
        Partition.of(network, count, space.random()).stream()
            .map(group -> new Region(network, prize, group))
            .toList();
    price =
        marginalPrice(density)
            * StrictMath.exp(PRICE_NOISE * (2 * space.random().nextDouble() - 1));
    served = new int[regions.size()][];
    Arrays.setAll(served, k -> regions.get(k).served(regions.get(k).depth(price)));
    double stretch = STRETCH + STRETCH_NOISE * (2 * space.random().nextDouble() - 1);
    coarse = new Network(instance(stretch));
    // A single worker is the caller, so there is no thread to close.
    Run inner =
        new Run(
            coarse,
            run.settings(),
            space.random().nextLong(),
            new Workers(1),
            run.clock().inner(run.clock()::isCancelled));
    evolution =
        coarse.customers() == 0
            ? Optional.empty()
            : Optional.of(new Evolution(inner, offer -> false));
  }

  /** Finds the price of length at which the regions that pay just fill the fleet's time. */
  private double marginalPrice(double density) {
    double available =
        network.vehicles()
            * network.rules().usableTime(RewardScale.LOST_SHARE_OF_DIRECT_TRIP)
            * OVERESTIMATE;
    double low = density / PRICE_RANGE;
    double high = density * PRICE_RANGE;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      if (timeThatPays(middle) > available) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private double timeThatPays(double perUnit) {
    double sum = 0;
    for (Region region : regions) {
      int depth = region.depth(perUnit);
      double time = region.length(depth) + region.approach(depth);
      sum += region.prize(depth) > perUnit * time ? time : 0;
    }
    return sum;
  }

  /** Returns the price of length by which the regions were thinned out. */
  double price() {
    return price;
  }

  /**
   * Searches the map afresh, until a time on the clock at the latest. It writes a plan of the whole
   * network, whose routes may be a little too long, and returns the iterations.
   */
  long solve(long quota, double deadline, Plan plan) {
    plan.clear();
    if (evolution.isEmpty()) {
      return 0;
    }
    Evolution search = evolution.get();
    long before = search.iterations();
    search.forget();
    search.evolve(new Budget(before + quota, deadline));
    Plan chosen = search.best();
    for (int r = 0; r < chosen.routes(); r++) {
      int vehicle = chosen.vehicle(r);
      int last = network.start(vehicle);
      for (int k = 0; k < chosen.size(r); k++) {
        int ahead =
            k + 1 < chosen.size(r)
                ? middle(coarse.node(chosen.stop(r, k + 1)))
                : network.end(vehicle);
        last = append(served[coarse.node(chosen.stop(r, k))], last, ahead, plan);
      }
      plan.endRoute(vehicle);
    }
    return search.iterations() - before;
  }

  private int middle(int region) {
    return served[region][served[region].length / 2];
  }

  private int append(int[] path, int behind, int ahead, Plan plan) {
    int first = path[0];
    int last = path[path.length - 1];
    double turn =
        network.time(behind, last)
            + network.time(first, ahead)
            - network.time(behind, first)
            - network.time(last, ahead);
    for (int k = 1; k < path.length && !network.symmetric(); k++) {
      turn += network.time(path[k], path[k - 1]) - network.time(path[k - 1], path[k]);
    }
    boolean reversed = turn < 0;
    for (int k = 0; k < path.length; k++) {
      int customer = path[reversed ? path.length - 1 - k : k];
      // The annealing inserts those with a window where it is open.
      if (!network.rules().hasWindow(customer)) {
        plan.add(customer);
      }
    }
    return reversed ? first : last;
  }

  /** Returns the instance of the regions, then the depots, with its times stretched. */
  private Instance instance(double stretch) {
    int size = served.length + 2 * network.types();
    int[][] gates = new int[size][];
    double[] prizes = new double[size];
    double[] services = new double[size];
    double[] demands = new double[size];
    for (int k = 0; k < served.length; k++) {
      gates[k] = sample(served[k]);
      demands[k] =
          Math.min(
              RouteRules.GREATEST_AMOUNT,
              stretch * Arrays.stream(served[k]).mapToDouble(network.rules()::demand).sum());
      prizes[k] = Arrays.stream(served[k]).mapToDouble(pay).sum();
      services[k] = regions.get(k).length(served[k].length) * stretch / OVERESTIMATE;
    }
    for (int depot = served.length; depot < size; depot++) {
      gates[depot] = new int[] {network.start() + depot - served.length};
    }
    double[][] times = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        times[from][to] =
            to < from && network.symmetric()
                ? times[to][from]
                : stretch * gap(gates[from], gates[to]);
      }
    }
    int[] mandatory =
        IntStream.range(0, served.length)
            .filter(k -> Arrays.stream(served[k]).anyMatch(network.mandatory()::contains))
            .toArray();
    return network
        .rules()
        .likeThis(times, prizes, services)
        .demands(demands)
        .mandatory(mandatory)
        .build();
  }

  /** Returns a few customers that are evenly spaced on a path, with both of its ends. */
  private static int[] sample(int[] path) {
    int[] sample = new int[Math.min(path.length, GATES)];
    Arrays.setAll(sample, k -> path[k * (path.length - 1) / Math.max(1, sample.length - 1)]);
    return sample;
  }

  /** Returns about the least time from one region to another. */
  private double gap(int[] from, int[] to) {
    int exit = from[0];
    double least = Double.POSITIVE_INFINITY;
    for (int gate : from) {
      double time = network.time(gate, to[to.length / 2]);
      exit = time < least ? gate : exit;
      least = Math.min(least, time);
    }
    for (int gate : to) {
      least = Math.min(least, network.time(exit, gate));
    }
    return least;
  }
}
