package org.topbench.solver.routes;

/** Each customer's nearest other customers, nearest first. Immutable. */
public final class Neighbours {
  private final int count;
  private final int[] nearest;

  /** Finds up to {@code wanted} neighbours for each customer. */
  public Neighbours(Network network, int wanted) {
    int customers = network.customers();
    count = Math.max(0, Math.min(wanted, customers - 1));
    nearest = new int[customers * count];
    if (count == 0) {
      return;
    }
    Shortlist shortlist = new Shortlist(count);
    double[][] axes = network.instance().times().embedding();
    if (axes.length == 0) {
      for (int customer = 0; customer < customers; customer++) {
        offerAll(network, customer, shortlist);
        shortlist.drainTo(nearest, customer * count);
      }
    } else {
      KdTree tree = new KdTree(axes, network.customerNodes());
      for (int customer = 0; customer < customers; customer++) {
        tree.offerNearest(customer, shortlist);
        shortlist.drainTo(nearest, customer * count);
      }
    }
  }

  private static void offerAll(Network network, int customer, Shortlist shortlist) {
    for (int other = 0; other < network.customers(); other++) {
      if (other != customer) {
        shortlist.offer(
            other, Math.min(network.time(customer, other), network.time(other, customer)));
      }
    }
  }

  /** Returns how many neighbours each customer has. */
  public int count() {
    return count;
  }

  public int of(int customer, int rank) {
    return nearest[customer * count + rank];
  }
}
