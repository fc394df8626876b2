package org.topbench.solver.savings;

import java.util.Arrays;
import java.util.Optional;
import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.ScoreOrder;

/**
 * A network's merges and their preferences. It holds every ordered pair of customers, or above
 * {@link Network#DENSE_LIMIT} each customer's nearest neighbours. Constructions on several threads
 * may share it while it is not being ranked.
 */
public final class SavingsList {
  private static final int NEIGHBOURS = 16;

  /** Most customers never end a kept route, and counting their end effects in full bends tours. */
  private static final double END_WEIGHT = 0.25;

  /** Alpha is tried, or cycles, in this many steps from 1 down to 0. */
  public static final int ALPHA_STEPS = 10;

  private final Network network;
  private final Selection selection;
  private final Valuation valuation;
  private final double[] worth;
  private final double[] asTail;
  private final double[] asHead;
  private final double[] fromStart;
  private final double[] toEnd;
  private final Merges candidates;
  private final Order order;
  private double alpha;
  private boolean cycling;

  /** How a preference keeps the merges. */
  private sealed interface Order {}

  private record Sorted(Merges merges, ScoreOrder ranking) implements Order {}

  private record Grouped(MergeRows byTail, MergeRows byHead) implements Order {}

  /** Builds the list and ranks it by the base rewards of each merge's two customers. */
  public SavingsList(Network network, Selection selection, double alpha) {
    this(network, selection, Preference.ENDS, alpha);
  }

  /** Builds the list and ranks it by base rewards. */
  public SavingsList(Network network, Selection selection, Preference preference, double alpha) {
    this.network = network;
    this.selection = selection;
    worth = new double[network.customers()];
    fromStart = new double[network.customers()];
    toEnd = new double[network.customers()];
    valuation = new Valuation(network);
    asTail = worth.clone();
    asHead = worth.clone();
    Arrays.setAll(fromStart, network::fromStart);
    Arrays.setAll(toEnd, network::toEnd);
    candidates = network.dense() ? allPairs() : neighbouringPairs();
    order = preference == Preference.ENDS ? sorted() : grouped();
    rank(alpha);
  }

  private Sorted sorted() {
    int customers = network.customers();
    Optional<EndMasks> masks =
        EndMasks.pay(customers) ? Optional.of(new EndMasks(customers, size())) : Optional.empty();
    return new Sorted(new Merges(size(), masks), new ScoreOrder(size()));
  }

  private Grouped grouped() {
    int customers = network.customers();
    return new Grouped(
        new MergeRows(customers, candidates, candidates::tail, candidates::head, this::saving),
        new MergeRows(customers, candidates, candidates::head, candidates::tail, this::saving));
  }

  private Merges allPairs() {
    int customers = network.customers();
    Merges pairs = new Merges(customers * (customers - 1));
    for (int tail = 0; tail < customers; tail++) {
      for (int head = 0; head < customers; head++) {
        if (tail != head) {
          offer(pairs, tail, head);
        }
      }
    }
    return pairs;
  }

  private Merges neighbouringPairs() {
    Neighbours neighbours = new Neighbours(network, NEIGHBOURS);
    Merges pairs = new Merges(network.customers() * neighbours.count());
    for (int tail = 0; tail < network.customers(); tail++) {
      for (int rank = 0; rank < neighbours.count(); rank++) {
        offer(pairs, tail, neighbours.of(tail, rank));
      }
    }
    return pairs;
  }

  private void offer(Merges pairs, int tail, int head) {
    // A pair that no route can hold still takes up a position in the paper's list.
    if (selection == Selection.LIST || network.rules().mayFollow(tail, head)) {
      pairs.add(tail, head, network.time(tail, head));
    }
  }

  private double saving(int merge) {
    int tail = candidates.tail(merge);
    int head = candidates.head(merge);
    double saving = toEnd[tail] + fromStart[head] - candidates.time(merge);
    return network.timed() ? saving - network.rules().leastWait(tail, head) : saving;
  }

  /**
   * Ranks the list for an alpha and its valuation's present prizes, without allocating. After a
   * merge its tail is no longer last and its head no longer first, so each counts less by a part of
   * what it gives up. No prize counts for more than the richest pay, which a mandatory customer's
   * thus equals.
   */
  public void rank(double weight) {
    alpha = weight;
    double richest = 0;
    for (int customer = 0; customer < worth.length; customer++) {
      richest = Math.max(richest, valuation.pay(customer));
    }
    for (int customer = 0; customer < worth.length; customer++) {
      worth[customer] = Math.min(richest, valuation.prize(customer));
      asTail[customer] = worth[customer] - END_WEIGHT * valuation.lastBonus(customer);
      asHead[customer] = worth[customer] - END_WEIGHT * valuation.firstBonus(customer);
    }
    if (order instanceof Sorted sorted) {
      ScoreOrder ranking = sorted.ranking();
      ranking.clear();
      for (int merge = 0; merge < candidates.size(); merge++) {
        double reward = asTail[candidates.tail(merge)] + asHead[candidates.head(merge)];
        ranking.add(merge, alpha * saving(merge) + (1 - alpha) * reward);
      }
      ranking.sort();
      sorted.merges().arrange(candidates, ranking);
    }
  }

  /** Gives successive constructions each alpha in turn. Only an unsorted list can afford that. */
  public void cycleAlpha() {
    cycling = accumulates();
  }

  double alpha(long iteration) {
    return cycling ? (double) (ALPHA_STEPS - iteration % (ALPHA_STEPS + 1)) / ALPHA_STEPS : alpha;
  }

  boolean accumulates() {
    return order instanceof Grouped;
  }

  double worth(int customer) {
    return worth[customer];
  }

  double asTail(int customer) {
    return asTail[customer];
  }

  double asHead(int customer) {
    return asHead[customer];
  }

  /** Returns the number of merges. */
  public int size() {
    return candidates.size();
  }

  /** Returns what it is ranked by, and routes are chosen by: at first, the base rewards. */
  public Valuation valuation() {
    return valuation;
  }

  Network network() {
    return network;
  }

  Selection selection() {
    return selection;
  }

  /** Returns the merges: sorted, unless preferences accumulate. */
  Merges merges() {
    return order instanceof Sorted sorted ? sorted.merges() : candidates;
  }

  MergeRows byTail() {
    return ((Grouped) order).byTail();
  }

  MergeRows byHead() {
    return ((Grouped) order).byHead();
  }
}
