package org.topbench.solver.search.large;

import org.topbench.solver.routes.CutRoutes;
import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.PlanEdges;

/** Joins the subtours that an exchange of edges has cut off to what lies beside them. */
final class Subtours {
  // Neighbours to which a subtour is first tried to be joined.
  private static final int NEAREST = 8;
  // Customers of a subtour that are tried, beside those at new edges.
  private static final int SCANNED = 500;

  private final CutRoutes routes;
  private final PlanEdges edges;
  private final Neighbours neighbours;
  private final IndexSet subtour;
  private final IndexSet abandoned;
  // The best exchange so far: the edges u–besideU and v–besideV become u–v and besideU–besideV.
  private int u;
  private int besideU;
  private int v;
  private int besideV;
  private double leastLength;

  Subtours(CutRoutes routes, Neighbours neighbours) {
    this.routes = routes;
    this.neighbours = neighbours;
    edges = routes.edges();
    subtour = new IndexSet(edges.nodes());
    abandoned = new IndexSet(edges.nodes());
  }

  /** Joins each subtour that pays for it, the smallest first, and returns the routes' measure. */
  double mend() {
    abandoned.clear();
    while (true) {
      double measured = routes.measure();
      int member = measured == CutRoutes.IMPOSSIBLE ? -1 : routes.smallestSubtour(abandoned);
      if (member < 0) {
        return measured;
      }
      if (findBridge(member, routes.affordableBridge())) {
        routes.cut(u, besideU);
        routes.cut(v, besideV);
        routes.join(u, v);
        routes.join(besideU, besideV);
      } else {
        abandoned.add(member);
      }
    }
  }

  /** Returns whether the last mending left no subtour behind. */
  boolean allJoined() {
    return abandoned.size() == 0;
  }

  private boolean findBridge(int member, double affordable) {
    subtour.clear();
    int behind = edges.end(member, 0);
    for (int node = member; subtour.add(node); ) {
      int ahead = edges.beyond(node, behind);
      behind = node;
      node = ahead;
    }
    leastLength = affordable;
    scan(NEAREST);
    if (leastLength == affordable) {
      scan(neighbours.count());
    }
    return leastLength < affordable;
  }

  /** Tries all of a small subtour, and of a large one the customers at new edges too. */
  private void scan(int ranks) {
    for (int k = 0; k < subtour.size(); k++) {
      int node = subtour.get(k);
      if (k < SCANNED || routes.tried(node)) {
        for (int rank = 0; rank < Math.min(ranks, neighbours.count()); rank++) {
          consider(node, neighbours.of(node, rank));
        }
      }
    }
  }

  private void consider(int inside, int outside) {
    if (subtour.contains(outside) || !edges.visits(outside)) {
      return;
    }
    double across = routes.time(inside, outside);
    for (int sides = 0; sides < 4; sides++) {
      int one = edges.end(inside, sides & 1);
      int other = edges.end(outside, sides >> 1);
      double length =
          across + routes.time(one, other) - routes.time(inside, one) - routes.time(outside, other);
      if (length < leastLength) {
        leastLength = length;
        u = inside;
        besideU = one;
        v = outside;
        besideV = other;
      }
    }
  }
}
