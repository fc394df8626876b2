package org.topbench.solver.search.large;

import java.util.Arrays;
import org.topbench.solver.random.RandomStream;
import org.topbench.solver.routes.PlanEdges;

/**
 * The differences between two plans A and B, as closed walks whose edges come from each in turn. A
 * customer that only one plan visits has a loop in the other. Exchanging the edges of any such
 * cycle leaves every customer with two edges or none. It allocates nothing.
 */
final class AbCycles {
  private static final int NONE = -1;

  // By 2 * node + plan, where A is 0: how many of its own edges are not yet walked, and where to.
  private final byte[] degree;
  private final int[] unwalked;
  private final int[] placeInWalk;
  private final int[] walk;
  private final int[] differing;
  private final int[] nodes;
  private final int[] offsets;
  private int differingCount;
  private int count;

  AbCycles(int nodeCount) {
    degree = new byte[2 * nodeCount];
    unwalked = new int[4 * nodeCount];
    placeInWalk = new int[2 * nodeCount];
    Arrays.fill(placeInWalk, NONE);
    walk = new int[2 * nodeCount + 1];
    differing = new int[nodeCount];
    nodes = new int[2 * nodeCount];
    offsets = new int[nodeCount + 1];
  }

  /** Divides the differences into cycles, at random where a walk has two ways to go on. */
  void find(PlanEdges a, PlanEdges b, RandomStream random) {
    differingCount = 0;
    for (int k = 0; k < a.size(); k++) {
      collect(a.node(k), a, b);
    }
    for (int k = 0; k < b.size(); k++) {
      if (!a.visits(b.node(k))) {
        collect(b.node(k), a, b);
      }
    }
    count = 0;
    while (differingCount > 0) {
      int slot = random.nextInt(differingCount);
      int node = differing[slot];
      if (degree[2 * node] == 0) {
        differing[slot] = differing[--differingCount];
      } else {
        trace(node, random);
      }
    }
  }

  private void collect(int node, PlanEdges a, PlanEdges b) {
    if (!(b.has(node, a.end(node, 0)) && b.has(node, a.end(node, 1)))) {
      differing[differingCount++] = node;
      collectOwn(2 * node, a, b);
      collectOwn(2 * node + 1, b, a);
    }
  }

  private void collectOwn(int slot, PlanEdges own, PlanEdges other) {
    int node = slot / 2;
    for (int side = 0; side < (own.visits(node) ? 2 : 1); side++) {
      if (!other.has(node, own.end(node, side))) {
        unwalked[2 * slot + degree[slot]++] = own.end(node, side);
      }
    }
  }

  /** Walks until it is back at its first node, and takes out each cycle that closes on the way. */
  private void trace(int first, RandomStream random) {
    int length = 0;
    int node = first;
    do {
      int slot = 2 * node + (length & 1);
      placeInWalk[slot] = length;
      walk[length] = node;
      node = leave(slot, random);
      length++;
      int earlier = placeInWalk[2 * node + (length & 1)];
      if (earlier != NONE) {
        keep(earlier, length);
        length = earlier;
      }
    } while (length > 0);
  }

  private int leave(int slot, RandomStream random) {
    int node = slot / 2;
    int ahead = unwalked[2 * slot + (degree[slot] == 2 ? random.nextInt(2) : 0)];
    strike(slot, ahead);
    if (ahead != node) {
      strike(2 * ahead + (slot & 1), node);
    }
    return ahead;
  }

  private void strike(int slot, int end) {
    if (unwalked[2 * slot] == end) {
      unwalked[2 * slot] = unwalked[2 * slot + 1];
    }
    degree[slot]--;
  }

  private void keep(int from, int to) {
    int size = to - from;
    for (int k = 0; k < size; k++) {
      placeInWalk[2 * walk[from + k] + ((from + k) & 1)] = NONE;
      // Each cycle is kept with an edge of A first.
      nodes[offsets[count] + k] = walk[from + (k + (from & 1)) % size];
    }
    offsets[count + 1] = offsets[count] + size;
    count++;
  }

  int count() {
    return count;
  }

  /** Returns a cycle's edges. */
  int size(int cycle) {
    return offsets[cycle + 1] - offsets[cycle];
  }

  /**
   * Returns the node that a cycle's edge starts at. Even edges are A's, and the last leads to 0.
   */
  int node(int cycle, int edge) {
    return nodes[offsets[cycle] + (edge == size(cycle) ? 0 : edge)];
  }
}
