package org.topbench.solver.search;

import org.topbench.solver.moves.Insertion;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.random.RandomStream;
import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Plan;

/** Lays out the routes that an annealing starts from. They may be too long. */
final class StartingPlans {
  // Random customers that a new route heads for, and the draws for them.
  private static final int MOST_WAYPOINTS = 3;
  private static final int WAYPOINT_TRIES = 12;
  // Chance that a child takes routes from a second parent, and otherwise that a route starts anew.
  private static final double CROSSOVER = 0.65;
  private static final double MUTATION = 0.47;
  // Chance that two unlike vehicles exchange their routes instead.
  private static final double VEHICLE_EXCHANGE = 0.2;

  private final Workspace space;
  private final LinkedRoutes routes;
  private final RandomStream random;
  private final Insertion insertion;
  private final IndexSet replaced;
  private final double[] ownPrizes;

  StartingPlans(Workspace space) {
    this.space = space;
    routes = space.routes();
    random = space.random();
    insertion = new Insertion(space);
    replaced = new IndexSet(routes.count());
    ownPrizes = new double[routes.count()];
  }

  /**
   * Sends every empty route toward a few random customers, to find regions that savings passes by.
   */
  void scatter() {
    for (int r = 0; r < routes.count(); r++) {
      sendToWaypoints(r);
    }
  }

  /**
   * Loads a fit member, and may give it routes of another member, one new route, or other vehicles.
   */
  void recombine(Population parents) {
    int count = parents.size();
    int first = Math.min(random.nextInt(count), random.nextInt(count));
    routes.load(parents.get(first).plan());
    if (space.network().types() > 1 && space.chance(VEHICLE_EXCHANGE)) {
      exchangeVehicles();
    } else if (count > 1 && routes.count() > 1 && space.chance(CROSSOVER)) {
      adoptRoutes(parents.get((first + 1 + random.nextInt(count - 1)) % count).plan());
    } else if (space.chance(MUTATION)) {
      int r = random.nextInt(routes.count());
      routes.clear(r);
      sendToWaypoints(r);
    }
  }

  /**
   * Forces in a customer whose prize is above {@code ceiling}, at times for another. Where such
   * customers exclude each other, only the lesser ones can tell which to prefer.
   */
  void exchangeAbove(double ceiling) {
    int entering = drawAbove(ceiling, false);
    if (entering >= 0) {
      int leaving = space.chance(0.5) ? drawAbove(ceiling, true) : -1;
      if (leaving >= 0) {
        routes.remove(leaving);
      }
      routes.insert(entering, insertion.cheapest(entering, false));
    }
  }

  private void exchangeVehicles() {
    int one = random.nextInt(routes.count());
    int other = (one + 1 + random.nextInt(routes.count() - 1)) % routes.count();
    routes.swapTails(routes.start(one), routes.start(other));
  }

  private int drawAbove(double ceiling, boolean visited) {
    int drawn = -1;
    for (int customer = 0, seen = 0; customer < space.network().customers(); customer++) {
      if (space.valuation().prize(customer) > ceiling
          && routes.visits(customer) == visited
          && random.nextInt(++seen) == 0) {
        drawn = customer;
      }
    }
    return drawn;
  }

  private void sendToWaypoints(int r) {
    int wanted = 1 + random.nextInt(MOST_WAYPOINTS);
    for (int tries = 0; tries < WAYPOINT_TRIES && wanted > 0; tries++) {
      int customer = random.nextInt(space.network().customers());
      if (!routes.visits(customer)) {
        routes.insert(customer, routes.start(r));
        if (routes.breaksRule(r)) {
          routes.remove(customer);
        } else {
          wanted--;
        }
      }
    }
  }

  private void adoptRoutes(Plan donor) {
    replaced.clear();
    int count = Math.min(donor.routes(), 1 + random.nextInt(routes.count() / 2));
    int offset = random.nextInt(donor.routes());
    for (int k = 0; k < count; k++) {
      int adopted = (offset + k) % donor.routes();
      int r = leastMissed(donor, adopted);
      replaced.add(r);
      routes.clear(r);
      boolean takesShared = space.chance(0.5);
      for (int position = 0; position < donor.size(adopted); position++) {
        int customer = donor.stop(adopted, position);
        if (takesShared && routes.visits(customer)) {
          routes.remove(customer);
        }
        if (!routes.visits(customer)) {
          routes.insert(customer, routes.previous(routes.end(r)));
        }
      }
    }
  }

  /** Returns the route that collects least beside what the adopted route collects too. */
  private int leastMissed(Plan donor, int adopted) {
    for (int r = 0; r < routes.count(); r++) {
      boolean alike = space.network().type(r) == space.network().type(donor.vehicle(adopted));
      ownPrizes[r] =
          replaced.contains(r) || !alike
              ? Double.POSITIVE_INFINITY
              : space.valuation().of(routes.alone(r));
    }
    for (int position = 0; position < donor.size(adopted); position++) {
      int customer = donor.stop(adopted, position);
      if (routes.visits(customer)) {
        ownPrizes[routes.routeOf(customer)] -= space.valuation().prize(customer);
      }
    }
    int least = 0;
    for (int r = 1; r < routes.count(); r++) {
      least = ownPrizes[r] < ownPrizes[least] ? r : least;
    }
    return least;
  }
}
