package org.topbench.solver.savings;

import java.util.Arrays;
import org.topbench.solver.routes.MergedRoutes;

/**
 * Draws merges by the accumulated preference, without sorting the list again.
 *
 * <p>A route's reward adds the same to all the merges at one of its ends. So those with lone
 * customers keep the order of the sorted list, and each end queues only the next of its row. The
 * few merges of two longer routes are queued when the younger is formed. A merge of a route that
 * has grown since is dropped when it reaches the front.
 */
final class AccumulatedSelector {
  /** The step that a customer that is still alone was formed at. */
  private static final int LONE = 0;

  private static final double FAR = Double.POSITIVE_INFINITY;
  private static final long NONE = Long.MIN_VALUE;
  private static final int CLOSED = Integer.MAX_VALUE >> 2;

  // A queued merge's tag is the step that ranked it, times 4, plus the row that it is the next of.
  private static final int OF_TAIL = 1;
  private static final int OF_HEAD = 2;

  private final SavingsList list;
  private final Merges merges;
  private final MergedRoutes routes;
  private final Positions positions;
  private final boolean countsOverlong;
  private final MergeQueue queue;
  private final long[] passed;
  private final int[] passedSteps;
  private final long[] discarded;
  private final End tails;
  private final End heads;
  // By the customer at an end, the step that formed its route.
  private final int[] formedAt;
  private final double[] worth;
  private final double tolerance;
  // The tails of the routes of several customers, and of some that have grown since.
  private final int[] longer;
  private int longerCount;
  private double alpha;
  private int steps;

  /** One of a route's two ends, by the customer there. */
  private static final class End {
    final int row;
    // What the route counts for in a merge, its length up to that end, and the same or else FAR.
    final double[] values;
    final double[] lengths;
    final double[] whileAlone;
    // Its row's first slot that may be live, and the next to queue.
    final int[] firstLive;
    final int[] next;
    MergeRows rows;
    // The youngest route is likely to grow again at once, so its next merge stays out of the queue.
    long youngest;

    End(int row, double[] lengths, MergeRows rows) {
      int customers = lengths.length;
      this.lengths = lengths;
      whileAlone = new double[customers];
      this.row = row;
      this.rows = rows;
      values = new double[customers];
      firstLive = new int[customers];
      next = new int[customers];
    }

    void begin(MergeRows sorted, double[] lone) {
      rows = sorted;
      youngest = NONE;
      System.arraycopy(lengths, 0, whileAlone, 0, lengths.length);
      rows.copyStarts(firstLive);
      rows.copyStarts(next);
      System.arraycopy(lone, 0, values, 0, lone.length);
    }
  }

  AccumulatedSelector(SavingsList list, Positions positions, MergedRoutes routes) {
    this.list = list;
    this.positions = positions;
    this.routes = routes;
    merges = list.candidates();
    countsOverlong = list.selection() == Selection.LIST;
    int customers = list.network().customers();
    queue = new MergeQueue(merges.size() + 2 * customers);
    passed = new long[merges.size()];
    passedSteps = new int[merges.size()];
    discarded = new long[countsOverlong ? EndMasks.words(merges.size()) : 0];
    tails = new End(OF_TAIL, routes.startToTails(), list.rows(0).byTail());
    heads = new End(OF_HEAD, routes.headsToEnd(), list.rows(0).byHead());
    formedAt = new int[customers];
    worth = new double[customers];
    tolerance = list.network().instance().tolerance();
    longer = new int[customers];
  }

  /** Merges lone customers' routes until no merge applies. */
  void mergeAll(long iteration) {
    alpha = list.alpha(iteration);
    steps = 0;
    longerCount = 0;
    queue.clear();
    Arrays.fill(discarded, 0);
    Arrays.fill(formedAt, LONE);

    System.arraycopy(list.view().worth, 0, worth, 0, worth.length);
    tails.begin(list.rows(iteration).byTail(), list.view().asTail);
    heads.begin(list.rows(iteration).byHead(), list.view().asHead);
    for (int tail = 0; tail < worth.length; tail++) {
      queueNext(tails, tail);
    }
    while (true) {
      int position = positions.next();
      int count = passUpTo(position);
      if (count == 0) {
        return;
      }
      int chosen = position < count ? position : positions.within(position, count);
      take(MergeQueue.merge(passed[chosen]));
      for (int place = 0; place < count; place++) {
        if (place != chosen
            && isUnchangedSince(passedSteps[place], MergeQueue.merge(passed[place]))) {
          queue.add(passed[place], passedSteps[place] << 2);
        }
      }
    }
  }

  /** Takes the merges up to a position out of the queue, and returns how many there are. */
  private int passUpTo(int position) {
    int count = 0;
    while (count <= position) {
      End young = tails.youngest > heads.youngest ? tails : heads;
      long entry = young.youngest;
      int tag = steps << 2 | young.row;
      if (!queue.isEmpty() && queue.first() > entry) {
        entry = queue.first();
        tag = queue.firstTag();
        queue.removeFirst();
      } else if (entry == NONE) {
        break;
      }
      int merge = MergeQueue.merge(entry);
      int owner = (tag & OF_TAIL) != 0 ? merges.tail(merge) : merges.head(merge);
      if ((tag & (OF_TAIL | OF_HEAD)) != 0 && formedAt[owner] == tag >> 2) {
        queueNext((tag & OF_TAIL) != 0 ? tails : heads, owner);
      }
      passed[count] = entry;
      passedSteps[count] = tag >> 2;
      count += isUnchangedSince(tag >> 2, merge) ? 1 : 0;
    }
    return count;
  }

