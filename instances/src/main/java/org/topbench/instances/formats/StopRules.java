package org.topbench.instances.formats;

import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.TextFile;

/**
 * What a node asks of a plan, as it is written.
 *
 * @param open its earliest start of service, in the instance's unit
 * @param close its latest, which may be infinite
 * @param demand its demand
 * @param mandatory whether every plan visits it
 */
record StopRules(double open, double close, double demand, boolean mandatory) {
  static final StopRules NONE = new StopRules(0, Double.POSITIVE_INFINITY, 0, false);

  /** No vehicle arrives by 0, and the place is given no reward either. */
  static final StopRules CLOSED = new StopRules(0, 0, 0, false);

  /** Returns these rules, unless the window on this line is none. */
  StopRules checked(TextFile file, long line) {
    if (close < open) {
      throw file.fault(
          line,
          "the window closes at "
              + NumberReader.exact(close)
              + ", before it opens at "
              + NumberReader.exact(open));
    }
    return this;
  }
}
