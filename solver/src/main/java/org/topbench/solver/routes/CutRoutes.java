package org.topbench.solver.routes;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A plan in which any edges can be exchanged for others. It is measured by the segments between the
 * cuts, so a trial costs what it changes. Customers with windows are cuts too. It allocates
 * nothing.
 */
public final class CutRoutes {
  /** What {@link #measure} returns where a route would not join one vehicle's depots. */
  public static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;

  private static final int NONE = -1;

  private final Network network;
  private final int customers;
  private final boolean roundTrips;
  private final RouteRules rules;
  private final double[] prizes;
  private final double longestLeg;
  private final Tariff tariff;
  private final PlanEdges edges;
  private final int[] position;
  // Sums along the loaded routes, by position.
  private final double[] lengthTo;
  private final double[] lengthBack;
  private final double[] rewardBefore;
  private final double[] loadBefore;

  // Nodes whose edges changed since the plan was loaded, and those since the last commit.
  private final IndexSet touched;
  private final IndexSet tried;
  private int committed;
  private final int[] saved;
  // Positions after which an edge is cut, or a route ends.
  private final long[] cuts;
  private final long[] fixedCuts;
  private final int[] otherEnd;
  private final int[] seen;
  private int stamp;

  private final Segment walked = new Segment();
  private double walkedReward;
  private int walkedSize;
  private double reward;
  private double timePressure;
  private double loadPressure;

  public CutRoutes(Network network, Tariff tariff, IntToDoubleFunction prize) {
    this.network = network;
    this.tariff = tariff;
    rules = network.rules();
    customers = network.customers();
    roundTrips = network.roundTrips();

    longestLeg = 4 * network.rules().limit();
    int nodes = customers + 2 * network.vehicles();
    prizes =
        IntStream.range(0, nodes)
            .mapToDouble(node -> node < customers ? prize.applyAsDouble(node) : 0)
            .toArray();
    edges = new PlanEdges(network);
    position = new int[nodes];
    Arrays.fill(position, NONE);
    lengthTo = new double[nodes];
    lengthBack = new double[nodes];
    rewardBefore = new double[nodes + 1];
    loadBefore = new double[nodes + 1];
    touched = new IndexSet(nodes);
    tried = new IndexSet(nodes);
    saved = new int[2 * nodes];
    cuts = new long[nodes / Long.SIZE + 1];
    fixedCuts = new long[cuts.length];
    otherEnd = new int[nodes];
    seen = new int[nodes];
  }

  public PlanEdges edges() {
    return edges;
  }

  /** Returns whether a customer has one edge, so that the plan is no set of routes. */
  public boolean dangles(int node) {
    return node < customers && edges.visits(node) && edges.has(node, node);
  }

  public void load(Plan plan) {
    for (int k = 0; k < touched.size(); k++) {
      edges.set(touched.get(k), touched.get(k), touched.get(k));
    }
    touched.clear();
    commit();
    for (int k = 0; k < edges.size(); k++) {
      position[edges.node(k)] = NONE;
    }
    edges.load(plan);
    Arrays.fill(fixedCuts, 0);
    for (int k = 0; k < edges.size(); k++) {
      int node = edges.node(k);
      position[node] = k;
      lengthTo[k] = isStart(node) ? 0 : lengthTo[k - 1] + leg(edges.node(k - 1), node);
      lengthBack[k] = isStart(node) ? 0 : lengthBack[k - 1] + leg(node, edges.node(k - 1));
      rewardBefore[k + 1] = rewardBefore[k] + prizes[node];
      loadBefore[k + 1] = loadBefore[k] + demandOf(node);
      fixedCuts[k >> 6] |= isFixedCut(node) ? 1L << k : 0;
    }
  }

  private boolean isStart(int node) {
    return node >= customers && (node - customers) % 2 == 0;
  }

  private boolean isFixedCut(int node) {
    return node >= customers || rules.hasWindow(node);
  }

  private int vehicleOf(int depot) {
    return (depot - customers) / 2;
  }

  private double demandOf(int node) {
    return node < customers ? rules.demand(node) : 0;
  }

  /** Returns what a node pays, less the price of its demand. */
  public double netPrize(int node) {
    return prizes[node] - tariff.load().margin() * demandOf(node);
  }

  /** Returns about how long an edge is, whichever way it will be driven. */
  public double time(int one, int other) {
    return isStart(other) || (one >= customers && !isStart(one))
        ? leg(other, one)
        : leg(one, other);
  }

  /** Returns the time of a leg. Either depot of a round trip may stand for the other. */
  private double leg(int from, int to) {
    double time =
        network.time(
            from < customers ? from : network.start(vehicleOf(from)),
            to < customers ? to : network.end(vehicleOf(to)));
    return Math.min(
        time, from < customers || to < customers ? longestLeg : rules.span(vehicleOf(from)));
  }

  /** Removes an edge. Both of its ends need another before the routes are measured. */
  public void cut(int one, int other) {
    note(one);
    note(other);
    edges.redirect(one, other, one);
    edges.redirect(other, one, other);
  }

  public void join(int one, int other) {
    note(one);
    note(other);
    edges.redirect(one, one, other);
    edges.redirect(other, other, one);
  }

  private void note(int node) {
    touched.add(node);
    if (tried.add(node)) {
      saved[2 * node] = edges.end(node, 0);
      saved[2 * node + 1] = edges.end(node, 1);
    }
  }

  /** Keeps the exchanges so far. */
  public void commit() {
    tried.clear();
    committed = touched.size();
  }

  /** Goes back to the last commit. */
  public void undo() {
    for (int k = 0; k < tried.size(); k++) {
      int node = tried.get(k);
      edges.set(node, saved[2 * node], saved[2 * node + 1]);
    }
    tried.clear();
    while (touched.size() > committed) {
      touched.removeLast();
    }
  }

