package org.topbench.solver.routes;

import java.util.Arrays;

/**
 * A plan in which any edges can be exchanged for others. It is measured by the segments between the
 * cuts, so a trial costs what it changes. Times must be symmetric. It allocates nothing.
 */
public final class CutRoutes {
  /** What {@link #measure} returns where a route would join two starts or two ends. */
  public static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;

  private static final int NONE = -1;

  private final Network network;
  private final int customers;
  private final boolean roundTrips;
  private final double emptyLength;
  private final double longestLeg;
  private final SmoothPrices prices;
  private final PlanEdges edges;
  private final int[] position;
  // Sums along the loaded routes, by position.
  private final double[] lengthTo;
  private final double[] rewardBefore;

  // Nodes whose edges changed since the plan was loaded, and those since the last commit.
  private final IndexSet touched;
  private final IndexSet tried;
  private int committed;
  private final int[] saved;
  // Positions after which an edge is cut, or a route ends.
  private final long[] cuts;
  private final int[] otherEnd;
  private final int[] seen;
  private int stamp;

  private double walkedLength;
  private double walkedReward;
  private int walkedSize;
  private double reward;
  private double pressure;

  public CutRoutes(Network network, SmoothPrices prices) {
    this.network = network;
    this.prices = prices;
    customers = network.customers();
    roundTrips = network.roundTrips();
    emptyLength =
        Math.min(
            network.time(network.start(), network.end()),
            network.rules().planned(network.instance().tmax()));
    longestLeg = 4 * network.rules().limit();
    int nodes = customers + 2 * network.vehicles();
    edges = new PlanEdges(network);
    position = new int[nodes];
    Arrays.fill(position, NONE);
    lengthTo = new double[nodes];
    rewardBefore = new double[nodes + 1];
    touched = new IndexSet(nodes);
    tried = new IndexSet(nodes);
    saved = new int[2 * nodes];
    cuts = new long[nodes / Long.SIZE + 1];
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
    for (int k = 0; k < edges.size(); k++) {
      int node = edges.node(k);
      position[node] = k;
      lengthTo[k] = isStart(node) ? 0 : lengthTo[k - 1] + time(edges.node(k - 1), node);
      rewardBefore[k + 1] = rewardBefore[k] + rewardOf(node);
    }
  }

  private boolean isStart(int node) {
    return node >= customers && (node - customers) % 2 == 0;
  }

  public double rewardOf(int node) {
    return node < customers ? network.reward(node) : 0;
  }

  public double time(int one, int other) {
    if (one >= customers && other >= customers) {
      return emptyLength;
    }
    return Math.min(network.time(place(one), place(other)), longestLeg);
  }

  private int place(int node) {
    return node < customers ? node : customers + ((node - customers) & 1);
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
    pressure = 0;

    double price = 0;
    for (int depot = customers; depot < position.length; depot++) {
      if (seen[depot] != stamp) {
        int last = walk(depot, depot);
        if (!roundTrips && isStart(last) == isStart(depot)) {
          return IMPOSSIBLE;
        }
        reward += walkedReward;
        price += prices.of(walkedLength);
        pressure += prices.ofMore(walkedLength);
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
    for (int depot = customers; depot < position.length; depot++) {
      cuts[position[depot] >> 6] |= 1L << position[depot];
    }
    int behind = 0;
    for (int word = 0; word <= edges.size() >> 6; word++) {
      for (long bits = cuts[word]; bits != 0; bits &= bits - 1) {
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
    walkedLength = 0;
    walkedReward = 0;
    walkedSize = 0;
    int behind = from;
    int node = first;
    do {
      seen[node] = stamp;
      walkedReward += rewardOf(node);
      walkedSize++;
      int ahead = node < customers ? edges.beyond(node, behind) : edges.end(node, 0);
      if (ahead >= customers || touched.contains(ahead)) {
        walkedLength += time(node, ahead);
        behind = node;
        node = ahead;
      } else {
        int entry = position[node];
        int step = position[ahead] - entry;
        int exit = otherEnd[entry + step] == NONE ? entry + 2 * step : otherEnd[entry + step];
        walkedLength += Math.abs(lengthTo[exit] - lengthTo[entry]);
        walkedReward +=
            rewardBefore[Math.max(entry, exit)] - rewardBefore[Math.min(entry, exit) + 1];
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
    return walkedReward / prices.margin() - walkedLength;
  }

  /** Returns the rewards of the routes at the last measure. */
  public double reward() {
    return reward;
  }

  /** Returns the mean price of one more unit on the routes at the last measure. */
  public double pressure() {
    return pressure / network.vehicles();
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
        plan.endRoute();
      }
    }
  }
}
