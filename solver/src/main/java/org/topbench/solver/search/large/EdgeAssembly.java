package org.topbench.solver.search.large;

import org.topbench.solver.objective.Valuation;
import org.topbench.solver.random.RandomStream;
import org.topbench.solver.routes.CutRoutes;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.PlanEdges;
import org.topbench.solver.routes.Tariff;

/**
 * The edge assembly crossover of Nagata and Kobayashi (2013), for plans that choose their
 * customers. A plan takes those AB-cycles of another that improve it. Each thread has its own; it
 * allocates nothing.
 */
final class EdgeAssembly {
  // Cycles of which the best is taken: choice against speed.
  private static final int BATCH = 30;
  // Share by which length may cost more or less than the margin. Cycles that lose even so are
  // skipped.
  private static final double PRICE_DOUBT = 0.8;
  private static final double ROUNDING = 1e-12;

  private final RandomStream random = new RandomStream(0, 0);
  private final Tariff tariff;
  private final CutRoutes routes;
  private final PlanEdges edges;
  private final PlanEdges donor;
  private final AbCycles cycles;
  private final Subtours subtours;
  private final int[] untried;
  private int left;

  EdgeAssembly(Network network, Neighbours neighbours, Tariff tariff, Valuation valuation) {
    this.tariff = tariff;
    routes = new CutRoutes(network, tariff, valuation::prize);
    edges = routes.edges();
    donor = new PlanEdges(network);
    cycles = new AbCycles(edges.nodes());
    subtours = new Subtours(routes, neighbours);
    untried = new int[edges.nodes()];
  }

  RandomStream random() {
    return random;
  }

  /** Finds the cycles in which a plan differs from a donor, and returns their number. */
  int compare(Plan plan, Plan other) {
    routes.load(plan);
    donor.load(other);
    cycles.find(edges, donor, random);
    left = cycles.count();
    for (int cycle = 0; cycle < left; cycle++) {
      untried[cycle] = cycle;
    }
    return left;
  }

  /** Returns how many of the cycles have been tried. */
  int trials() {
    return cycles.count() - left;
  }

  /**
   * Takes up to {@code most} cycles, and rates the member. If any improves the plan, it writes that
   * to the member's spare and returns true.
   */
  boolean take(int most, Member member) {
    int batch = Math.max(1, Math.min(BATCH, left / most));
    double value = routes.measure();
    double least = ROUNDING * routes.reward();
    int taken = 0;
    while (taken < most && left > 0) {
      int best = bestOf(batch, value + least);
      if (best >= 0) {
        value = exchange(best);
        routes.commit();
        if (routes.fragmented() || !subtours.allJoined()) {
          routes.writeTo(member.spare());
          routes.load(member.spare());
        }
        taken++;
      }
    }
    if (taken > 0) {
      routes.writeTo(member.spare());
    }
    member.rate(routes.measure(), routes.timePressure(), routes.loadPressure());
    return taken > 0;
  }

  /** Tries some cycles. Small ones are preferred, since they leave the members more unlike. */
  private int bestOf(int batch, double toBeat) {
    int best = -1;
    double bestScore = 0;
    for (int tried = 0; tried < batch && left > 0; tried++) {
      int slot = random.nextInt(left);
      int cycle = untried[slot];
      untried[slot] = untried[--left];
      double score =
          promising(cycle) ? (exchange(cycle) - toBeat) / Math.sqrt(cycles.size(cycle)) : 0;
      routes.undo();
      if (score > bestScore) {
        bestScore = score;
        best = cycle;
      }
    }
    return best;
  }

  /** Returns whether the plan still has a cycle's edges, and may gain if no subtour is cut off. */
  private boolean promising(int cycle) {
    double reward = 0;
    double length = 0;
    for (int edge = 0; edge < cycles.size(cycle); edge++) {
      int one = cycles.node(cycle, edge);
      int other = cycles.node(cycle, edge + 1);
      int sign = 2 * (edge & 1) - 1;
      if (sign < 0 && !edges.has(one, other)) {
        return false;
      }
      if (one == other) {
        reward -= sign * routes.netPrize(one);
      } else {
        length += sign * routes.time(one, other);
      }
    }
    return reward >= tariff.time().margin() * (length - PRICE_DOUBT * Math.abs(length));
  }

  /** Takes B's edges of a cycle for A's. Cycles that were taken earlier may stand in the way. */
  private double exchange(int cycle) {
    int size = cycles.size(cycle);
    for (int edge = 0; edge < size; edge += 2) {
      routes.cut(cycles.node(cycle, edge), cycles.node(cycle, edge + 1));
    }
    for (int edge = 1; edge < size; edge += 2) {
      int one = cycles.node(cycle, edge);
      int other = cycles.node(cycle, edge + 1);
      if (one != other) {
        if (edges.has(one, other) || !edges.has(one, one) || !edges.has(other, other)) {
          return CutRoutes.IMPOSSIBLE;
        }
        routes.join(one, other);
      }
    }
    for (int edge = 0; edge < size; edge++) {
      if (routes.dangles(cycles.node(cycle, edge))) {
        return CutRoutes.IMPOSSIBLE;
      }
    }
    return subtours.mend();
  }
}