  /** Returns whether a node's edges were exchanged since the last commit. */
  public boolean tried(int node) {
    return tried.contains(node);
  }

  /** Returns whether so many segments have piled up that loading the plan anew would save time. */
  public boolean fragmented() {
    return touched.size() > 2 * Math.sqrt(edges.size());
  }

  /** Returns the routes' rewards less their prices. Subtours count for nothing. */
  public double measure() {
    findSegments();
    stamp++;
    reward = 0;
    timePressure = 0;
    loadPressure = 0;
    double price = 0;
    for (int side = 0; side < 2; side++) {
      for (int depot = customers + side; depot < position.length; depot += 2) {
        if (seen[depot] != stamp) {
          int r = vehicleOf(depot);
          int last = walk(depot, depot);
          if (!roundTrips && (isStart(last) || network.type(vehicleOf(last)) != network.type(r))) {
            return IMPOSSIBLE;
          }
          reward += walkedReward;
          price += tariff.of(r, walked);
          timePressure += tariff.time().ofMore(rules.overtime(r, walked));
          loadPressure += tariff.load().ofMore(rules.overload(r, walked));
        }
      }
    }
    return reward - price;
  }

  /**
   * Makes each touched node a stop of its own, and pairs each with the next along its old route.
   */
  private void findSegments() {
    for (int k = 0; k < touched.size(); k++) {
      int at = position[touched.get(k)];
      if (at != NONE) {
        cuts[at >> 6] |= 1L << at;
      }
    }

    int behind = 0;
    for (int word = 0; word <= edges.size() >> 6; word++) {
      for (long bits = cuts[word] | fixedCuts[word]; bits != 0; bits &= bits - 1) {
        int at = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        if (at > behind + 1) {
          otherEnd[behind + 1] = at;
          // A lone stop between two touched nodes is entered from either.
          otherEnd[at - 1] = at == behind + 2 ? NONE : behind;
        }
        behind = at;
      }
      cuts[word] = 0;
    }
  }

  /** Follows edges from a touched node or a depot, to the next depot or back to that node. */
  private int walk(int first, int from) {
    walked.of(0, 0);
    double departure = first < customers ? 0 : rules.early(network.start(vehicleOf(first)));
    walkedReward = 0;
    walkedSize = 0;
    int behind = from;
    int node = first;
    do {
      seen[node] = stamp;
      walkedReward += prizes[node];
      walked.load += demandOf(node);
      if (node < customers && rules.hasWindow(node)) {
        walked.arrive(departure + walked.duration(), rules.early(node), rules.late(node));
      }
      walkedSize++;
      int ahead = node < customers ? edges.beyond(node, behind) : edges.end(node, 0);
      if (isFixedCut(ahead) || touched.contains(ahead)) {
        walked.length += leg(node, ahead);
        behind = node;
        node = ahead;
      } else {
        int entry = position[node];
        int step = position[ahead] - entry;
        int exit = otherEnd[entry + step] == NONE ? entry + 2 * step : otherEnd[entry + step];
        int low = Math.min(entry, exit) + 1;
        int high = Math.max(entry, exit);
        walked.length +=
            step > 0 ? lengthTo[exit] - lengthTo[entry] : lengthBack[entry] - lengthBack[exit];
        walked.load += loadBefore[high] - loadBefore[low];
        walkedReward += rewardBefore[high] - rewardBefore[low];
        walkedSize += Math.abs(exit - entry) - 1;
        behind = edges.node(exit - step);
        node = edges.node(exit);
      }
    } while (node < customers && node != first);
    seen[node] = stamp;
    return node;
  }

  /** Returns a customer of the smallest subtour that the last measure left out, or -1. */
  public int smallestSubtour(IndexSet abandoned) {
    for (int k = 0; k < abandoned.size(); k++) {
      if (seen[abandoned.get(k)] != stamp) {
        walk(abandoned.get(k), edges.end(abandoned.get(k), 0));
      }
    }
    int smallest = NONE;
    int least = Integer.MAX_VALUE;
    for (int k = 0; k < touched.size(); k++) {
      int node = touched.get(k);
      if (seen[node] != stamp && edges.visits(node)) {
        walk(node, edges.end(node, 0));
        if (walkedSize < least) {
          least = walkedSize;
          smallest = node;
        }
      }
    }
    if (smallest != NONE) {
      walk(smallest, edges.end(smallest, 0));
    }
    return smallest;
  }

  /** Returns the length that joining that subtour may add, before it no longer pays. */
  public double affordableBridge() {
    return (walkedReward - tariff.load().margin() * walked.load) / tariff.time().margin()
        - walked.length;
  }

  /** Returns the rewards of the routes at the last measure. */
  public double reward() {
    return reward;
  }

  /** Returns the mean price of one more unit of time on the routes at the last measure. */
  public double timePressure() {
    return timePressure / network.vehicles();
  }

  /** The same, for load. */
  public double loadPressure() {
    return loadPressure / network.vehicles();
  }

  /** Writes the routes, without subtours. */
  public void writeTo(Plan plan) {
    plan.clear();
    stamp++;
    for (int side = 0; side < 2; side++) {
      for (int depot = customers + side; depot < position.length; depot += 2) {
        int behind = depot;
        int node = seen[depot] == stamp ? depot : edges.end(depot, 0);
        while (node < customers) {
          plan.add(node);
          int ahead = edges.beyond(node, behind);
          behind = node;
          node = ahead;
        }
        seen[node] = stamp;
        plan.endRoute(vehicleOf(depot));
      }
    }
  }
}
