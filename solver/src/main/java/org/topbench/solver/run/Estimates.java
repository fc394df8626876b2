package org.topbench.solver.run;

import java.util.List;
import java.util.OptionalDouble;
import org.topbench.solver.routes.VisitValues;
import org.topbench.solver.routes.WeightedVisit;

/** What a learner has come to believe. */
public interface Estimates {
  /** Returns a view of the estimates, which follows each fit. */
  VisitValues estimates();

  /** Returns half the width of a 95% interval for a sum of estimates, if it can tell. */
  default OptionalDouble margin(List<WeightedVisit> sum) {
    return OptionalDouble.empty();
  }
}
