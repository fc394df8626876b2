package org.topbench.bench.throughput;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.topbench.solver.routes.Network;

/**
 * BR-H's construction as the paper describes it, as a baseline: objects, a JDK list, and a
 * logarithm for each draw. Like the product it reads times from a matrix, and sorts only once
 * unless preferences accumulate.
 */
final class TextbookBrH {
  /** Linking the route that ends at one customer to the route that starts at another. */
  record Merge(Customer tail, Customer head, double saving, float preference) {}

  /** The faster of the JDK's lists here, since nearly every removal is near the front. */
  @SuppressWarnings("JdkObsolete") // The point of the baseline is the textbook's choice of list.
  static final UnaryOperator<List<Merge>> LINKED_LIST = LinkedList::new;

  static final UnaryOperator<List<Merge>> ARRAY_LIST = ArrayList::new;

  private final Network network;
  private final double alpha;
  private final double tmax;
  private final List<Customer> customers = new ArrayList<>();
  private final List<Merge> savings = new ArrayList<>();

  TextbookBrH(Network network, double alpha) {
    this.network = network;
    this.alpha = alpha;
    tmax = network.instance().tmax() + network.instance().tolerance() / 2;
    for (int number = 0; number < network.customers(); number++) {
      customers.add(new Customer(number));
    }
    for (Customer tail : customers) {
      for (Customer head : customers) {
        if (tail != head) {
          savings.add(merge(tail, head));
        }
      }
    }
    savings.sort((one, other) -> Float.compare(other.preference(), one.preference()));
  }

  private Merge merge(Customer tail, Customer head) {
    double saving =
        network.time(tail.number, network.end())
            + network.time(network.start(), head.number)
            - network.time(tail.number, head.number);
    double rewards = network.reward(tail.number) + network.reward(head.number);
    return new Merge(tail, head, saving, (float) (alpha * saving + (1 - alpha) * rewards));
  }

  /** Returns the best routes of one construction, drawing from a {@code copy} of the list. */
  List<Route> construct(LogarithmicInversion sampler, UnaryOperator<List<Merge>> copy) {
    start();
    List<Merge> remaining = copy.apply(savings);
    while (!remaining.isEmpty()) {
      Merge merge = remaining.remove(sampler.next() % remaining.size());
      if (applies(merge)) {
        apply(merge);
      }
    }
    return bestRoutes();
  }

  /** Constructs by the definition of the feasible selection, for tests to compare with. */
  List<Route> constructAmongFeasible(IntSupplier sampler) {
    start();
    List<Merge> remaining = new ArrayList<>(savings);
    remaining.removeIf(merge -> !applies(merge));
    while (!remaining.isEmpty()) {
      apply(remaining.get(sampler.getAsInt() % remaining.size()));
      remaining.removeIf(merge -> !applies(merge));
    }
    return bestRoutes();
  }

  /**
   * Constructs by the accumulated preference, and sorts the list again after each merge.
   *
   * @param onlyFeasible whether positions pass over the merges that are too long
   */
  List<Route> constructAccumulated(IntSupplier sampler, boolean onlyFeasible) {
    start();
    List<Merge> remaining = new ArrayList<>(savings);
    rerank(remaining, onlyFeasible);
    while (!remaining.isEmpty()) {
      Merge merge = remaining.remove(sampler.getAsInt() % remaining.size());
      if (applies(merge)) {
        apply(merge);
        rerank(remaining, onlyFeasible);
      }
    }
    return bestRoutes();
  }

  private void rerank(List<Merge> merges, boolean onlyFeasible) {
    merges.removeIf(merge -> onlyFeasible ? !applies(merge) : !linksTwoRoutes(merge));
    merges.replaceAll(this::accumulated);
    merges.sort(TextbookBrH::byPreference);
  }

  private Merge accumulated(Merge merge) {
    double rewards = merge.tail().route.reward + merge.head().route.reward;
    float preference = (float) (alpha * merge.saving() + (1 - alpha) * rewards);
    return new Merge(merge.tail(), merge.head(), merge.saving(), preference);
  }

  private static int byPreference(Merge one, Merge other) {
    if (one.preference() != other.preference()) {
      return Float.compare(other.preference(), one.preference());
    }
    return one.tail() == other.tail()
        ? one.head().number - other.head().number
        : one.tail().number - other.tail().number;
  }

  private void start() {
    for (Customer customer : customers) {
      Route route = new Route();
      route.stops.add(customer);
      route.reward = network.reward(customer.number);
      route.length =
          network.time(network.start(), customer.number)
              + network.time(customer.number, network.end());
      customer.route = route;
      customer.first = true;
      customer.last = true;
    }
  }

  private static boolean linksTwoRoutes(Merge merge) {
    return merge.tail().last && merge.head().first && merge.tail().route != merge.head().route;
  }

  private boolean applies(Merge merge) {
    return linksTwoRoutes(merge)
        && merge.tail().route.length + merge.head().route.length - merge.saving() <= tmax;
  }

  private static void apply(Merge merge) {
    Route front = merge.tail().route;
    Route back = merge.head().route;
    merge.tail().last = false;
    merge.head().first = false;
    front.length += back.length - merge.saving();
    front.reward += back.reward;
    for (Customer customer : back.stops) {
      customer.route = front;
      front.stops.add(customer);
    }
  }

  private List<Route> bestRoutes() {
    List<Route> routes = new ArrayList<>();
    for (Customer customer : customers) {
      if (customer.first && customer.route.length <= tmax) {
        routes.add(customer.route);
      }
    }
    routes.sort(Comparator.comparingDouble(route -> -route.reward));
    return routes.subList(0, Math.min(routes.size(), network.vehicles()));
  }

  /** A customer and its place in the current construction. */
  static final class Customer {
    private final int number;
    private Route route = new Route();
    private boolean first;
    private boolean last;

    Customer(int number) {
      this.number = number;
    }
  }

  /** A route from the start to the end. */
  static final class Route {
    private final List<Customer> stops = new ArrayList<>();
    private double length;
    private double reward;

    List<Integer> customers() {
      return stops.stream().map(customer -> customer.number).toList();
    }
  }
}
