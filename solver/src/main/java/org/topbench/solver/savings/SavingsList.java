package org.topbench.solver.savings;

import java.util.Arrays;
import java.util.Optional;
import org.topbench.solver.network.Neighbours;
import org.topbench.solver.network.Network;

/**
 * A network's merges by falling preference. It holds every ordered pair of customers, or above
 * {@link Network#DENSE_LIMIT} each customer's nearest neighbours. Constructions on several threads
 * may share it while it is not being ranked.
 */
public final class SavingsList {
  private static final int NEIGHBOURS = 16;

  private final Network network;
  private final Selection selection;
  private final double[] rewards;
  private final double[] fromStart;
  private final double[] toEnd;
  private final Merges candidates;
  private final Merges sorted;
  private final Ranking ranking;

  /** Builds the list and ranks it by base rewards. */
  public SavingsList(Network network, Selection selection, double alpha) {
    this.network = network;
    this.selection = selection;
    rewards = new double[network.customers()];
    fromStart = new double[network.customers()];
    toEnd = new double[network.customers()];
    Arrays.setAll(rewards, network::reward);
    Arrays.setAll(fromStart, customer -> network.time(network.start(), customer));
    Arrays.setAll(toEnd, customer -> network.time(customer, network.end()));
    candidates = network.dense() ? allPairs() : neighbouringPairs();
    int customers = network.customers();
    sorted =
        new Merges(
            size(),
            EndMasks.pay(customers)
                ? Optional.of(new EndMasks(customers, size()))
                : Optional.empty());
    ranking = new Ranking(candidates.size());
    rank(alpha);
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
    double time = network.time(tail, head);
    // Under the triangle inequality, a pair that is too long alone is too long in any route. It
    // still takes up a position in the paper's list.
    if (selection == Selection.LIST
        || fromStart[tail] + time + toEnd[head] <= network.limit()
        || !network.instance().times().obeysTriangleInequality()) {
      pairs.add(tail, head, time);
    }
  }

  /** Ranks the list by base rewards, without allocating. */
  public void rank(double alpha) {
    rank(alpha, rewards, rewards);
  }

  /**
   * Ranks the list, without allocating, by alpha × saving + (1 − alpha) × (asTail[i] + asHead[j]),
   * for the merge of a route that ends at customer i with one that starts at j.
   */
  public void rank(double alpha, double[] asTail, double[] asHead) {
    ranking.clear();
    for (int merge = 0; merge < candidates.size(); merge++) {
      int tail = candidates.tail(merge);
      int head = candidates.head(merge);
      double saving = toEnd[tail] + fromStart[head] - candidates.time(merge);
      ranking.add(merge, alpha * saving + (1 - alpha) * (asTail[tail] + asHead[head]));
    }
    ranking.sort();
    sorted.arrange(candidates, ranking);
  }

  /** Returns the number of merges. */
  public int size() {
    return candidates.size();
  }

  Network network() {
    return network;
  }

  Selection selection() {
    return selection;
  }

  Merges merges() {
    return sorted;
  }
}
