package org.topbench.solver.search;

import org.topbench.solver.random.RandomStream;
import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.RoutePrices;
import org.topbench.solver.search.LargeConstants.Large;
import org.topbench.solver.search.SearchConstants.Rebuilding;
import org.topbench.solver.search.SearchConstants.Timed;

/**
 * Finds a customer's cheapest place: beside its nearest visited neighbours, or beside a depot. A
 * place is packed with its price into one long, so the cheapest is found without branching.
 */
final class Insertion {
  private static final long LEAST_NODE_MASK = (1 << 17) - 1;
  private static final long SKIPPED = 0x7feL << 52;

  private final LinkedRoutes routes;
  private final Neighbours neighbours;
  private final Valuation valuation;
  private final RoutePrices prices;
  private final RandomStream random;

  private final int[] anchors = new int[Rebuilding.ANCHORS + 4];
  private final boolean large;
  private final boolean timed;

  private final long nodeMask;
  private int salt;
  private double strictness;

  Insertion(Workspace space) {

    routes = space.routes();
    neighbours = space.neighbours();
    valuation = space.valuation();
    prices = space.prices();
    random = space.random();
    large = space.large();
    timed = space.network().timed();
    nodeMask = LEAST_NODE_MASK | (2 * Long.highestOneBit(routes.end(routes.count() - 1)) - 1);
  }

  /** Returns the node to insert after. Unless {@code strict}, a broken rule costs nothing. */
  int cheapest(int customer, boolean strict) {
    routes.freshen();
    strictness = strict ? 1 : 0;
    salt = (int) random.nextLong();
    long best = Long.MAX_VALUE;
    int found = timed ? findTimelyAnchors(customer) : findAnchors(customer);
    boolean remote = found < Large.FEW_ANCHORS;
    if (large && remote) {
      found = addEditedAnchor(customer, found);
    }
    for (int k = 0; k < found; k++) {
      int anchor = anchors[k];
      int r = routes.routeOf(anchor);
      best = lesser(best, place(customer, anchor, routes.next(anchor), r, 0));
      best = lesser(best, place(customer, routes.previous(anchor), anchor, r, 0));
    }

    // Of a large plan's customers few belong beside a depot, and an anchor finds most of those.
    if (large && !remote && salt % Large.DEPOT_RARITY != 0) {
      return (int) (best & nodeMask);
    }
    // A large fleet's depot legs are sampled. Those that are near are also found by an anchor.
    int count = Math.min(routes.count(), Rebuilding.DEPOT_ROUTES);
    int r = count < routes.count() ? random.nextInt(routes.count() - count + 1) : 0;
    for (int last = r + count; r < last; r++) {
      best = lesser(best, besideDepots(customer, r));
      if (timed && found < Timed.FEW_ANCHORS) {
        best = lesser(best, inTime(customer, r));
      }
    }
    return (int) (best & nodeMask);
  }

  private int findAnchors(int customer) {
    int found = 0;
    for (int rank = 0; rank < neighbours.count() && found < Rebuilding.ANCHORS; rank++) {
      int neighbour = neighbours.of(customer, rank);
      anchors[found] = neighbour;
      found += routes.visitCount(neighbour);
    }
    return found;
  }

  /** A neighbour with a wide window may be served at quite another time of day. */
  private int findTimelyAnchors(int customer) {
    int found = 0;
    for (int rank = 0; rank < neighbours.count() && found < Timed.ANCHORS; rank++) {
      int neighbour = neighbours.of(customer, rank);
      if (routes.visits(neighbour) && routes.timing(customer, neighbour) == 0) {
        anchors[found++] = neighbour;
      }
    }
    return found;
  }

  /** Tries the stretch of a route that is driven during a customer's window. */
  private long inTime(int customer, int r) {
    long best = Long.MAX_VALUE;
    for (int node = routes.next(routes.start(r));
        routes.isCustomer(node);
        node = routes.next(node)) {
      int timing = routes.timing(customer, node);
      if (timing > 0) {
        break;
      }
      if (timing == 0) {
        best = lesser(best, place(customer, node, routes.next(node), r, 0));
      }
    }
    return best;
  }

  /** A long leg may pass a customer by, with neither of its ends among the neighbours. */
  private int addEditedAnchor(int customer, int found) {
    IndexSet changed = routes.changedNodes();
    double least = Double.POSITIVE_INFINITY;
    for (int k = Math.max(0, changed.size() - Large.EDITED_ANCHORS); k < changed.size(); k++) {
      int node = changed.get(k);
      if (routes.isCustomer(node) && routes.visits(node) && routes.time(customer, node) < least) {
        least = routes.time(customer, node);
        anchors[found] = node;
      }
    }
    return least < Double.POSITIVE_INFINITY ? found + 1 : found;
  }

  private long besideDepots(int customer, int r) {
    int start = routes.start(r);
    int first = routes.next(start);
    int last = routes.previous(routes.end(r));

    double firstBonus = 0;
    double lastBonus = 0;
    if (valuation.byPlace()) {
      firstBonus = valuation.firstBonus(customer) - valuation.firstBonus(first);
      lastBonus = valuation.lastBonus(customer) - valuation.lastBonus(last);
    }
    return lesser(
        place(customer, start, first, r, firstBonus),
        place(customer, last, routes.end(r), r, lastBonus));
  }

  private long place(int customer, int after, int before, int r, double bonus) {
    double price =
        RoutePrices.positivePart(prices.ofPlace(customer, after, before, r, strictness) - bonus);
    // A few places are passed over at random, so that equal ruins are rebuilt in different ways.
    long skipped = ((((after + 1) * salt) >>> 24) - Rebuilding.SKIPPED_OF_256) >> 31 & SKIPPED;
    // The bits of a double that is not negative sort as the double does.
    return (Double.doubleToRawLongBits(price) & ~nodeMask) | skipped | after;
  }

  private static long lesser(long one, long other) {
    long difference = other - one;
    return one + (difference & (difference >> 63));
  }
}
