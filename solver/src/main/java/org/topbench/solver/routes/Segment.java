package org.topbench.solver.routes;

/**
 * All that the rules ask of a route, or of the one that a move would make. It is reused, so it
 * holds until the next question.
 *
 * <p>A vehicle that is late travels back in time to the window's close, as in Nagata, Bräysy and
 * Dullaert (2010). That is its <i>time warp</i>.
 */
public final class Segment {
  /** Travel and service, in the direction driven. */
  double length;

  double waiting;
  double warp;
  double load;

  /** Starts over, with no waiting and no warp. */
  Segment of(double travel, double carried) {
    length = travel;
    load = carried;
    waiting = 0;
    warp = 0;
    return this;
  }

  void copyFrom(Segment other) {
    length = other.length;
    waiting = other.waiting;
    warp = other.warp;
    load = other.load;
  }

  /** Adds the waiting or the warp of an arrival at a window, and returns when service starts. */
  double arrive(double arrival, double early, double late) {
    double wait = Rate.positivePart(early - arrival);
    double lateness = Rate.positivePart(arrival - late);
    waiting += wait;
    warp += lateness;
    return arrival + wait - lateness;
  }

  double duration() {
    return length + (waiting - warp);
  }
}
