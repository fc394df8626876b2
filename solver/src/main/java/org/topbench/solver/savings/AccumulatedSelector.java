package org.topbench.solver.savings;

import org.topbench.solver.routes.MergedRoutes;
import org.topbench.solver.sampling.GeometricSampler;

/**
 * Draws merges by the accumulated preference, without sorting the list again.
 *
 * <p>A route queues only the best few of {@linkplain AccumulatedPreferences its merges}, and behind
 * them a bookmark. It looks for more if a draw gets as far as that. Merges of a route that has
 * grown are dropped when they reach the front. The youngest route is likely to grow again at once,
 * so its merges enter the queue only if it does not.
 */
final class AccumulatedSelector {
  private static final int NONE = -1;

  private final Merges merges;
  private final MergedRoutes routes;
  private final GeometricSampler sampler;
  private final AccumulatedPreferences preferences;
  private final int customers;

  // A merge's tag is the step that formed its route. A bookmark's is negative, and also holds the
  // route's tail.
  private final MergeQueue queue;
  private final MergeShortlist ofYoungest = new MergeShortlist();
  private final MergeShortlist ofOlder = new MergeShortlist();
  private final long[] passed;
  private final int[] passedTags;
  private final int[] tailFormedAt;
  private int passedCount;

  AccumulatedSelector(SavingsList list, GeometricSampler sampler, MergedRoutes routes) {
    this.sampler = sampler;
    this.routes = routes;
    merges = list.merges();
    preferences = new AccumulatedPreferences(list, routes);
    customers = list.network().customers();
    queue = new MergeQueue(merges.size() + 2 * customers);
    passed = new long[merges.size()];
    passedTags = new int[merges.size()];
    tailFormedAt = new int[customers];
  }

  /** Merges lone customers' routes until no merge applies. */
  void mergeAll(double alpha) {
    preferences.reset(alpha);
    queue.clear();
    for (int tail = 0; tail < customers; tail++) {
      queue.add(preferences.boundOfLone(tail), bookmarkTag(tail));
    }
    int youngest = NONE;
    do {
      youngest = drawAndApply(youngest);
    } while (passedCount > 0);
  }

  private int bookmarkTag(int tail) {
    int step = preferences.formedAt(tail);
    tailFormedAt[step] = tail;
    return step == AccumulatedPreferences.LONE ? ~(customers + tail) : ~step;
  }

  /** Takes the tail of the route that the last draw formed, if any, and returns this draw's. */
  private int drawAndApply(int youngest) {
    int position = sampler.next();
    int step = NONE;
    ofYoungest.begin(position + 1, Long.MAX_VALUE);
    if (youngest != NONE) {
      step = preferences.formedAt(youngest);
      preferences.offerMergesOf(youngest, ofYoungest);
      if (position >= MergeShortlist.CAPACITY && ofYoungest.isFull()) {
        queue.add(ofYoungest.bookmark(), bookmarkTag(youngest));
      }
    }
    int unpassed = passUpTo(position, step);
    if (passedCount == 0) {
      return NONE;
    }
    int chosen = position < passedCount ? position : position % passedCount;
    int merge = MergeQueue.merge(passed[chosen]);
    int formed = NONE;
    if (merges.applicable(merge, routes) == 1) {
      formed = preferences.apply(merge);
    } else {
      preferences.discard(merge);
    }
    for (int place = 0; place < passedCount; place++) {
      if (place != chosen) {
        queueIfUnchanged(passed[place], passedTags[place]);
      }
    }
    if (youngest != NONE && preferences.formedAt(youngest) == step && ofYoungest.size() > 0) {
      preferences.keepGrowing(youngest);
      for (int rank = unpassed; rank < ofYoungest.size(); rank++) {
        queueIfUnchanged(ofYoungest.entry(rank), step);
      }
      if (position < MergeShortlist.CAPACITY && ofYoungest.isFull()) {
        queue.add(ofYoungest.bookmark(), bookmarkTag(youngest));
      }
    }
    return formed;
  }

  /** Takes out the merges up to a position, and returns how many were the youngest route's. */
  private int passUpTo(int position, int youngestStep) {
    int rank = 0;
    passedCount = 0;
    while (passedCount <= position) {
      if (rank < ofYoungest.size() && (queue.isEmpty() || ofYoungest.entry(rank) > queue.first())) {
        pass(ofYoungest.entry(rank++), youngestStep);
      } else if (queue.isEmpty()) {
        break;
      } else {
        long entry = queue.first();
        int tag = queue.firstTag();
        queue.removeFirst();
        if (tag < 0) {
          resume(~tag, entry, position + 1 - passedCount);
        } else if (preferences.isUnchangedSince(tag, MergeQueue.merge(entry))) {
          pass(entry, tag);
        }
      }
    }
    return rank;
  }

  private void pass(long entry, int tag) {
    passed[passedCount] = entry;
    passedTags[passedCount++] = tag;
  }

  private void queueIfUnchanged(long entry, int step) {
    if (preferences.isUnchangedSince(step, MergeQueue.merge(entry))) {
      queue.add(entry, step);
    }
  }

  /** Queues a route's best merges from its bookmark down, unless the route has grown since. */
  private void resume(int owner, long bookmark, int needed) {
    int step = owner < customers ? owner : AccumulatedPreferences.LONE;
    int tail = owner < customers ? tailFormedAt[owner] : owner - customers;
    if (preferences.formedAt(tail) == step) {
      ofOlder.begin(needed, bookmark);
      preferences.offerMergesOf(tail, ofOlder);
      for (int rank = 0; rank < ofOlder.size(); rank++) {
        queue.add(ofOlder.entry(rank), step);
      }
      if (ofOlder.isFull()) {
        queue.add(ofOlder.bookmark(), ~owner);
      }
    }
  }
}
