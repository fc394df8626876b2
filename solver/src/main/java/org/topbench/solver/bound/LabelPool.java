package org.topbench.solver.bound;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Paths from a depot, each known by its last customer and its parent, and queued by their times.
 */
final class LabelPool {
  static final int NONE = -1;

  /** They then take 40 MB, or a tenth of a small heap. */
  private static final int MOST = (int) Math.min(1_400_000, Runtime.getRuntime().maxMemory() / 280);

  /** The room for one label's extensions. */
  private static final int MARGIN = 1024;

  int[] customers = new int[MARGIN];
  int[] times = new int[MARGIN];
  int[] memories = new int[MARGIN];
  int[] parents = new int[MARGIN];
  double[] prizes = new double[MARGIN];

  // Links the labels of one tick, and likewise the free ones.
  private int[] links = new int[MARGIN];
  private final int[] firstAt = new int[TickGraph.MOST_TICKS + 1];
  final Arrivals arrivals;
  private int size;
  private int free;

  LabelPool(int customers) {
    arrivals = new Arrivals(customers);
  }

  void clear() {
    arrivals.clear();
    size = 0;
    free = NONE;
    Arrays.fill(firstAt, NONE);
  }

  boolean full() {
    return size > MOST;
  }

  void add(int customer, int time, int memory, double prize, int parent) {
    int label = free;
    if (label != NONE) {
      free = links[label];
    } else {
      label = size++;
      if (label == links.length) {
        grow();
      }
    }
    customers[label] = customer;
    times[label] = time;
    memories[label] = memory;
    prizes[label] = prize;
    parents[label] = parent;
    if (memory == 0) {
      arrivals.add(customer, time, prize);
    }
    links[label] = firstAt[time];
    firstAt[time] = label;
  }

  private void grow() {
    int capacity = Math.min(2 * links.length, MOST + MARGIN);
    customers = Arrays.copyOf(customers, capacity);
    times = Arrays.copyOf(times, capacity);
    memories = Arrays.copyOf(memories, capacity);
    parents = Arrays.copyOf(parents, capacity);
    prizes = Arrays.copyOf(prizes, capacity);
    links = Arrays.copyOf(links, capacity);
  }

  /** Takes a label of a tick out of the queue, or returns {@link #NONE}. */
  int poll(int time) {
    int label = firstAt[time];
    if (label != NONE) {
      firstAt[time] = links[label];
    }
    return label;
  }

  /** Frees a label that has left the queue, and is no parent. */
  void discard(int label) {
    links[label] = free;
    free = label;
  }

  /** Returns a label's customers, from its last back to its first. */
  IntStream path(int label) {
    return IntStream.iterate(label, at -> at != NONE, at -> parents[at]).map(at -> customers[at]);
  }
}
