package org.topbench.solver.savings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.ScoreOrder;

/**
 * A network's merges, in the order of their preferences. It holds every ordered pair of customers,
 * or above {@link Network#DENSE_LIMIT} each customer's nearest neighbours. Constructions on several
 * threads may share it while it is not being ranked.
 */
public final class SavingsList {
  /** Alpha is tried, or cycles, in this many steps from 1 down to 0. */
  public static final int ALPHA_STEPS = 10;

  private static final int NEIGHBOURS = 16;

  private final Network network;
  private final Selection selection;
  private final Preference preference;
  private final Valuation valuation;
  private final Merges candidates;
  private final MergeView view;
  private final ScoreOrder ranking;
  // One order, or one for each alpha of a cycle: whole, or in rows for an accumulating preference.
  private final List<Merges> orders = new ArrayList<>();
  private final List<SortedMerges> rankings = new ArrayList<>();
  // For that preference, in a full list: the candidate of each pair.
  private final int[] byPair;
  private double alpha;
  private boolean cycling;

  /** Builds the list and ranks it by the base rewards of each merge's two customers. */
  public SavingsList(Network network, Selection selection, double alpha) {
    this(network, selection, Preference.ENDS, alpha);
  }

  /** Builds the list and ranks it by base rewards. */
  public SavingsList(Network network, Selection selection, Preference preference, double alpha) {
    this.network = network;
    this.selection = selection;
    this.preference = preference;
    valuation = new Valuation(network);
    candidates = pairs();
    view = new MergeView(network, candidates);
    ranking = new ScoreOrder(size());

    byPair =
        new int[accumulates() && network.dense() ? network.customers() * network.customers() : 0];
    Arrays.fill(byPair, -1);
    for (int merge = 0; byPair.length > 0 && merge < size(); merge++) {
      byPair[candidates.tail(merge) * network.customers() + candidates.head(merge)] = merge;
    }
    rank(alpha);
  }

  private Merges pairs() {
    int customers = network.customers();
    Neighbours neighbours = new Neighbours(network, network.dense() ? 0 : NEIGHBOURS);
    int each = network.dense() ? customers : neighbours.count();
    Merges pairs = new Merges(customers * each);
    for (int tail = 0; tail < customers; tail++) {
      addPairs(pairs, tail, each, neighbours);
    }
    return pairs;
  }

  private void addPairs(Merges pairs, int tail, int count, Neighbours neighbours) {
    for (int rank = 0; rank < count; rank++) {
      int head = network.dense() ? rank : neighbours.of(tail, rank);
      // A pair that no route can hold still takes up a position in the paper's list.
      if (head != tail && (selection == Selection.LIST || network.rules().mayFollow(tail, head))) {
        pairs.add(tail, head, network.time(tail, head));
      }
    }
  }

  /**
   * Ranks the list for its valuation's present prizes, and for an alpha unless that cycles. Only
   * the first time allocates.
   */
  public void rank(double weight) {
    alpha = weight;
    view.follow(valuation);
    for (int turn = 0; turn <= (cycling ? ALPHA_STEPS : 0); turn++) {
      if (turn == orders.size() + rankings.size()) {
        addOrder();
      }
      sort(alpha(turn));
      if (accumulates()) {
        rankings.get(turn).arrange(ranking);
      } else {
        orders.get(turn).arrange(candidates, ranking);
      }
    }
  }

  private void addOrder() {
    int customers = network.customers();
    if (accumulates()) {
      rankings.add(new SortedMerges(customers, candidates));
    } else {
      orders.add(new Merges(size(), EndMasks.of(customers, size())));
    }
  }

  private void sort(double weight) {
    ranking.clear();
    for (int merge = 0; merge < size(); merge++) {
      ranking.add(merge, preference.formula().of(view.at(merge, weight)));
    }
    ranking.sort();
  }

  /** Gives successive constructions each alpha in turn from now on. */
  void cycleAlpha() {
    cycling = true;
    rank(alpha);
  }

  double alpha(long iteration) {
    return cycling ? (double) (ALPHA_STEPS - turn(iteration)) / ALPHA_STEPS : alpha;
  }

  private int turn(long iteration) {
    return cycling ? (int) (iteration % (ALPHA_STEPS + 1)) : 0;
  }

  /** Returns a construction's sorted merges. */
  Merges merges(long iteration) {
    return orders.get(turn(iteration));
  }

  /** The same, where preferences accumulate. */
  SortedMerges ranking(long iteration) {
    return rankings.get(turn(iteration));
  }

  Merges candidates() {
    return candidates;
  }

  /** Returns the candidate that links two customers of a full list, or -1. */
  int find(int tail, int head) {
    return byPair[tail * network.customers() + head];
  }

  public boolean cycles() {
    return cycling;
  }

  boolean accumulates() {
    return preference.accumulates();
  }

  MergeView view() {
    return view;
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
}
