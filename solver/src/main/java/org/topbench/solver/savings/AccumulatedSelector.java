package org.topbench.solver.savings;

import java.util.Arrays;
import org.topbench.solver.routes.MergedRoutes;

/**
 * Draws merges by the accumulated preference, without sorting the list again.
 *
 * <p>Merges of two lone customers keep the order of the sorted list, so only the next of them is
 * queued. A route's reward adds the same to all the merges at one of its ends. So those with lone
 * customers keep their order too, and each end queues only the next of its row. The few merges of
 * two longer routes are queued when the younger is formed. A merge of a route that has grown since
 * is dropped when it reaches the front.
 */
final class AccumulatedSelector {
  /** The step that a customer that is still alone was formed at. */
  private static final int LONE = 0;

  private static final double FAR = Double.POSITIVE_INFINITY;
  private static final long NONE = MergeQueue.NONE;
  private static final int CLOSED = Integer.MAX_VALUE >> 2;

  // A queued merge's tag is the step that ranked it, times 4, plus what it is the next of.
  private static final int OF_TAIL = 1;
  private static final int OF_HEAD = 2;
  private static final int OF_LIST = 3;

  private final SavingsList list;
  private final Merges merges;
  private final MergedRoutes routes;
  private final Positions positions;
  private final boolean countsOverlong;
  private final boolean dense;
  private final MergeQueue queue;
  // In front, the merges that this draw has passed. From the place held on, those that earlier
  // draws passed and that are still listed, in order, which spares them the queue.
  private final long[] passed;
  private final int[] passedSteps;
  private int held;
  private final long[] discarded;
  private final LonePairs lonePairs;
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

