package org.topbench.solver.search;

import org.topbench.solver.network.Neighbours;
import org.topbench.solver.network.Network;
import org.topbench.solver.sampling.RandomStream;

/**
 * Finds a customer's cheapest place: beside its nearest visited neighbours, or beside a depot. A
 * place is packed with its price into one long, so the cheapest is found without branching.
 */
final class Insertion {
  private static final int ANCHORS = 6;
  private static final int SKIPPED_OF_256 = 10;
  private static final int DEPOT_ROUTES = 6;
  private static final long NODE_MASK = (1 << 17) - 1;
  private static final long SKIPPED = 0x7feL << 52;

  private final Network network;
  private final Routes routes;
  private final Neighbours neighbours;
  private final Valuation valuation;
  private final Prices prices;
  private final RandomStream random;
  private final boolean symmetric;
  private final int[] anchors = new int[ANCHORS + 4];
  private int salt;
  private double penalty;

  Insertion(Workspace space) {
    network = space.network();
    routes = space.routes();
    neighbours = space.neighbours();
    valuation = space.valuation();
    prices = space.prices();
    random = space.random();
    symmetric = network.symmetric();
  }

  /** Returns the node to insert after, where each unit past the limit costs {@code penalty}. */
  int cheapest(int customer, double penalty) {
    this.penalty = penalty;
    salt = (int) random.nextLong();
    long best = Long.MAX_VALUE;
    int found = findAnchors(customer);
    for (int k = 0; k < found; k++) {
      int anchor = anchors[k];
      int before = routes.previous(anchor);
      double slack = network.limit() - routes.length(routes.routeOf(anchor));
      best = lesser(best, place(anchor, detour(customer, anchor, routes.next(anchor)), slack, 0));
      best = lesser(best, place(before, detour(customer, before, anchor), slack, 0));
    }
    // A large fleet's depot legs are sampled. Those that are near are also found by an anchor.
    int count = Math.min(routes.count(), DEPOT_ROUTES);
    int r = count < routes.count() ? random.nextInt(routes.count() - count + 1) : 0;
    for (int last = r + count; r < last; r++) {
      best = lesser(best, besideDepots(customer, r));
    }
    return (int) (best & NODE_MASK);
  }

  private int findAnchors(int customer) {
    int found = 0;
    for (int rank = 0; rank < neighbours.count() && found < ANCHORS; rank++) {
      int neighbour = neighbours.of(customer, rank);
      anchors[found] = neighbour;
      found += routes.visitCount(neighbour);
    }
    return found;
  }

  private long besideDepots(int customer, int r) {
    int start = routes.start(r);
    int first = routes.next(start);
    int last = routes.previous(routes.end(r));
    double slack = network.limit() - routes.length(r);
    double firstBonus = 0;
    double lastBonus = 0;
    if (valuation.byPlace()) {
      firstBonus = valuation.firstBonus(customer) - valuation.firstBonus(first);
      lastBonus = valuation.lastBonus(customer) - valuation.lastBonus(last);
    }
    return lesser(
        place(start, detour(customer, start, first), slack, firstBonus),
        place(last, detour(customer, last, routes.end(r)), slack, lastBonus));
  }

  /** Returns by how much a route lengthens with a customer after this node. */
  double detour(int customer, int after) {
    return detour(customer, after, routes.next(after));
  }

  private double detour(int customer, int from, int to) {
    // Where it can, it reads both legs from the customer's own row, which is in the cache.
    double inward = symmetric ? routes.time(customer, from) : routes.time(from, customer);
    return inward + routes.time(customer, to) - routes.leg(from);
  }

  private long place(int after, double detour, double slack, double bonus) {
    double excess = Prices.positivePart(detour - Prices.positivePart(slack));
    double price = Prices.positivePart(prices.perUnit() * detour + penalty * excess - bonus);
    // A few places are passed over at random, so that equal ruins are rebuilt in different ways.
    long skipped = ((((after + 1) * salt) >>> 24) - SKIPPED_OF_256) >> 31 & SKIPPED;
    // The bits of a double that is not negative sort as the double does.
    return (Double.doubleToRawLongBits(price) & ~NODE_MASK) | skipped | after;
  }

  private static long lesser(long one, long other) {
    long difference = other - one;
    return one + (difference & (difference >> 63));
  }
}
