package org.topbench.solver.search.large;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.topbench.solver.random.RandomStream;
import org.topbench.solver.routes.Network;

/** Divides the customers into groups that take about as long to serve. It needs only times. */
final class Partition {
  // A group of this many times the mean's customers is split first: its path takes their square.
  private static final int CROWDED = 4;

  /** Customers, and two of them that lie far apart. */
  private static final class Group {
    final int[] customers;
    final int one;
    final int other;
    final double effort;

    Group(Network network, int[] customers) {
      this.customers = customers;
      one = farthest(network, customers, customers[0]);
      other = farthest(network, customers, one);
      // A tour grows with the extent and with the root of the stops. A lone stop is never split.
      effort = customers.length < 2 ? -1 : network.travel(one, other) * Math.sqrt(customers.length);
    }
  }

  private Partition() {}

  /** Returns at most {@code wanted} groups, each in a random order. */
  static List<int[]> of(Network network, int wanted, RandomStream random) {
    int[] all = new int[network.customers()];
    for (int customer = 0; customer < all.length; customer++) {
      int slot = random.nextInt(customer + 1);
      all[customer] = all[slot];
      all[slot] = customer;
    }
    int crowded = CROWDED * (all.length / wanted + 1);
    PriorityQueue<Group> groups =
        new PriorityQueue<>(
            Comparator.comparingDouble(
                group ->
                    group.customers.length > crowded ? Double.NEGATIVE_INFINITY : -group.effort));
    groups.add(new Group(network, all));
    while (groups.size() < wanted && groups.element().effort >= 0) {
      split(network, groups.remove(), groups);
    }
    return groups.stream().map(group -> group.customers).toList();
  }

  private static void split(Network network, Group group, PriorityQueue<Group> groups) {
    int[] customers = group.customers;
    int[] near = new int[customers.length];
    int[] far = new int[customers.length];
    int nearCount = 0;
    int farCount = 0;
    for (int customer : customers) {
      double lead = network.travel(group.other, customer) - network.travel(group.one, customer);
      // Ties alternate, so that customers at one place are halved too.
      if (lead > 0 || (lead == 0 && nearCount <= farCount)) {
        near[nearCount++] = customer;
      } else {
        far[farCount++] = customer;
      }
    }
    if (nearCount == 0 || farCount == 0) {
      nearCount = customers.length / 2;
      farCount = customers.length - nearCount;
      near = customers;
      far = Arrays.copyOfRange(customers, nearCount, customers.length);
    }
    groups.add(new Group(network, Arrays.copyOf(near, nearCount)));
    groups.add(new Group(network, Arrays.copyOf(far, farCount)));
  }

  private static int farthest(Network network, int[] customers, int from) {
    int farthest = from;
    double most = 0;
    for (int customer : customers) {
      double time = network.travel(from, customer);
      if (time > most) {
        most = time;
        farthest = customer;
      }
    }
    return farthest;
  }
}
