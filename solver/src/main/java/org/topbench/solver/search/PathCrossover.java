package org.topbench.solver.search;

import org.topbench.solver.moves.Removal;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.routes.LinkedRoutes;

/**
 * Replaces a stretch of a route by the path that another good plan takes between the same two
 * nodes. It is a crossover small enough to try thousands of times a second.
 */
final class PathCrossover {
  static final int FAILED = -1;

  // Customers taken from the donor. Longer paths carry more of it, and fit less often.
  private static final int LONGEST_PATH = 35;
  // Customers that a path may replace beyond twice its own.
  private static final int EXTRA_REPLACED = 10;
  // Draws for a customer at which the two plans part.
  private static final int ROOT_TRIES = 10;

  private final Workspace space;
  private final LinkedRoutes routes;
  private final Removal removal;
  private final int[] path = new int[LONGEST_PATH + 2];

  PathCrossover(Workspace space, Removal removal) {
    this.space = space;
    this.removal = removal;
    routes = space.routes();
  }

  /** Splices in a path of the donor's, and returns the customer where it begins, or FAILED. */
  int from(Individual donor) {
    boolean forward = space.chance(0.5);
    for (int tries = 0; tries < ROOT_TRIES; tries++) {
      int root = space.random().nextInt(space.network().customers());
      int turn = donor.beside(root, forward);
      if (routes.visits(root)
          && turn != root
          && routes.isCustomer(turn)
          && !routes.adjacent(root, turn)) {
        return follow(donor, root, forward) ? root : FAILED;
      }
    }
    return FAILED;
  }

  /** Follows the donor from where it parts with the route to where the two meet again. */
  private boolean follow(Individual donor, int root, boolean forward) {
    int r = routes.routeOf(root);
    int most = 2 + space.random().nextInt(LONGEST_PATH);
    int size = 0;
    int meeting = 0;
    int node = donor.beside(root, forward);
    for (; routes.isCustomer(node) && size < most; node = donor.beside(node, forward)) {
      path[size++] = node;
      if (routes.routeOf(node) == r) {
        meeting = size - 1;
        if (size > 1 && routes.adjacent(node, donor.beside(node, forward))) {
          break;
        }
      }
    }
    if (!routes.isCustomer(node)) {
      boolean ahead =
          space.settings().byTime ? forward : routes.lengthTo(root) > routes.length(r) / 2;
      return splice(root, ahead ? routes.end(r) : routes.start(r), size, ahead);
    }
    if (meeting == 0) {
      return false;
    }
    boolean ahead = routes.precedes(root, path[meeting]);
    return (ahead == forward || !space.settings().byTime)
        && splice(root, path[meeting], meeting, ahead);
  }

  private boolean splice(int root, int tip, int size, boolean tipAhead) {
    int first = tipAhead ? root : tip;
    int last = tipAhead ? tip : root;
    int replaced = 0;
    for (int node = routes.next(first); node != last; node = routes.next(node)) {
      if (++replaced > 2 * size + EXTRA_REPLACED) {
        return false;
      }
    }
    while (routes.next(first) != last) {
      space.eject(routes.next(first));
    }
    for (int k = 0; k < size; k++) {
      int customer = path[tipAhead ? size - 1 - k : k];
      if (routes.visits(customer)) {
        routes.remove(customer);
      }
      routes.insert(customer, first);
    }
    removal.trim(root);
    return true;
  }
}
