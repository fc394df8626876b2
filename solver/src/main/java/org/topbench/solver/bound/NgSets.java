package org.topbench.solver.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.topbench.solver.routes.Network;

/**
 * The ng-route relaxation of Baldacci, Mingozzi and Roberti (2011). A route remembers a visit for
 * as long as it stays with customers whose sets hold it, and may return once it has forgotten. A
 * memory is a mask over the set of the route's last customer.
 */
final class NgSets {
  /** A set doubles its customer's table of {@link Dominance} with each member. */
  private static final int LARGEST = 12;

  private final int[][] members;

  // By customer and member: the member's bit, or 0.
  private final int[][] bits;
  private int version;

  /** Starts each set with so many of the nearest customers. */
  NgSets(Network network, int nearest) {
    int customers = network.customers();
    members = new int[customers][0];
    bits = new int[customers][customers];
    for (int customer = 0; customer < customers; customer++) {
      int own = customer;
      IntStream.range(0, customers)
          .filter(other -> other != own)
          .boxed()
          .sorted(Comparator.comparingDouble(other -> network.travel(own, other)))
          .limit(nearest)
          .forEach(other -> add(own, other));
    }
  }

  private void add(int customer, int member) {
    if (bits[customer][member] == 0) {
      int size = members[customer].length;
      members[customer] = Arrays.copyOf(members[customer], size + 1);
      members[customer][size] = member;
      bits[customer][member] = 1 << size;
      version++;
    }
  }

  /** Returns a number that rises whenever a set grows. */
  int version() {
    return version;
  }

  /** Returns the memory of a customer's whole set. */
  int whole(int customer) {
    return (1 << members[customer].length) - 1;
  }

  /** Returns the bit that stands for another customer in a memory at this one, or 0. */
  int bit(int customer, int other) {
    return bits[customer][other];
  }

  /** Returns the part of a memory that matters to a leg: that it bars, or that outlasts it. */
  int relevant(int from, int to) {
    int relevant = bits[from][to];
    for (int member : members[to]) {
      relevant |= bits[from][member];
    }
    return relevant;
  }

  /** Returns the memory after a leg. */
  int carry(int memory, int from, int to) {
    int[] there = bits[to];
    int carried = there[from];
    for (int rest = memory; rest != 0; rest &= rest - 1) {
      carried |= there[members[from][Integer.numberOfTrailingZeros(rest)]];
    }
    return carried;
  }

  boolean allows(int[] route) {
    int memory = 0;
    for (int stop = 1; stop < route.length; stop++) {
      if ((memory & bit(route[stop - 1], route[stop])) != 0) {
        return false;
      }
      memory = carry(memory, route[stop - 1], route[stop]);
    }
    return true;
  }

  /** Bars those cycles of a route that have so many stops at most, where the sets have room. */
  void barCycles(int[] route, int longest) {
    for (int back = 2; back < route.length; back++) {
      int left = back - 1;
      while (left >= 0 && back - left <= longest && route[left] != route[back]) {
        left--;
      }
      if (left >= 0 && back - left <= longest) {
        int customer = route[back];
        int[] between = Arrays.copyOfRange(route, left + 1, back);
        if (IntStream.of(between)
            .allMatch(at -> bit(at, customer) != 0 || members[at].length < LARGEST)) {
          IntStream.of(between).forEach(at -> add(at, customer));
        }
      }
    }
  }
}
