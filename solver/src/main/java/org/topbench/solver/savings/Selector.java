package org.topbench.solver.savings;

import org.topbench.solver.routes.MergedRoutes;

/**
 * Draws merges from a sorted list and applies them until none is left. A merge that is once found
 * inapplicable is dead for good. That loses nothing under the triangle inequality, since routes
 * only grow.
 */
interface Selector {
  void mergeAll(Merges merges, MergedRoutes routes);
}
