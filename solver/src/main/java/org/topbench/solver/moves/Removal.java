package org.topbench.solver.moves;

import org.topbench.solver.random.RandomStream;
import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Neighbours;

/** The ways of taking customers out of routes. Each one that leaves becomes a candidate. */
public final class Removal {

  private final Workspace space;
  private final LinkedRoutes routes;
  private final RandomStream random;
  private final int longestString;
  private final MoveSettings settings;
  private final IndexSet ruinedRoutes;
  private final IndexSet spared;

  public Removal(Workspace space, int longestString) {
    this.space = space;
    this.longestString = longestString;
    settings = space.settings();
    routes = space.routes();

    random = space.random();
    ruinedRoutes = new IndexSet(routes.count());
    spared = new IndexSet(space.network().customers());
  }

  /** Returns the customers that trimming has to leave in place. */
  public IndexSet spared() {
    return spared;
  }

  /** Removes strings near a customer, after Christiaens and Vanden Berghe (2020). */
  public void strings(int centre, int count) {
    Neighbours neighbours = space.neighbours();
    ruinedRoutes.clear();
    for (int rank = -1, left = count; rank < neighbours.count() && left > 0; rank++) {
      int customer = rank < 0 ? centre : neighbours.of(centre, rank);

      if (routes.visits(customer)
          && (ruinedRoutes.add(routes.routeOf(customer))
              || (settings.sameRoute > 0 && space.chance(settings.sameRoute)))) {
        string(customer);
        left--;
      }
    }
  }

  /** Removes consecutive customers around this one. */
  private void string(int customer) {
    int size = 1 + random.nextInt(longestString);
    int before = routes.previous(stepBack(customer, random.nextInt(size)));
    for (int k = 0; k < size && routes.isCustomer(routes.next(before)); k++) {
      space.eject(routes.next(before));
    }
  }

  private int stepBack(int customer, int steps) {
    int node = customer;
    for (int k = 0; k < steps && routes.isCustomer(routes.previous(node)); k++) {
      node = routes.previous(node);
    }
    return node;
  }

  /** Makes room for what was forced in around a customer. */
  public void makeRoom(int customer) {
    if (settings.smooth) { // The rest is made anywhere on the route, by later iterations.
      strings(customer, 1);
    } else {
      trim(customer);
    }
  }

  /**
   * Removes the customers that pay least for their detour until the route of {@code pivot} fits. It
   * looks only near the pivot, so that its cost does not grow with the route, and gives up when
   * none but spared customers are left there.
   */
  public void trim(int pivot) {
    int r = routes.routeOf(pivot);
    int anchor =
        routes.isCustomer(pivot)
            ? routes.previous(stepBack(pivot, settings.trimWindow / 2))
            : pivot;
    while (space.prices().strained(r)) {
      int worst = leastPaying(anchor, settings.trimWindow);
      if (worst == anchor
          || (space.network().mandatory().contains(worst)
              && space.valuation().underRisk()
              && !routes.breaksRule(r))) {
        return;
      }
      space.eject(worst);
    }
  }

  /**
   * Makes a route fit, and returns false if spared customers stand in the way. Each pass drops
   * those that pay up to {@code haste} times what the worst does for its relief.
   */
  public boolean repair(int r, double haste) {
    while (routes.breaksRule(r) && !routes.isEmpty(r)) {
      int worst = leastPaying(routes.start(r), Integer.MAX_VALUE);
      if (!routes.isCustomer(worst)) {
        return false;
      }
      double rate = space.valuation().prize(worst) / routes.trials().relief(worst);
      space.eject(worst);
      shed(r, haste * rate);
      if (!routes.breaksRule(r)) {
        routes.remeasure(r);
      }
    }
    return true;
  }

  /** Shortens a route, in one pass, by customers that earn at most this for each unit of detour. */
  private void shed(int r, double rate) {
    for (int node = routes.next(routes.start(r));
        rate > 0 && routes.isCustomer(node) && routes.breaksRule(r); ) {
      int ahead = routes.next(node);
      if (space.valuation().prize(node) <= rate * routes.trials().relief(node)
          && !spared.contains(node)) {
        space.eject(node);
      }
      node = ahead;
    }
  }

  /**
   * Returns the one of some customers after a node that pays least for its relief, or else that
   * node.
   */
  public int leastPaying(int anchor, int window) {
    int worst = anchor;
    double worstPrize = 0;
    double worstDetour = 0;
    int node = routes.next(anchor);
    for (int k = 0; k < window && routes.isCustomer(node); k++, node = routes.next(node)) {
      double detour = routes.trials().relief(node);
      double prize = space.valuation().prize(node);
      if ((worst == anchor || detour * worstPrize > worstDetour * prize)
          && !spared.contains(node)) {
        worst = node;
        worstPrize = prize;
        worstDetour = detour;
      }
    }
    return worst;
  }
}