      System.arraycopy(lone, 0, values, 0, lone.length);
    }
  }

  AccumulatedSelector(SavingsList list, Positions positions, MergedRoutes routes) {
    this.list = list;
    this.positions = positions;
    this.routes = routes;
    merges = list.candidates();
    countsOverlong = list.selection() == Selection.LIST;
    dense = list.network().dense();
    int customers = list.network().customers();
    queue = new MergeQueue(merges.size() + 2 * customers);
    passed = new long[merges.size() + 1];
    passed[merges.size()] = NONE;
    passedSteps = new int[passed.length];
    discarded = new long[countsOverlong ? EndMasks.words(merges.size()) : 0];
    tails = new End(OF_TAIL, routes.startToTails(), list.ranking(0).byTail);
    heads = new End(OF_HEAD, routes.headsToEnd(), list.ranking(0).byHead);
    formedAt = new int[customers];
    lonePairs = new LonePairs(list);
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
    held = passed.length - 1;
    Arrays.fill(discarded, 0);
    Arrays.fill(formedAt, LONE);

    System.arraycopy(list.view().worth, 0, worth, 0, worth.length);
    tails.begin(list.ranking(iteration).byTail, list.view().asTail);
    heads.begin(list.ranking(iteration).byHead, list.view().asHead);
    lonePairs.begin(list.ranking(iteration));
    queueLonePair();
    while (true) {
      int position = positions.next();
      int count = passUpTo(position);
      if (count == 0) {
        return;
      }
      int chosen = position < count ? position : positions.within(position, count);
      take(MergeQueue.merge(passed[chosen]));
      for (int place = count - 1; place >= 0; place--) {
        if (place != chosen
            && isUnchangedSince(passedSteps[place], MergeQueue.merge(passed[place]))) {
          passed[--held] = passed[place];
          passedSteps[held] = passedSteps[place];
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
      if (passed[held] > Math.max(queue.first(), entry)) {
        entry = passed[held];
        tag = passedSteps[held++] << 2;
      } else if (queue.first() > entry) {
        entry = queue.first();
        tag = queue.firstTag();
        queue.removeFirst();
      } else if (entry == NONE) {
        break;
      }
      int merge = MergeQueue.merge(entry);
      passed[count] = entry;
      passedSteps[count] = tag >> 2;
      count += isUnchangedSince(tag >> 2, merge) ? 1 : 0;
      if (tag == OF_LIST) {
        queueLonePair();
      } else if ((tag & OF_LIST) != 0 && (count <= position || countsOverlong)) {
        // The row of the merge that is applied is about to close, and needs no next.
        int owner = (tag & OF_TAIL) != 0 ? merges.tail(merge) : merges.head(merge);
        if (formedAt[owner] == tag >> 2) {
          queueNext((tag & OF_TAIL) != 0 ? tails : heads, owner);
        }
      }
    }
    return count;
  }

  private boolean isUnchangedSince(int step, int merge) {
    return Math.max(formedAt[merges.tail(merge)], formedAt[merges.head(merge)]) <= step;
  }

  private void queueLonePair() {
    for (int merge = lonePairs.next(); merge >= 0; merge = lonePairs.next()) {
      if (isUnchangedSince(LONE, merge) && isListed(merge)) {
        queue.add(entry(merge), OF_LIST);
        return;
      }
    }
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
    if (formedAt[customer] == steps) {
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
    double most = timeLeft(end, customer);
    double[] lengths = (end == tails ? heads : tails).whileAlone;
    return end.rows.firstWithin(from, last, lengths, most);
  }

  /** Returns at least the time that a listed merge can add at an end. */
  private double timeLeft(End end, int customer) {
    return countsOverlong ? Double.MAX_VALUE : routes.timeLeft(end.lengths[customer]) + tolerance;
  }

  private boolean isListed(int merge) {
    return countsOverlong
        ? (discarded[merge / Long.SIZE] & 1L << merge) == 0
        : merges.applicable(merge, routes) == 1;
  }

  private long entry(int merge) {
    int tail = merges.tail(merge);
    int head = merges.head(merge);
    double saving = list.view().saving(tail, head, merges.time(merge));
    return MergeQueue.entry(
        alpha * saving + (1 - alpha) * (tails.values[tail] + heads.values[head]), merge);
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
    leaveAlone(tail);
    leaveAlone(head);
    formedAt[tail] = CLOSED;
    formedAt[head] = CLOSED;
    formedAt[first] = ++steps;
    formedAt[last] = steps;
    if (dense) {
      queueWithLonger(first, last, tail);
    }
    open(tails, last);
    open(heads, first);
  }

  private void leaveAlone(int customer) {
    if (formedAt[customer] == LONE) {
      tails.whileAlone[customer] = FAR;
      heads.whileAlone[customer] = FAR;
      lonePairs.strikeOut(customer);
    }
  }

  private void retire(End end) {
    if (end.youngest != NONE) {
      queue.add(end.youngest, steps << 2 | end.row);
    }
  }

  /** Queues the youngest route's merges with the other routes of several customers. */
  private void queueWithLonger(int first, int last, int closedTail) {
    int kept = 0;
    double afterLast = timeLeft(tails, last);
    double beforeFirst = timeLeft(heads, first);
    for (int index = 0; index < longerCount; index++) {
      int other = longer[index];
      if (other != closedTail && other != last) {
        longer[kept++] = other;
        int otherHead = routes.head(other);
        if (heads.lengths[otherHead] <= afterLast) {
          queueIfListed(list.find(last, otherHead));
        }
        if (tails.lengths[other] <= beforeFirst) {
          queueIfListed(list.find(other, first));
        }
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

  /** Begins the row of an end of the youngest route. */
  private void open(End end, int customer) {
    end.next[customer] = end.firstLive[customer];
    queueNext(end, customer);
    if (!dense) {
      queueWithLongerInRow(end, customer);
    }
  }

  /** Without a full list, the longer routes are found in an end's short row. */
  private void queueWithLongerInRow(End end, int customer) {
    for (int slot = customer == 0 ? 0 : end.rows.end(customer - 1);
        slot < end.rows.end(customer);
        slot++) {
      int partner = end.rows.partner(slot);
      boolean faces = routes.isHead(partner) == (end.row == OF_TAIL);
      if (faces && formedAt[partner] != LONE && formedAt[partner] < steps) {
        queueIfListed(end.rows.merge(slot));
      }
    }
  }
}
