package org.topbench.solver.learning;

import java.util.List;
import java.util.OptionalDouble;
import org.topbench.solver.network.VisitValues;

/**
 * Estimates what visits pay from what past visits paid. It starts from the base rewards, and its
 * estimates change only in {@link #fit}, so threads may share them in between.
 */
public interface Learner {
  /** Takes note of one visit. */
  void observe(int customer, int position, int routeSize, double arrival, double reward);

  /** Brings the estimates up to date with all the visits so far. */
  void fit();

  /** Returns a view of the estimates, which follows each fit. */
  VisitValues estimates();

  /** Returns how unsure it is of a customer in a role, in reward units, counting each visit. */
  double doubt(int customer, Role role);

  /** Returns half the width of a 95% interval for a sum of estimates, if it can tell. */
  default OptionalDouble margin(List<Term> sum) {
    return OptionalDouble.empty();
  }
}