  private boolean isUnchangedSince(int step, int merge) {
    return Math.max(formedAt[merges.tail(merge)], formedAt[merges.head(merge)]) <= step;
  }

  /** Queues the next merge of an end's row with a lone customer. */
  private void queueNext(End end, int customer) {
    int from = end.next[customer];
    int last = end.rows.end(customer);
    int slot = nextLone(end, customer, from, last);
    while (slot < last && !isListed(end.rows.merge(slot))) {
      slot = nextLone(end, customer, slot + 1, last);
    }
    long entry = slot < last ? entry(end.rows.merge(slot)) : NONE;
    if (formedAt[customer] == steps && steps > LONE) {
      end.youngest = entry;
    } else if (entry != NONE) {
      queue.add(entry, formedAt[customer] << 2 | end.row);
    }
    end.firstLive[customer] = end.firstLive[customer] == from ? slot : end.firstLive[customer];
    end.next[customer] = slot + 1;
  }

  /**
   * Finds a lone partner that is near enough by one test, since either alone is hard to predict.
   */
  private int nextLone(End end, int customer, int from, int last) {
    double most =
        countsOverlong ? Double.MAX_VALUE : routes.timeLeft(end.lengths[customer]) + tolerance;
    double[] lengths = (end == tails ? heads : tails).whileAlone;
    for (int slot = from; slot < last; slot++) {
      if (end.rows.leg(slot) + lengths[end.rows.partner(slot)] <= most) {
        return slot;
      }
    }
    return last;
  }

  private boolean isListed(int merge) {
    return countsOverlong
        ? (discarded[merge / Long.SIZE] & 1L << merge) == 0
        : merges.applicable(merge, routes) == 1;
  }

  private long entry(int merge) {
    double reward = tails.values[merges.tail(merge)] + heads.values[merges.head(merge)];
    return MergeQueue.entry(alpha * list.saving(merge) + (1 - alpha) * reward, merge);
  }

  /** Applies a merge, or takes one that is too long out of the paper's list. */
  private void take(int merge) {
    if (countsOverlong && merges.applicable(merge, routes) == 0) {
      discarded[merge / Long.SIZE] |= 1L << merge;
      return;
    }
    int tail = merges.tail(merge);
    int head = merges.head(merge);
    int first = routes.head(tail);
    int last = routes.tail(head);
    merges.apply(merge, routes);
    worth[first] += worth[head];
    MergeView lone = list.view();
    heads.values[first] = worth[first] + (lone.asHead[first] - lone.worth[first]);
    tails.values[last] = worth[first] + (lone.asTail[last] - lone.worth[last]);
    if (Math.max(formedAt[tail], formedAt[head]) != steps) {
      retire(tails);
      retire(heads);
    }
    tails.whileAlone[tail] = FAR;
    heads.whileAlone[tail] = FAR;
    tails.whileAlone[head] = FAR;
    heads.whileAlone[head] = FAR;
    formedAt[tail] = CLOSED;
    formedAt[head] = CLOSED;
    formedAt[first] = ++steps;
    formedAt[last] = steps;
    if (list.network().dense()) {
      queueWithLonger(first, last, tail);
    }
    open(tails, last);
    open(heads, first);
  }

  private void retire(End end) {
    if (end.youngest != NONE) {
      queue.add(end.youngest, steps << 2 | end.row);
    }
  }

  /** Queues the youngest route's merges with the other routes of several customers. */
  private void queueWithLonger(int first, int last, int closedTail) {
    int kept = 0;
    for (int index = 0; index < longerCount; index++) {
      int other = longer[index];
      if (other != closedTail && other != last) {
        longer[kept++] = other;
        queueIfListed(list.find(last, routes.head(other)));
        queueIfListed(list.find(other, first));
      }
    }
    longer[kept] = last;
    longerCount = kept + 1;
  }

  private void queueIfListed(int merge) {
    if (merge >= 0 && isListed(merge)) {
      queue.add(entry(merge), steps << 2);
    }
  }

  /**
   * Begins the row of an end of the youngest route. A short row is also where the longer routes are
   * found.
   */
  private void open(End end, int customer) {
    end.next[customer] = end.firstLive[customer];
    queueNext(end, customer);
    for (int slot = customer == 0 ? 0 : end.rows.end(customer - 1);
        !list.network().dense() && slot < end.rows.end(customer);
        slot++) {
      int merge = end.rows.merge(slot);
      int partner = end.rows.partner(slot);
      boolean faces = routes.isHead(partner) == (end.row == OF_TAIL);
      if (faces && formedAt[partner] != LONE && formedAt[partner] < steps) {
        queueIfListed(merge);
      }
    }
  }
}
