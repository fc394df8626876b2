package org.topbench.solver.routes;

/**
 * Each customer's nearest other customers, nearest first. Under time windows, those whose windows
 * ill suit its own count as further away. Immutable.
 */
public final class Neighbours {
  /** In a large network, timely neighbours are chosen from this many times as many near ones. */
  private static final int NEAR_PER_TIMELY = 3;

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
    if (axes.length == 0 || (network.rules().mostlyWindows() && network.dense())) {
      for (int customer = 0; customer < customers; customer++) {
        offerAll(network, customer, shortlist);
        shortlist.drainTo(nearest, customer * count);
      }
    } else {
      KdTree tree = new KdTree(axes, network.customerNodes());
      int[] near =
          new int
              [network.rules().mostlyWindows()
                  ? Math.min(NEAR_PER_TIMELY * count, customers - 1)
                  : 0];
      Shortlist nearby = new Shortlist(near.length);
      for (int customer = 0; customer < customers; customer++) {
        tree.offerNearest(customer, network.rules().mostlyWindows() ? nearby : shortlist);
        nearby.drainTo(near, 0);
        for (int other : near) {
          shortlist.offer(other, distance(network, customer, other));
        }
        shortlist.drainTo(nearest, customer * count);
      }
    }
  }

  private static void offerAll(Network network, int customer, Shortlist shortlist) {
    for (int other = 0; other < network.customers(); other++) {
      if (other != customer) {
        shortlist.offer(other, distance(network, customer, other));
      }
    }
  }

  private static double distance(Network network, int one, int other) {
    return network.rules().mostlyWindows()
        ? Math.min(network.rules().remoteness(one, other), network.rules().remoteness(other, one))
        : Math.min(network.time(one, other), network.time(other, one));
  }

  /** Returns how many neighbours each customer has. */
  public int count() {
    return count;
  }

  public int of(int customer, int rank) {
    return nearest[customer * count + rank];
  }
}
