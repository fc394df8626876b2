package org.topbench.solver.moves;

import org.topbench.solver.objective.Valuation;
import org.topbench.solver.random.RandomStream;
import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Rate;
import org.topbench.solver.routes.RoutePrices;
import org.topbench.solver.routes.Trials;

/**
 * Finds a customer's cheapest place: beside its nearest visited neighbours or a depot, or else
 * anywhere. A place is packed with its price into one long, so the cheapest is found without
 * branching.
 */
public final class Insertion {
  // Visited neighbours beside which a place is tried, and those that are served at a fitting time.
  private static final int ANCHORS = 6;
  private static final int TIMELY_ANCHORS = 5;

  // With fewer, the latest edits are tried too, or all that is driven during the customer's window.
  private static final int FEW_ANCHORS = 2;
  private static final int FEW_TIMELY_ANCHORS = 3;

  /** Routes whose depot legs are tried. */
  private static final int DEPOT_ROUTES = 6;

  private static final long LEAST_NODE_MASK = (1 << 17) - 1;

  private final LinkedRoutes routes;
  private final Neighbours neighbours;
  private final Valuation valuation;
  private final RoutePrices prices;
  private final RandomStream random;

  private final int[] anchors = new int[ANCHORS + 1];
  private final MoveSettings settings;
  private final Network network;

  private final long nodeMask;
  private final Trials trials;
  private long least;
  private double strictness;

  public Insertion(Workspace space) {
    routes = space.routes();
    trials = routes.trials();
    neighbours = space.neighbours();
    valuation = space.valuation();
    prices = space.prices();
    random = space.random();
    settings = space.settings();
    network = space.network();
    nodeMask = LEAST_NODE_MASK | (2 * Long.highestOneBit(routes.end(routes.count() - 1)) - 1);
  }

  /** Returns the node to insert after. Unless {@code strict}, a broken rule costs nothing. */
  public int cheapest(int customer, boolean strict) {
    trials.freshen();
    strictness = strict ? 1 : 0;

    long best = Long.MAX_VALUE;
    boolean timed =
        settings.byTime
            || (network.rules().hasWindow(customer) && network.mandatory().contains(customer));
    int found = timed ? findTimelyAnchors(customer) : findAnchors(customer);
    boolean remote = found < FEW_ANCHORS;
    if (remote) {
      found = addEditedAnchor(customer, found);
    }
    for (int k = 0; k < found; k++) {
      int anchor = anchors[k];
      int r = routes.routeOf(anchor);
      best = lesser(best, place(customer, anchor, routes.next(anchor), r, 0));
      best = lesser(best, place(customer, routes.previous(anchor), anchor, r, 0));
    }

    if (!remote && random.nextInt(settings.depotRarity) != 0) {
      return chosen(best);
    }
    // A large fleet's depot legs are sampled. Those that are near are also found by an anchor.
    boolean byPlace = valuation.byPlace();
    int count = Math.min(routes.count(), DEPOT_ROUTES);
    int r = count < routes.count() ? random.nextInt(routes.count() - count + 1) : 0;
    for (int last = r + count; r < last; r++) {
      best = lesser(best, besideDepots(customer, r, byPlace));
      if (timed && found < FEW_TIMELY_ANCHORS) {
        best = lesser(best, inTime(customer, r));
      }
    }
    return chosen(best);
  }

  /** Tries every place, but for a share of them that it passes over at random. */
  public int anywhere(int customer, double skipped) {
    trials.freshen();
    strictness = 1;
    long best = Long.MAX_VALUE;
    for (int r = 0; r < routes.count(); r++) {
      for (int node = routes.start(r); node != routes.end(r); node = routes.next(node)) {
        if (skipped == 0 || best == Long.MAX_VALUE || random.nextDouble() >= skipped) {
          best = lesser(best, place(customer, node, routes.next(node), r, 0));
        }
      }
    }
    return chosen(best);
  }

  /** Returns the price by which the last place was chosen, which its insertion costs at least. */
  public double leastPrice() {
    return Double.longBitsToDouble(least & ~nodeMask);
  }

  private int chosen(long best) {
    least = best;
    return (int) (best & nodeMask);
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

  /** A neighbour with a wide window may be served at quite another time of day. */
  private int findTimelyAnchors(int customer) {
    int found = 0;
    for (int rank = 0; rank < neighbours.count() && found < TIMELY_ANCHORS; rank++) {
      int neighbour = neighbours.of(customer, rank);
      if (routes.visits(neighbour) && trials.timing(customer, neighbour) == 0) {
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
      int timing = trials.timing(customer, node);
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
    for (int k = Math.max(0, changed.size() - settings.editedAnchors); k < changed.size(); k++) {
      int node = changed.get(k);
      if (routes.isCustomer(node) && routes.visits(node) && routes.time(customer, node) < least) {
        least = routes.time(customer, node);
        anchors[found] = node;
      }
    }
    return least < Double.POSITIVE_INFINITY ? found + 1 : found;
  }

  private long besideDepots(int customer, int r, boolean byPlace) {
    int start = routes.start(r);
    int first = routes.next(start);
    int last = routes.previous(routes.end(r));

    double firstBonus = 0;
    double lastBonus = 0;
    if (byPlace) {
      firstBonus = valuation.firstBonus(customer) - valuation.firstBonus(first);
      lastBonus = valuation.lastBonus(customer) - valuation.lastBonus(last);
    }
    return lesser(
        place(customer, start, first, r, firstBonus),
        place(customer, last, routes.end(r), r, lastBonus));
  }

  private long place(int customer, int after, int before, int r, double bonus) {
    double price =
        Rate.positivePart(prices.ofPlace(customer, after, before, r, strictness) - bonus);

    // The bits of a double that is not negative sort as the double does.
    return (Double.doubleToRawLongBits(price) & ~nodeMask) | after;
  }

  private static long lesser(long one, long other) {
    long difference = other - one;
    return one + (difference & (difference >> 63));
  }
}
