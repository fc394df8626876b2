package org.topbench.solver.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Labels the ng-paths from one depot, in the order of their times, up to half of the horizon. */
final class HalfRoutes {
  private static final int SHORT_LEGS = 8;
  private static final int LABELS_PER_CLOCK_READING = 1024;

  /** Says whether a path that has passed the middle can still become a route worth having. */
  interface Completions {
    boolean promise(int customer, int time, double prize);
  }

  final TickGraph graph;
  final LabelPool pool;
  private final NgSets sets;
  private final Dominance table;
  private final boolean[][] usual;

  // By everyLeg and customer: the legs, those to which its memory matters first, and that part.
  private final int[][][] targets;
  private final int[][][] relevant;
  private final int[] listedAt = {-1, -1};

  private int[] settled = new int[1024];
  private int count;

  HalfRoutes(TickGraph graph, NgSets sets, Dominance table, LabelPool pool) {
    this.graph = graph;
    this.sets = sets;
    this.table = table;
    int customers = graph.customers();
    this.pool = pool;
    usual = new boolean[customers][customers];
    targets = new int[2][customers][];
    relevant = new int[2][customers][];
    for (int from = 0; from < customers; from++) {
      int own = from;
      IntStream.range(0, customers)
          .filter(to -> graph.allows(own, to))
          .boxed()
          .sorted(
              Comparator.comparingInt(
                  to -> Math.max(graph.legs()[own][to], graph.early()[to] - graph.late()[own])))
          .limit(SHORT_LEGS)
          .forEach(to -> usual[own][to] = true);
    }
  }

  /** Lets every pricing try a leg from now on. */
  void admit(int from, int to) {
    if (!usual[from][to]) {
      usual[from][to] = true;
      listedAt[0] = -1;
    }
  }

  private void listLegs(int kind) {
    int customers = graph.customers();
    int[] found = new int[customers];
    int[] parts = new int[customers];
    for (int from = 0; from < customers; from++) {
      int near = 0;
      int size = 0;
      for (int to = 0; to < customers; to++) {
        if ((kind == 1 || usual[from][to]) && graph.allows(from, to)) {
          int part = sets.relevant(from, to);
          found[size++] = part == 0 ? to : found[near];
          if (part != 0) {
            found[near] = to;
            parts[near++] = part;
          }
        }
      }
      targets[kind][from] = Arrays.copyOf(found, size);
      relevant[kind][from] = Arrays.copyOf(parts, near);
    }
    listedAt[kind] = sets.version();
  }

  /**
   * Settles the labels up to a tick, and leaves the promising ones that cross it in the queue.
   *
   * @param margin by how much a label has to pass the earlier ones
   * @return whether time and memory sufficed
   */
  boolean label(
      double[] prizes,
      Effort effort,
      double margin,
      int middle,
      Completions completions,
      BooleanSupplier expired) {
    int kind = effort.everyLeg ? 1 : 0;
    if (listedAt[kind] != sets.version()) {
      listLegs(kind);
    }
    pool.clear();
    table.clear(effort.blind);
    count = 0;
    Pass pass = new Pass(prizes, margin, middle, completions, targets[kind], relevant[kind]);
    for (int customer = 0; customer < prizes.length; customer++) {
      pass.offer(customer, graph.out()[customer], 0, prizes[customer], LabelPool.NONE);
    }
    for (int time = 0; time <= middle; time++) {
      for (int label = pool.poll(time); label != LabelPool.NONE; label = pool.poll(time)) {
        if (pool.prizes[label] - margin
            <= table.prize(pool.customers[label], pool.memories[label])) {
          pool.discard(label);
        } else if (pool.full()
            || (count % LABELS_PER_CLOCK_READING == 0 && expired.getAsBoolean())) {
          return false;
        } else {
          pass.settle(label);
        }
      }
    }
    return true;
  }

  int count() {
    return count;
  }

  /** Returns a settled label, by its place in the order of their times. */
  int settled(int place) {
    return settled[place];
  }

  /** One labelling. */
  private final class Pass {
    private final double[] prizes;
    private final double margin;
    private final int middle;
    private final Completions completions;
    private final int[][] legs;
    private final int[][] parts;

    Pass(
        double[] prizes,
        double margin,
        int middle,
        Completions completions,
        int[][] legs,
        int[][] parts) {
      this.prizes = prizes;
      this.margin = margin;
      this.middle = middle;
      this.completions = completions;
      this.legs = legs;
      this.parts = parts;
    }

    /** A leg is left to any richer label that remembers no more of what matters to it. */
    void settle(int label) {
      int from = pool.customers[label];
      int time = pool.times[label];
      int memory = pool.memories[label];
      double prize = pool.prizes[label];
      int[] own = legs[from];
      int[] lengths = graph.legs()[from];
      int[] matters = parts[from];
      for (int leg = 0; leg < matters.length; leg++) {
        int to = own[leg];
        if (prize > table.prize(from, memory | ~matters[leg])
            && (memory & sets.bit(from, to)) == 0) {
          offer(
              to,
              time + lengths[to],
              sets.carry(memory & matters[leg], from, to),
              prize + prizes[to],
              label);
        }
      }
      for (int leg = prize > table.prize(from, -1) ? matters.length : own.length;
          leg < own.length;
          leg++) {
        offer(
            own[leg],
            time + lengths[own[leg]],
            sets.bit(own[leg], from),
            prize + prizes[own[leg]],
            label);
      }
      table.add(from, memory, prize, label);
      if (count == settled.length) {
        settled = Arrays.copyOf(settled, 2 * count);
      }
      settled[count++] = label;
    }

    void offer(int customer, int arrival, int memory, double prize, int parent) {
      int time = Math.max(arrival, graph.early()[customer]);
      if (time <= graph.late()[customer]
          && prize - margin > pool.arrivals.before(customer, time)
          && prize - margin > table.prize(customer, memory)
          && (time <= middle || completions.promise(customer, time, prize))) {
        pool.add(customer, time, memory, prize, parent);
      }
    }
  }
}
